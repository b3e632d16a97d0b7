import type { Position } from 'geojson';
import { KM_PER_DEG } from '../../../common/earth.ts';
import type { Bounds, LatLon } from '../../../common/geo.ts';
import { beltKm2 } from '../../../common/geometry/region.ts';
import type { Shape } from '../../../common/geometry/shape.ts';
import { clamp, DEG_PER_RAD, RAD_PER_DEG } from '../../../common/numbers.ts';
import type { Random } from '../../../common/random.ts';

export const SMALLEST_CELL_KM = 0.002;
const LEAST_KM2 = 1e-10;
/** A place is drawn at the middle of a cell on the outline once that is this share of the whole. */
const DRAWN_SHARE = 1e-7;

/** The area on the ellipsoid and the centroid on the map, of rings whose edges are straight on the map. */
function measured(rings: Position[][], { west, south }: Bounds): LatLon & Record<'areaKm2' | 'grossKm2', number> {
  let [areaKm2, grossKm2, flat, x, y] = [0, 0, 0, 0, 0];
  for (const ring of rings) {
    const beforeKm2 = areaKm2;
    for (const [i, [fromLon, fromLat]] of ring.entries()) {
      const [toLon, toLat] = ring[(i + 1) % ring.length];
      const meanKm2 = (beltKm2(fromLat) + 4 * beltKm2((fromLat + toLat) / 2) + beltKm2(toLat)) / 6;
      areaKm2 += (fromLon - toLon) * RAD_PER_DEG * (meanKm2 - beltKm2(ring[0][1]));
      const twice = (fromLon - west) * (toLat - south) - (toLon - west) * (fromLat - south);
      flat += twice;
      x += twice * (fromLon + toLon - 2 * west);
      y += twice * (fromLat + toLat - 2 * south);
    }
    grossKm2 += Math.abs(areaKm2 - beforeKm2);
  }
  return { areaKm2, grossKm2, lon: west + x / (3 * flat), lat: south + y / (3 * flat) };
}

/**
 * The part of a ring on one side of a meridian or a parallel. It may run along the cut and back, which adds no area.
 * Clipper's own clipping to a box gives a hole the wrong way round in a few cases.
 */
function cutRing(ring: Position[], axis: number, at: number, side: number): Position[] {
  const kept: Position[] = [];
  for (const [i, from] of ring.entries()) {
    const to = ring[(i + 1) % ring.length];
    const [fromIn, toIn] = [side * (from[axis] - at) >= 0, side * (to[axis] - at) >= 0];
    if (fromIn) kept.push(from);
    if (fromIn === toIn) continue;
    const across = from[1 - axis] + ((to[1 - axis] - from[1 - axis]) * (at - from[axis])) / (to[axis] - from[axis]);
    kept.push(axis === 0 ? [at, across] : [across, at]);
  }
  return kept;
}

/** The part of an area that lies in a box. It is halved on demand, so an area is as fine as each use needs. */
export class Cell implements LatLon {
  readonly lat: number;
  readonly lon: number;
  readonly areaKm2: number;
  /** Its longer side. */
  readonly sizeKm: number;
  private readonly box: Bounds;
  private readonly wide: boolean;
  private readonly whole: boolean;
  /** Undefined where the box lies wholly in the area, or has been halved. */
  private rings: Position[][] | undefined;
  private parts: Cell[] | undefined;

  private constructor(box: Bounds, rings: Position[][] | undefined) {
    const { west, east, south, north } = box;
    const boxKm2 = (east - west) * RAD_PER_DEG * (beltKm2(north) - beltKm2(south));
    const part = rings && measured(rings, box);
    this.whole = !part || part.areaKm2 > boxKm2 * (1 - 1e-6);
    this.rings = this.whole ? undefined : rings;
    // In a hole, the areas of the two rings cancel but for rounding.
    this.areaKm2 =
      !part || this.whole ? boxKm2 : part.areaKm2 > Math.max(part.grossKm2 * 1e-7, LEAST_KM2) ? part.areaKm2 : 0;
    this.lon = clamp(part && Number.isFinite(part.lon) ? part.lon : (west + east) / 2, west, east);
    this.lat = clamp(part && Number.isFinite(part.lat) ? part.lat : (south + north) / 2, south, north);
    const widthDeg = (east - west) * Math.cos(clamp(0, south, north) * RAD_PER_DEG);
    this.wide = widthDeg > north - south;
    this.sizeKm = KM_PER_DEG * Math.max(widthDeg, north - south);
    this.box = box;
  }

  static of({ polygons, bounds }: Shape): Cell {
    return new Cell(bounds, polygons.flat());
  }

  /** Those of its two halves that hold any of the area. */
  halves(): Cell[] {
    if (this.parts) return this.parts;
    const { box, rings, wide } = this;
    const at = wide ? (box.west + box.east) / 2 : (box.south + box.north) / 2;
    const boxes = wide
      ? [
          { ...box, east: at },
          { ...box, west: at },
        ]
      : [
          { ...box, north: at },
          { ...box, south: at },
        ];
    const cut = (side: number): Position[][] | undefined =>
      rings?.map((ring) => cutRing(ring, wide ? 0 : 1, at, side)).filter(({ length }) => length > 2);
    this.parts = boxes.map((half, i) => new Cell(half, cut(2 * i - 1))).filter(({ areaKm2 }) => areaKm2 > 0);
    this.rings = undefined;
    return this.parts;
  }

  /** A place in it, uniform in area. */
  draw(random: Random): LatLon {
    let cell: Cell = this;
    while (!cell.whole && cell.areaKm2 > DRAWN_SHARE * this.areaKm2 && cell.sizeKm > SMALLEST_CELL_KM) {
      const [first, second] = cell.halves();
      if (!first) break;
      cell = second && random() * cell.areaKm2 >= first.areaKm2 ? second : first;
    }
    if (!cell.whole) return { lat: cell.lat, lon: cell.lon };
    const { west, east, south, north } = cell.box;
    const [low, high] = [south, north].map((lat) => Math.sin(lat * RAD_PER_DEG));
    return { lat: Math.asin(low + (high - low) * random()) * DEG_PER_RAD, lon: west + (east - west) * random() };
  }
}
