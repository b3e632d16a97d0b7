import type { LatLon } from '../../../common/geo.ts';
import { greatestBy } from '../../../common/numbers.ts';
import type { GroundPoint } from '../../../terrain/types.ts';
import { type Context, inChunks } from '../../context.ts';
import { firstPositions } from '../../coupling/worst.ts';
import { fixedAt } from '../../scene/whereabouts.ts';
import type { LinePoint, Placed, SampledLine } from './survey.ts';
import { type Reading, readLevels, type Trial } from './tasks.ts';

/** A far line has fewer stretches, since each of its paths is long. */
const STRETCHES = { near: 240, far: 40 };
const FAR_KM = 150;
/** In each round, the source's worst position is searched for at the best places, and the best positions try every place. */
const ROUND = { places: 8, positions: 4 };
/** A place that cannot come this near to the highest level is not searched further. */
const RIVALS_WITHIN_DB = 10;
/** Places whose first readings are under the trigger by this and the antenna's whole gain are not searched further. */
const FAR_UNDER_DB = 45;
const MOST_ROUNDS = 5;
const PAIRS_AN_ITEM = 500;

/** The highest reading among some neighbouring places. */
export interface Peak<Place extends LatLon = LatLon> extends Reading {
  place: Place;
}

/** Reads the level at each of some places, on the workers. */
export async function read(
  { pairing, trigger, ground, where }: Placed,
  trial: Trial,
  context: Context,
): Promise<(Reading | undefined)[]> {
  const places = trial.places.map(({ lat, lon }): LatLon => ({ lat, lon }));
  const from = trial.from ?? (where.kind === 'fixed' ? where.first : undefined);
  const pairs = (from ?? firstPositions(where, trial.quick)).length;
  const items = inChunks(places, Math.ceil(PAIRS_AN_ITEM / pairs)).map((group) => ({ ...trial, places: group }));
  const shared = { pairing, model: trigger.model, where: trial.from ? fixedAt(trial.from[0]) : where };
  return (await context.run(readLevels, { stage: 'stage.flux-density', ground, shared, items })).flat();
}

/**
 * The highest level in each group of places. From one position, every place is tried unless a bound puts it below the
 * highest. From many, it goes back and forth between the best places and the best positions until the highest stays.
 */
export async function searchGroups<Place extends GroundPoint>(
  placed: Placed,
  groups: Place[][],
  context: Context,
  floorDb = -Infinity,
): Promise<Peak<Place>[]> {
  const many = placed.where.positions.length > 1;
  const readings = new Map<Place, Reading>();
  const levelAt = (place: Place): number => readings.get(place)?.excessDb ?? -Infinity;
  const tryAt = async (places: Place[], trial: Omit<Trial, 'places'>): Promise<void> => {
    for (const [i, reading] of (await read(placed, { ...trial, places }, context)).entries()) {
      if (reading && reading.excessDb > levelAt(places[i])) readings.set(places[i], reading);
    }
  };
  const peaks = (): Peak<Place>[] =>
    groups.flatMap((group) => {
      const place = greatestBy(group, levelAt);
      const reading = readings.get(place);
      return reading ? [{ ...reading, place }] : [];
    });
  const leaders = (): Peak<Place>[] => peaks().sort((a, b) => b.excessDb - a.excessDb);
  const highestDb = (): number => leaders()[0]?.excessDb ?? floorDb;

  const summits = groups.map((group) => greatestBy(group, ({ groundM }) => groundM));
  const middles = many ? [] : groups.map((group) => group[group.length >> 1]);
  await tryAt([...new Set([...summits, ...middles])], { quick: true, floorDb });

  const tried = new Set<unknown>();
  const isFresh = (key: unknown): boolean => !tried.has(key) && !!tried.add(key);
  const gainDbi = Math.max(...placed.pairing.cases.map(({ own }) => own.pattern.gainDbi));
  const farUnder = many && highestDb() + gainDbi + FAR_UNDER_DB < 0;
  for (let round = 0; round < (context.preview || farUnder ? 0 : MOST_ROUNDS); round++) {
    const beforeDb = highestDb();
    const promising = leaders()
      .slice(0, many ? ROUND.places : 0)
      .map(({ place }) => place);
    await tryAt(promising.filter(isFresh), { floorDb: beforeDb - RIVALS_WITHIN_DB });
    const positions = new Map(leaders().map(({ position }) => [JSON.stringify(position), position]));
    const from = [...positions]
      .slice(0, ROUND.positions)
      .flatMap(([key, position]) => (isFresh(key) ? [position] : []));
    if (!many && round === 0 && from.length === 0) from.push(placed.where.first[0]);
    if (from.length > 0) await tryAt(groups.flat(), { from, floorDb: highestDb(), highestOnly: true });
    if (highestDb() <= beforeDb) break;
  }
  return peaks();
}

/** The highest level on each short stretch of a line. */
export function searchLine(
  placed: Placed,
  { points, nearestKm }: SampledLine,
  context: Context,
): Promise<Peak<LinePoint>[]> {
  const lengthKm = points[points.length - 1].alongKm / STRETCHES[nearestKm > FAR_KM ? 'far' : 'near'];
  const stretches: LinePoint[][] = [];
  for (const point of points) {
    const stretch = stretches.at(-1);
    if (stretch?.[0].part === point.part && point.alongKm - stretch[0].alongKm < lengthKm) stretch.push(point);
    else stretches.push([point]);
  }
  return searchGroups(placed, stretches, context);
}
