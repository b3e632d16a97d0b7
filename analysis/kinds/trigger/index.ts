import { type LatLon, nearestTo, roughDistanceKm } from '../../../common/geo.ts';
import { onePerSquare, placesOver } from '../../../common/geometry/places.ts';
import { greatestBy } from '../../../common/numbers.ts';
import type { Note } from '../../../messages/notes.ts';
import { say } from '../../../messages/values.ts';
import type { ExplanationData } from '../../../study/results/explanation.ts';
import type { Findings } from '../../../study/results/result.ts';
import { crosses } from '../../../terrain/extent.ts';
import type { Context } from '../../context.ts';
import { modelsOf } from '../../coupling/facts.ts';
import { pathNotes } from '../../coupling/pairing.ts';
import { Paths } from '../../coupling/paths.ts';
import { platformNotes, sourceParameters } from '../../scene/notes.ts';
import { placesBeyond, searchBeyond } from '../../sweep/border/beyond.ts';
import { type Peak, searchLine } from '../../sweep/border/search.ts';
import { defaultedNotes, setUpTrigger, type TriggerRequest } from '../../sweep/border/setup.ts';
import {
  borderNotes,
  cutOffAtKm,
  isInRange,
  type Placed,
  placeSource,
  surveyBorders,
} from '../../sweep/border/survey.ts';
import { concluded } from '../../verdict.ts';
import { explainFlux, type Flux, fluxAt } from './explain.ts';
import { type CheckedLine, chartsOf, featuresOf, figuresOf, summaryOf, tableOf, verdictOf } from './present.ts';

/** The fast forms find the highest few places, and the plain form chooses among them. */
const SETTLED_PLACES = 4;
/** Beyond the line, a level this far under the trigger is not looked for. */
const SOUGHT_UNDER_DB = 30;
/** A place beyond the line counts if it is this much higher than the line. */
const HIGHER_DB = 0.01;

/** The highest flux density from a source on the ground of each neighbour, from its trigger line inwards. */
export async function run(request: TriggerRequest, context: Context): Promise<Findings> {
  const survey = await surveyBorders(request, context);
  const { source, trigger, pairing, neighbours } = survey;
  const withinKm = cutOffAtKm(survey);
  const lines: CheckedLine[] = [];
  for (const line of survey.lines) {
    const stretches = await searchLine(survey, line, context);
    const onLine = highestOf(survey, stretches);
    lines.push({ ...line, stretches, onLine, highest: onLine, binds: line.insideKm === trigger.insideKm, withinKm });
  }

  const bindingOf = (code: string): CheckedLine | undefined => lines.find((line) => line.binds && line.code === code);
  const leastDb = Math.min(
    ...neighbours.map(({ code }) => (bindingOf(code)?.highest.pfdDbwM2 ?? -Infinity) - trigger.levelDbwM2),
  );
  const places = await placesBeyond(survey, Math.max(leastDb, -SOUGHT_UNDER_DB), context);
  for (const [i, neighbour] of neighbours.entries()) {
    const found = await searchBeyond(survey, neighbour, places[i], context);
    if (!found?.peaks.length) continue;
    const highest = highestOf(found.placed, found.peaks);
    const { code, name, official } = neighbour;
    const line = bindingOf(code);
    const outOfRange = { code, name, official, insideKm: trigger.insideKm, parts: [], nearestKm: 0, stretches: [] };
    if (!line) lines.push({ ...outOfRange, highest, binds: true, withinKm });
    else if (highest.pfdDbwM2 > line.highest.pfdDbwM2 + HIGHER_DB) line.highest = highest;
  }
  lines.sort((a, b) => Number(b.binds) - Number(a.binds) || b.highest.pfdDbwM2 - a.highest.pfdDbwM2);

  const hubs = onePerSquare(survey.where.first, 10);
  survey.ground.dependsOn(
    (gap) =>
      lines.some(({ highest }) => crosses(highest.from, highest.place, gap)) ||
      (isInRange(survey, gap) &&
        placesOver(gap).some((place) => roughDistanceKm(nearestTo(hubs, place), place) < survey.reachKm + 15)),
  );
  return {
    ...concluded(verdictOf(lines, survey), [...borderNotes(survey), ...sourceNotes(survey, context)]),
    features: lines.flatMap((line) => featuresOf(line, trigger)),
    summary: summaryOf(lines, trigger),
    parameters: {
      source: sourceParameters(context.scene, source, survey.where),
      ...trigger,
      home: survey.home?.code,
      radiusKm: survey.radiusKm,
      climate: pairing.climate,
      lines: lines.map((line) => figuresOf(line, trigger)),
    },
    models:
      trigger.model === 'terrain'
        ? modelsOf([pairing.own, pairing.other])
        : [say('method.free-space'), ...(trigger.model === 'free-space-gas' ? [say('method.gases')] : [])],
    tables: lines.length > 0 ? [tableOf(lines, trigger)] : [],
    charts: lines.flatMap((line) => chartsOf(line, trigger)),
  };
}

function highestOf(placed: Placed, peaks: Peak[]): Flux {
  const paths = new Paths(placed.ground, placed.pairing.climate, placed.trigger.model);
  const leaders = peaks.toSorted((a, b) => b.excessDb - a.excessDb).slice(0, SETTLED_PLACES);
  return greatestBy(
    leaders.map(({ place, position }) => fluxAt(placed, paths, place, [position])),
    ({ pfdDbwM2 }) => pfdDbwM2,
  );
}

/** The flux density at any place, from the position of the source that is worst for it. */
export async function explain(request: TriggerRequest, places: LatLon[], context: Context): Promise<ExplanationData[]> {
  const placed = await placeSource(setUpTrigger(context, request), places, context);
  const paths = new Paths(placed.ground, placed.pairing.climate, placed.trigger.model);
  const notes = sourceNotes(placed, context);
  return places.map((place) => ({ ...explainFlux(placed, fluxAt(placed, paths, place)), notes }));
}

function sourceNotes({ request, trigger, source, pairing, where }: Placed, { study, scene }: Context): Note[] {
  return [
    ...defaultedNotes(request),
    ...(trigger.model === 'terrain' ? pathNotes(study, pairing) : []),
    ...platformNotes(scene, [source], () => where),
  ];
}
