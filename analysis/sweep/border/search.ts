import type { LatLon } from '../../../common/geo.ts';
import type { Context } from '../../context.ts';
import { inChunks } from '../../task.ts';
import type { LinePoint, Placed, Survey } from './survey.ts';
import { type Reading, type Trial, tryPositions } from './tasks.ts';

/** A far line has fewer stretches, since each of its paths is long. */
const STRETCHES = { near: 240, far: 40 };
const FAR_KM = 150;
/** On each stretch: this many positions spread over the source, and this many of the likeliest. */
const FIRST_TRIED = { spread: 20, likeliest: 10 };
/** In each round: the best stretches are tried from the spread positions, and the very best from every position. */
const ROUND = { stretches: { near: 16, far: 6 }, thorough: 2, positions: 4 };
/** A stretch that cannot come this near to the highest level is not searched further. */
const RIVALS_WITHIN_DB = 10;
/** A line whose first readings are under the trigger by this and the antenna's whole gain is not searched further. */
const FAR_UNDER_DB = 45;
const MOST_ROUNDS = 5;
const PAIRS_AN_ITEM = 500;

const everyOne = (count: number): number[] => [...Array(count).keys()];

/** Tries some positions at each of some places, on the workers. */
export async function read(placed: Placed, trial: Trial, context: Context): Promise<(Reading | undefined)[]> {
  const { emission, ground, positions } = placed;
  const places = trial.places.map(({ lat, lon }): LatLon => ({ lat, lon }));
  const slices = trial.positions.length > 0 ? inChunks(trial.positions, 4 * PAIRS_AN_ITEM) : [[]];
  const groups = inChunks(places, Math.ceil(PAIRS_AN_ITEM / (slices[0].length + (trial.likeliest?.count ?? 0))));
  const items = slices.flatMap((slice) => groups.map((group) => ({ ...trial, places: group, positions: slice })));
  const shared = { emission, positions: positions.all };
  const outputs = (await context.run(tryPositions, { stage: 'Flux density', ground, shared, items })).flat();
  return places.map((_, i) => slices.map((_slice, s) => outputs[s * places.length + i]).reduce(higher));
}

export function higher(a: Reading | undefined, b: Reading | undefined): Reading | undefined {
  return !a || (b && b.pfdDbwM2 > a.pfdDbwM2) ? b : a;
}

/** The highest level at each place, over every position of the source. */
export function readFully(
  placed: Placed,
  places: LatLon[],
  floorDbwM2: number,
  context: Context,
): Promise<(Reading | undefined)[]> {
  return read(placed, { places, positions: everyOne(placed.positions.all.length), floorDbwM2 }, context);
}

/** The highest reading on a short stretch of a line. */
export interface Stretch {
  point: LinePoint;
  reading: Reading;
}

function stretchesOf(points: LinePoint[], count: number): number[][] {
  const lengthKm = points[points.length - 1].alongKm / count;
  const stretches: number[][] = [];
  let start: LinePoint | undefined;
  for (const [i, point] of points.entries()) {
    if (start?.part !== point.part || point.alongKm - start.alongKm >= lengthKm) {
      start = point;
      stretches.push([]);
    }
    stretches[stretches.length - 1].push(i);
  }
  return stretches;
}

/**
 * The highest level on each stretch of a line. From one position, every point is tried unless a bound puts it below the
 * highest. From many, it goes back and forth between the best points and the best positions until the highest stays.
 */
export async function searchLine(
  placed: Placed,
  { points, nearestKm }: Survey['lines'][number],
  context: Context,
): Promise<Stretch[]> {
  const { all, spread } = placed.positions;
  const range = nearestKm > FAR_KM ? 'far' : 'near';
  const stretches = stretchesOf(points, STRETCHES[range]);
  const readings: (Reading | undefined)[] = [];
  const levelAt = (i: number): number => readings[i]?.pfdDbwM2 ?? -Infinity;
  const tryAt = async (indices: number[], trial: Omit<Trial, 'places'>): Promise<void> => {
    const found = await read(placed, { ...trial, places: indices.map((i) => points[i]) }, context);
    for (const [k, i] of indices.entries()) readings[i] = higher(readings[i], found[k]);
  };
  const bestOfEach = (): number[] =>
    stretches.map((stretch) => stretch.reduce((a, b) => (levelAt(b) > levelAt(a) ? b : a)));
  const leaders = (): number[] => bestOfEach().sort((a, b) => levelAt(b) - levelAt(a));

  const summits = stretches.map((stretch) => stretch.reduce((a, b) => (points[b].groundM > points[a].groundM ? b : a)));
  const middles = all.length === 1 ? stretches.map((stretch) => stretch[stretch.length >> 1]) : [];
  // An area's positions come highest first, so the first few are its summits.
  const stride = Math.ceil(spread / (FIRST_TRIED.spread / 2));
  const scattered = everyOne(spread).filter((i) => i < FIRST_TRIED.spread / 2 || i % stride === 0);
  const likeliest = { among: spread, count: FIRST_TRIED.likeliest };
  await tryAt([...summits, ...middles], { positions: scattered, likeliest, floorDbwM2: -Infinity });

  const tried = { spread: new Set<number>(), thorough: new Set<number>(), positions: new Set<number>() };
  const fresh = (done: Set<number>, wanted: number[]): number[] => wanted.filter((i) => !done.has(i) && done.add(i));
  const floor = (): number => levelAt(leaders()[0]);
  const { trigger, terminal } = placed.emission;
  const farUnder = all.length > 1 && floor() + terminal.pattern.gainDbi + FAR_UNDER_DB < trigger.levelDbwM2;
  for (let round = 0; round < (context.preview || farUnder ? 0 : MOST_ROUNDS); round++) {
    const before = floor();
    if (all.length > 1) {
      const promising = fresh(tried.spread, leaders().slice(0, ROUND.stretches[range]));
      await tryAt(promising, { positions: everyOne(spread), floorDbwM2: before - RIVALS_WITHIN_DB });
      const best = fresh(tried.thorough, leaders().slice(0, ROUND.thorough));
      await tryAt(best, { positions: everyOne(all.length), floorDbwM2: floor() });
    }
    const sources = [...new Set(leaders().map((i) => readings[i]?.position ?? 0))].slice(0, ROUND.positions);
    const positions = fresh(tried.positions, sources);
    if (positions.length > 0)
      await tryAt(everyOne(points.length), { positions, floorDbwM2: floor(), highestOnly: true });
    if (floor() <= before) break;
  }
  return bestOfEach().flatMap((i) => {
    const reading = readings[i];
    return reading ? [{ point: points[i], reading }] : [];
  });
}
