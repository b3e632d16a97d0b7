import type { Position } from 'geojson';
import { KM_PER_DEG } from '../../../common/earth.ts';
import { type Bounds, destination, type LatLon, roughDistanceKm } from '../../../common/geo.ts';
import { subdivide } from '../../../common/geometry/fill.ts';
import { boundsOf, type Frame, frameAround, unproject } from '../../../common/geometry/frame.ts';
import { onePerSquare } from '../../../common/geometry/places.ts';
import { insideTest } from '../../../common/geometry/shape.ts';
import { RAD_PER_DEG, wrap180 } from '../../../common/numbers.ts';
import { highestFirst, onGround } from '../../../terrain/highest.ts';
import { type Territory, territoriesIn } from '../../../terrain/territories.ts';
import type { GroundPoint } from '../../../terrain/types.ts';
import type { Context, Ground, Task } from '../../context.ts';
import { thresholdDb } from '../../coupling/budget.ts';
import { CouplingSweep, highestPoint, type SweepBasis } from '../../sweep/ground/coupling-sweep.ts';
import type { FanItem } from '../../sweep/ground/fan-task.ts';

const BELT_DEG = 0.25;
export const RADIALS_ABROAD = 1440;
const POINTS_A_BLOCK = 4;
const MARKS = 24;
/** Every so many radials are swept whole, in case a strip of foreign ground lies between the marks. */
const RECHECK_EVERY = 8;

/** The other territories within a distance of some places. */
export function foreignTo(context: Context, home: Territory, places: LatLon[], withinKm: number): Territory[] {
  const bounds = boundsOf(frameAround(places, withinKm, withinKm / 100));
  return territoriesIn(context.study, bounds).filter(({ code }) => code !== home.code);
}

/** The worst foreign point in a wedge from a site. */
export const lookAbroad: Task<SweepBasis & { foreign: Position[][][][] }, FanItem, LatLon & { excessDb: number }> = {
  name: 'free-area/lookAbroad',
  prepare(plan, terrain) {
    const sweep = new CouplingSweep(plan, terrain);
    const isForeign = inAny(plan.foreign);
    const thresholdsDb = plan.pairing.cases.map(thresholdDb);
    return ({ site, wedge }) => {
      let worst = { lat: site.lat, lon: site.lon, excessDb: -Infinity };
      for (let index = wedge.first; index < wedge.end; index++) {
        const azimuthDeg = (360 * index) / RADIALS_ABROAD;
        // The border is looked for roughly first, since home ground needs no loss worked out.
        const marks = Array.from({ length: MARKS + 1 }, (_, i) => (plan.radiusKm * i) / MARKS);
        const abroad = marks.findIndex((km) => isForeign(destination(site, azimuthDeg, km)));
        if (abroad < 0 && index % RECHECK_EVERY !== 0) continue;
        const radial = sweep.startFrom(site, azimuthDeg);
        const skipped = index % RECHECK_EVERY === 0 ? 0 : Math.floor((radial.count * (abroad - 1)) / MARKS);
        for (let from = Math.max(3, skipped); from + POINTS_A_BLOCK < radial.count; from += POINTS_A_BLOCK) {
          const k = highestPoint(radial, from, from + POINTS_A_BLOCK);
          sweep.moveTo(k);
          for (let i = 0; i < thresholdsDb.length; i++) {
            const excessDb = sweep.couplingDb[i] - thresholdsDb[i];
            if (excessDb <= worst.excessDb) continue;
            const place = { lat: radial.lat[k], lon: wrap180(radial.lon[k]) };
            if (isForeign(place)) worst = { ...place, excessDb };
          }
        }
      }
      return worst;
    };
  },
};

/** A test of whether a place lies in any of some territories' polygons. */
export function inAny(territories: Position[][][][]): (place: LatLon) => boolean {
  const tests = territories.map((polygons) => insideTest({ polygons }));
  return (place) => tests.some((test) => test(place));
}

/** The highest foreign summit of each square in one belt of latitude. */
export const foreignGround: Task<
  { foreign: Position[][][][]; bounds: Bounds; squareKm: number },
  number,
  GroundPoint[]
> = {
  name: 'free-area/foreignGround',
  prepare({ foreign, bounds, squareKm }, terrain) {
    const isForeign = inAny(foreign);
    return (south) => {
      const summits = terrain.summits({ ...bounds, south, north: Math.min(bounds.north, south + BELT_DEG) });
      return onePerSquare(highestFirst(summits).filter(isForeign), squareKm);
    };
  },
};

/** Where a foreign station is most exposed: on its summits and along its edges. Each list is highest first. */
export interface ForeignPool {
  summits: GroundPoint[];
  edges: GroundPoint[];
  squareKm: number;
}

export async function foreignPool(
  foreign: Territory[],
  area: { bounds: Bounds; isNear(place: LatLon): boolean; squareKm: number },
  ground: Ground,
  context: Context,
): Promise<ForeignPool> {
  const { bounds, isNear, squareKm } = area;
  const shared = { foreign: foreign.map(({ polygons }) => polygons), bounds, squareKm };
  const items = Array.from(
    { length: Math.ceil((bounds.north - bounds.south) / BELT_DEG) },
    (_, i) => bounds.south + i * BELT_DEG,
  );
  const summits = (await context.run(foreignGround, { stage: 'stage.foreign-summits', ground, shared, items })).flat();
  const edges = foreign
    .flatMap(({ polygons }) => polygons.flat())
    .flatMap((ring) => subdivide(ring, squareKm / 4 / KM_PER_DEG))
    .map(([lon, lat]) => ({ lat, lon }))
    .filter(isNear)
    .map((place) => onGround(ground, place));
  return {
    summits: highestFirst(summits.filter(isNear)),
    edges: onePerSquare(highestFirst(edges), squareKm),
    squareKm,
  };
}

/** About this many open nodes stand for the ground that is still in question. */
const ANCHORS = 300;

/** A sample of the open nodes, one to each block that holds any, and the size of the blocks. */
export function anchorsOf(frame: Frame, open: Uint8Array): { places: LatLon[]; blockKm: number } {
  for (let side = 2; ; side *= 2) {
    const blocks = new Map<number, [number, number]>();
    for (let i = open.indexOf(1); i >= 0 && blocks.size <= ANCHORS; i = open.indexOf(1, i + 1)) {
      const [x, y] = [i % frame.columns, Math.floor(i / frame.columns)];
      blocks.set(Math.floor(y / side) * frame.columns + Math.floor(x / side), [x, y]);
    }
    if (blocks.size > ANCHORS) continue;
    return { places: [...blocks.values()].map(([x, y]) => unproject(frame, x, y)), blockKm: side * frame.cellKm };
  }
}

/**
 * The highest place of each square, where a square's side is `share` of its distance from the open ground:
 * so the victims are evenly spread as seen from there. No distance counts as under `leastKm`. Nearest first.
 */
export function spreadVictims(
  pool: ForeignPool,
  anchors: ReturnType<typeof anchorsOf>,
  { share, leastKm, reachKm }: { share: number; leastKm: number; reachKm: number },
): GroundPoint[] {
  const coarseKm = Math.max(anchors.blockKm, 2 * pool.squareKm);
  const distances = new Map<string, number>();
  const squareOf = ({ lat, lon }: LatLon, sideKm: number): string => {
    const row = Math.floor((lat * KM_PER_DEG) / sideKm);
    return `${sideKm} ${row} ${Math.floor((lon * KM_PER_DEG * Math.cos((row * sideKm * RAD_PER_DEG) / KM_PER_DEG)) / sideKm)}`;
  };
  const distanceKm = (place: LatLon): number => {
    const square = squareOf(place, coarseKm);
    const known = distances.get(square) ?? Math.min(...anchors.places.map((anchor) => roughDistanceKm(anchor, place)));
    distances.set(square, known);
    return known;
  };
  const chosen = [pool.summits, pool.edges].flatMap((places) => {
    const squares = new Map<string, GroundPoint>();
    for (const place of places) {
      const km = Math.max(distanceKm(place), leastKm);
      if (km > reachKm + 3 * coarseKm) continue;
      const square = squareOf(
        place,
        pool.squareKm * 2 ** Math.max(0, Math.round(Math.log2((share * km) / pool.squareKm))),
      );
      if (!squares.has(square)) squares.set(square, place);
    }
    return [...squares.values()];
  });
  return chosen.sort((a, b) => distanceKm(a) - distanceKm(b));
}
