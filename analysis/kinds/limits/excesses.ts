import { type LatLon, nearestTo } from '../../../common/geo.ts';
import { thinned } from '../../../common/lists.ts';
import { type Context, inChunks } from '../../context.ts';
import { ALREADY_FAILING_DB } from '../../coupling/assess.ts';
import { criteriaOf } from '../../coupling/budget.ts';
import type { Platform } from '../../scene/platform.ts';
import type { Position } from '../../scene/position.ts';
import { placesBeyond } from '../../sweep/border/beyond.ts';
import { type BorderSurvey, placeSource } from '../../sweep/border/survey.ts';
import { type Excess, type PlaceAbroad, partsAtPlaces, partsAtVictims, type Sought } from './position-tasks.ts';
import { type Protection, triggerTowards } from './request.ts';

const PARTS_AN_ITEM = 40;
/** For each neighbour, every part is tried against so many places on its line, and so many beyond. */
const PLACES = { onLine: 80, beyond: 40 };
/** A part's nearest place on a line is one of so many. */
const LINE_POINTS = 2000;

/** For each part of the source, its excess at some victims. */
export async function excessesAtVictims(
  { source, victims: all, allowances, sum }: Protection,
  victims: Platform[],
  parts: Position[][],
  sought: Sought,
  context: Context,
): Promise<Excess[]> {
  if (victims.length === 0) return parts.map(() => ({ excessDb: -Infinity }));
  const { plan, scene } = sum.summation;
  const criteriaFor = new Map(all.map((victim, i) => [victim, allowances.criteria[i]]));
  const allowed = victims.map((victim) => ({
    victim: victim.index,
    criteria: allowances.failing.has(victim)
      ? scene.radiosOf(victim).map(({ terminal }) => criteriaOf(terminal, { ...plan, allowanceDb: ALREADY_FAILING_DB }))
      : (criteriaFor.get(victim) ?? []),
  }));
  const shared = { plan, source: source.index, allowed, ...sought };
  const items = inChunks(parts, PARTS_AN_ITEM);
  return (await context.run(partsAtVictims, { stage: 'stage.victims', ground: sum.ground, shared, items })).flat();
}

export function placeAbroad({ request }: BorderSurvey, code: string, { lat, lon }: LatLon): PlaceAbroad {
  return { lat, lon, protects: triggerTowards(request, code) };
}

function bindingLines({ lines, trigger }: BorderSurvey): BorderSurvey['lines'] {
  return lines.filter(({ insideKm }) => insideKm === trigger.insideKm);
}

/** Places spread along a trigger's lines, and those beyond them where it may be exceeded. */
export async function placesAbroad(survey: BorderSurvey, context: Context): Promise<PlaceAbroad[]> {
  const beyond = await placesBeyond(survey, 0, context);
  return [
    ...bindingLines(survey).flatMap(({ code, points }) =>
      thinned(points, PLACES.onLine).map((point) => placeAbroad(survey, code, point)),
    ),
    ...survey.neighbours.flatMap(({ code }, i) =>
      thinned(beyond[i], PLACES.beyond).map((place) => placeAbroad(survey, code, place)),
    ),
  ];
}

/** For each part of the source, its excess over a trigger: at some places, on the nearest line, and under it if it is abroad. */
export async function excessesAbroad(
  survey: BorderSurvey,
  places: PlaceAbroad[],
  parts: Position[][],
  sought: Sought,
  context: Context,
): Promise<Excess[]> {
  const lines = bindingLines(survey).map(({ code, points }) => ({ code, points: thinned(points, LINE_POINTS) }));
  const withPlaces = parts.map((positions) => ({
    positions,
    places: [
      ...survey.neighbours.flatMap(({ code, isBeyond }) =>
        isBeyond(positions[0]) ? [placeAbroad(survey, code, positions[0])] : [],
      ),
      ...lines.map(({ code, points }) => placeAbroad(survey, code, nearestTo(points, positions[0]))),
    ],
  }));
  const vertices = survey.lines.flatMap((line) => line.parts.flat());
  const { ground } = await placeSource(survey, [...vertices, ...places], context, survey.where);
  // The trigger itself says which gaps in the terrain matter.
  ground.dependsOn();
  const shared = { pairing: survey.pairing, model: survey.trigger.model, places, ...sought };
  const items = inChunks(withPlaces, PARTS_AN_ITEM);
  return (await context.run(partsAtPlaces, { stage: 'stage.flux-density', ground, shared, items })).flat();
}
