import type { LatLon } from '../../../common/geo.ts';
import { greatestKm } from '../../../common/geometry/reach.ts';
import type { Region } from '../../../common/geometry/region.ts';
import { round, wrap180 } from '../../../common/numbers.ts';
import type { Note } from '../../../messages/notes.ts';
import { concerning, note, onAnalysis } from '../../../messages/notes.ts';
import type { Value } from '../../../messages/values.ts';
import { altitude, db, ghz, percent, say } from '../../../messages/values.ts';
import { DEFAULTS } from '../../../study/defaults.ts';
import type { ExplanationData } from '../../../study/results/explanation.ts';
import type { Fact, Findings } from '../../../study/results/result.ts';
import type { ZoneDetails } from '../../../study/results/zone.ts';
import type { AnalysisOf } from '../../../study/schema/study.ts';
import { notesOfTrial } from '../../../study/terminal/notes.ts';
import { crosses } from '../../../terrain/extent.ts';
import { homeTerritory } from '../../../terrain/territories.ts';
import type { Context } from '../../context.ts';
import { type Contribution, contributionsAt, ownAndOther } from '../../coupling/contribution.ts';
import { explainBudget } from '../../coupling/explain.ts';
import { decibels, modelsOf, positionFacts } from '../../coupling/facts.ts';
import {
  type Case,
  criteriaParameters,
  flies,
  otherAt,
  type Pairing,
  pairWithUnknown,
  pathNotes,
  sidesOf,
} from '../../coupling/pairing.ts';
import { Paths } from '../../coupling/paths.ts';
import { administrationsIn, borderNotesOn } from '../../field/administrations.ts';
import { Locator } from '../../scene/locator.ts';
import { findSource, platformNotes, sourceParameters, withClutterNotes } from '../../scene/notes.ts';
import { analysisPath, type Platform } from '../../scene/platform.ts';
import type { Position } from '../../scene/position.ts';
import { regionsAmong } from '../../scene/region.ts';
import type { Whereabouts } from '../../scene/whereabouts.ts';
import { extentNotes, fieldOf } from '../../sweep/field.ts';
import { spanOf } from '../../sweep/span.ts';
import { concluded } from '../../verdict.ts';
import { distancesByAzimuth } from './distances.ts';
import { draw } from './draw.ts';
import { homeNotes, rastersOf, summaryOf, tablesOf, verdictOf } from './present.ts';

type Request = AnalysisOf<'zone'>;

function setUp(request: Request, { study, scene }: Context): { source: Platform; pairing: Pairing } {
  const path = analysisPath(study, request);
  const source = findSource(scene, request.source, [...path, 'source']);
  return { source, pairing: pairWithUnknown(study, sidesOf(scene.radiosOf(source)), request, path) };
}

function notesOn(source: Platform, pairing: Pairing, where: Whereabouts, { study, scene }: Context): Note[] {
  return [
    ...platformNotes(scene, [source], () => where),
    ...[...new Set(pairing.sums.flat().map(({ other }) => other))].flatMap((other) =>
      notesOfTrial(withClutterNotes(other), 'against'),
    ),
    ...pathNotes(study, pairing),
  ];
}

/** The ground on which an unknown station would suffer from the source, or the source from it. */
export async function run(request: Request, context: Context): Promise<Findings> {
  const { study, scene, preview } = context;
  const { source, pairing } = setUp(request, context);
  const span = source.kind === 'station' && !pairing.own.airborne ? undefined : spanOf(study, pairing);
  const field = await fieldOf(
    { source, pairing, span, radiusKm: request.radiusKm, resolutionM: request.resolutionM },
    context,
  );
  const maxVertices = request.maxVertices ?? DEFAULTS.zone.maxVertices;
  const drawing = draw(pairing.cases, field.coupling, { contoursDb: request.contoursDb, maxVertices, preview });
  const { excess, zone, outline } = drawing;
  const site = source.kind === 'station' ? source.entry : undefined;
  // A flight is more likely to start at home than to have its middle there.
  const base = source.kind === 'area' ? excess.frame.centre : field.where.first[0];
  const touched = preview ? [] : administrationsIn(excess, study, homeTerritory(study, base));
  const shares = touched.map(({ share }) => share);
  const outerRings = ({ polygons }: Region): number[][][] => polygons.map(([outer]) => outer);
  const details: ZoneDetails = {
    kind: 'zone',
    areaKm2: round(zone.areaKm2, 3),
    cutOff: field.cutOff,
    outline: outline.vertices.map(([lon, lat]) => [round(wrap180(lon), 6), lat]),
    distances: site && distancesByAzimuth(site, outline.vertices, field.horizonDeg),
    greatestKm: site && { zone: greatestKm(site, outerRings(zone)), outline: greatestKm(site, outerRings(outline)) },
    administrations: shares,
  };
  const notes = [
    ...extentNotes(field),
    ...(details.areaKm2 === 0 && !field.cutOff ? [note('info', 'zone.none')] : []),
    ...notesOn(source, pairing, field.where, context),
    ...field.notes,
    ...borderNotesOn(touched),
    ...homeNotes(study, shares),
  ];
  return {
    ...concluded({ verdict: verdictOf(field, details, preview) }, notes),
    features: drawing.features,
    summary: summaryOf(drawing, details),
    parameters: {
      source: sourceParameters(scene, source, field.where),
      against: { ...drawing.leading.other, altitudeM: pairing.otherAltitudeM },
      direction: request.direction ?? DEFAULTS.zone.direction,
      criteria: criteriaParameters(pairing),
      allowanceDb: request.allowanceDb ?? DEFAULTS.zone.allowanceDb,
      climate: pairing.climate,
      radiusKm: field.radiusKm,
      resolutionM: round(1000 * excess.frame.cellKm, 1),
      contoursDb: drawing.contoursDb,
      maxVertices,
      ...field.parameters,
      administrations: shares,
    },
    models: modelsOf([pairing.own, pairing.other]),
    rasters: rastersOf(drawing, field),
    tables: tablesOf(details),
    details,
  };
}

/** The budget that binds at each place, from the position of the source that is worst for it. */
export async function explain(request: Request, places: LatLon[], context: Context): Promise<ExplanationData[]> {
  const { source, pairing } = setUp(request, context);
  const ground = await context.ground(...regionsAmong(context.scene, [source], places, [pairing.other]));
  const where = new Locator(context.scene, ground, pairing.climate).whereabouts(source);
  const paths = new Paths(ground, pairing.climate);
  const notes = notesOn(source, pairing, where, context);
  const crossed: [LatLon, LatLon][] = [];
  ground.dependsOn((gap) => crossed.some(([from, to]) => crosses(from, to, gap)));

  return places.map((place) => {
    context.signal.throwIfAborted();
    const other = otherAt(pairing, ground, place);
    const [worst, ...rest] = contributionsAt(paths, pairing, where, other);
    const [{ position }] = ownAndOther(worst.strongest);
    crossed.push([position, place]);
    const { record, sections, ...explanation } = explainBudget(paths, worst, worst.strongest.terms.direction, place);
    if (source.kind !== 'station')
      sections.splice(1, 0, { title: say('section.worst-position'), facts: positionFacts(position) });
    if (rest.length > 0) sections.push({ title: say('zone.other-criteria'), facts: rest.map(otherCriterionFact) });
    const lifted = other.antennaM > (pairing.otherAltitudeM ?? Infinity);
    const lifting = concerning(
      note('info', 'zone.other-lifted', { altitude: altitude(pairing.otherAltitudeM ?? 0) }),
      onAnalysis('against.altitudeM'),
    );
    return {
      ...explanation,
      sections,
      record: { ...record, ...positionRecord(source, pairing, position) },
      notes: lifted ? [...notes, lifting] : notes,
    };
  });
}

function positionRecord(
  source: Platform,
  pairing: Pairing,
  { lat, lon, groundM, antennaM, alongKm }: Position,
): object {
  if (flies(pairing)) return { source: { lat, lon: wrap180(lon), altitudeM: antennaM, alongKm } };
  return source.kind === 'area' ? { site: { lat, lon: wrap180(lon), groundM } } : {};
}

function otherCriterionFact({ inrDb, strongest: { terms } }: Contribution<Case>): Fact<Value> {
  const label = say('zone.inr-of-way', { way: terms.direction, time: percent(terms.timePercent) });
  return decibels(
    label,
    inrDb,
    'dB',
    say('zone.criterion-on', { criterion: db(round(terms.criterionDb, 2)), frequency: ghz(terms.frequencyGHz) }),
  );
}
