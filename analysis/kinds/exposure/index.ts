import { InputError } from '../../../common/errors.ts';
import type { LatLon } from '../../../common/geo.ts';
import { greatestBy, maxOf, round } from '../../../common/numbers.ts';
import type { Note } from '../../../messages/notes.ts';
import { concerning, note, onAnalysis } from '../../../messages/notes.ts';
import { ghz, km, metres, percent, say, typeEntry } from '../../../messages/values.ts';
import { climateNotes, climateOf, DEFAULTS } from '../../../study/defaults.ts';
import type { ExplanationData } from '../../../study/results/explanation.ts';
import type { Findings } from '../../../study/results/result.ts';
import type { AnalysisOf } from '../../../study/schema/study.ts';
import { notesOfTrial } from '../../../study/terminal/notes.ts';
import { resolveTerminal } from '../../../study/terminal.ts';
import type { Context } from '../../context.ts';
import { airNotes } from '../../coupling/air-path.ts';
import { criteriaOf } from '../../coupling/budget.ts';
import { explainSum } from '../../coupling/explain.ts';
import { areaFact, areaWords, figure, modelsOf } from '../../coupling/facts.ts';
import { otherAt, visitorSides } from '../../coupling/pairing.ts';
import { Victim } from '../../coupling/sum.ts';
import { openSum } from '../../coupling/summation.ts';
import { rasterOf } from '../../field/raster.ts';
import { contourRegions, regionAbove, regionFeatures } from '../../field/region.ts';
import { terminalParameters, withClutterNotes } from '../../scene/notes.ts';
import { analysisPath } from '../../scene/platform.ts';
import { outlineOf } from '../../scene/region.ts';
import { countAbove, dilated, exceededAtRim, type Grid, greatest, shifted } from '../../sweep/grid.ts';
import { addendsOf, type SumRequest, sharingSpectrum, UNMAPPED_BELOW_DB } from '../../sweep/sum/field.ts';
import type { Addends } from '../../sweep/sum/tasks.ts';
import { frameFor, totalsOf } from '../../sweep/sum/total.ts';
import { concluded } from '../../verdict.ts';

type Request = AnalysisOf<'exposure'>;

const CONTOUR_STEPS_DB = [-10, 10, 20, 30];
/** For the sites of an area, and the places in a cell, that lie between those tried. */
const RASTER_MARGIN_DB = 0.2;

function setUp(request: Request, { study, scene }: Context): SumRequest & { notes: Note[] } {
  const entry = request.receiver ?? { type: DEFAULTS.exposure.receiver };
  const path = analysisPath(study, request, 'receiver');
  if (!resolveTerminal(study, entry, path).rx)
    throw new InputError(say('exposure.receiver-deaf', { type: typeEntry(entry.type) }), path);
  const altitudeM = request.receiver?.altitudeM;
  // It only listens here, so nothing is to be said of its emission.
  const [receiver] = visitorSides(
    [resolveTerminal(study, { ...entry, role: 'receive' }, path)],
    altitudeM !== undefined,
  );
  const { terminal } = receiver;
  const criteria = criteriaOf(terminal, request);
  const transmitting = scene.withRadio('tx', request.interferers, analysisPath(study, request, 'interferers'));
  return {
    ...{ receiver, altitudeM, criteria, radiusKm: request.radiusKm, resolutionM: request.resolutionM },
    interferers: sharingSpectrum(scene, transmitting, terminal, criteria),
    notes: notesOfTrial(withClutterNotes(terminal), 'receiver'),
  };
}

/** The summed I/N that a new receiver would meet, anywhere. */
export async function run(request: Request, context: Context): Promise<Findings> {
  const { study, scene } = context;
  const exposure = setUp(request, context);
  const { receiver, altitudeM, criteria, interferers, radiusKm } = exposure;
  const count = { label: say('exposure.transmitters'), value: interferers.length };
  const parameters = {
    receiver: { ...receiver.terminal, altitudeM },
    ...{ criteria, radiusKm, climate: climateOf(study), unmappedBelowDb: UNMAPPED_BELOW_DB },
    ...terminalParameters(scene, interferers),
  };
  if (interferers.length === 0) {
    const frequency = ghz(receiver.terminal.rx?.frequencyGHz ?? 0);
    const silence = concerning(
      note('caution', 'exposure.silent', { frequency }),
      onAnalysis('receiver.rxFrequencyGHz'),
    );
    const verdict = say('exposure.verdict-silent', { frequency });
    return { verdict, features: [], summary: [count], parameters, models: [], notes: [silence, ...exposure.notes] };
  }

  const places = interferers.flatMap(outlineOf);
  const addends = await addendsOf(exposure, context);
  const totals = await totalsOf(addends, { frame: frameFor(addends, places, radiusKm), places, radiusKm }, context);
  const excess = greatest(totals.map((total, c) => shifted(total, -criteria[c].inrDb)));
  const zone = regionAbove(excess, 0, { side: 'grow' });

  // The raster and the contours show the criterion that is exceeded most widely.
  const lead = greatestBy([...totals.keys()], (c) => countAbove(totals[c], criteria[c].inrDb));
  const { inrDb: criterionDb, timePercent } = criteria[lead];
  const askedDb = request.contoursDb ?? CONTOUR_STEPS_DB.map((stepDb) => round(criterionDb + stepDb, 2));
  const contoursDb = [...new Set([round(criterionDb, 2), ...askedDb])].sort((a, b) => a - b);
  const contours = contourRegions(totals[lead], contoursDb).flatMap((region, i) =>
    regionFeatures(region, { layer: 'contour', inrDb: contoursDb[i], timePercent }),
  );

  const terminals = [receiver.terminal, ...interferers.map((platform) => scene.terminalOf(platform))];
  const aloft = terminals.some(({ airborne }) => airborne);
  // On the ground, the edge of a shadow may cut through a cell between its radials. Paths through the air are bounded over each cell.
  const overGround = !receiver.terminal.airborne && terminals.slice(1).some(({ airborne }) => !airborne);
  const shown = overGround ? shifted(dilated(totals[lead]), RASTER_MARGIN_DB) : totals[lead];
  const cutOff = radiusKm !== undefined && exceededAtRim(excess, 0);
  const notes = [
    ...(cutOff
      ? [concerning(note('unfit', 'exposure.cut-off', { radius: km(radiusKm) }), onAnalysis('radiusKm'))]
      : []),
    ...resolutionNotes(request, excess, addends, context),
    ...exposure.notes,
    ...(aloft ? criteria.flatMap((criterion) => airNotes(criterion.timePercent)) : []),
    ...climateNotes(study),
    ...addends.notes,
  ];
  const figures = { area: areaWords(zone.areaKm2), count: interferers.length };
  const verdict =
    zone.areaKm2 === 0
      ? say('exposure.verdict-none', { count: figures.count })
      : say(cutOff ? 'exposure.verdict-cut-off' : 'exposure.verdict', figures);
  return {
    ...concluded({ verdict }, notes),
    features: [...regionFeatures(zone, { layer: 'zone' }), ...contours],
    summary: [
      areaFact(say('exposure.area'), zone.areaKm2),
      figure(
        say('fact.criterion'),
        criterionDb,
        2,
        'dB',
        say('exposure.summed-for-time', { time: percent(timePercent) }),
      ),
      count,
    ],
    parameters: { ...parameters, resolutionM: round(1000 * excess.frame.cellKm, 1), contoursDb },
    models: modelsOf(terminals),
    rasters: [
      rasterOf(shown, { id: 'inr', title: say('exposure.raster', { time: percent(timePercent) }), unit: 'dB' }),
    ],
  };
}

function resolutionNotes(
  { resolutionM = Infinity }: Request,
  excess: Grid,
  { grids }: Addends,
  { preview }: Context,
): Note[] {
  const coarsestM = Math.round(1000 * maxOf(grids, ([grid]) => grid.frame.cellKm, excess.frame.cellKm));
  if (preview || coarsestM <= resolutionM + 1) return [];
  const coarsened = note('info', 'exposure.coarsened', { asked: metres(resolutionM), used: metres(coarsestM) });
  return [concerning(coarsened, onAnalysis('resolutionM'))];
}

export async function explain(request: Request, places: LatLon[], context: Context): Promise<ExplanationData[]> {
  const { receiver, altitudeM, interferers, notes } = setUp(request, context);
  const { terminal } = receiver;
  const visitors = {
    places,
    terminals: [terminal],
    altitudeM: terminal.airborne ? (altitudeM ?? terminal.heightM) : undefined,
  };
  const sum = await openSum({ victims: [], interferers, aeronauticalOnly: false, visitors }, request, context);
  const victim = new Victim(sum.summation, receiver);
  return places.map((place) => {
    const sums = victim.sumsAt(otherAt({ other: terminal, otherAltitudeM: altitudeM }, sum.ground, place));
    return {
      ...explainSum(sum.summation.paths, sums, place, say('exposure.receiver-here')),
      notes: [...notes, ...sum.notes],
    };
  });
}
