import { type Paths64, rectClip } from 'clipper2-ts';
import { KM_PER_DEG } from '../../../common/earth.ts';
import type { LatLon } from '../../../common/geo.ts';
import { toPath, UNITS_PER_DEG } from '../../../common/geometry/clip.ts';
import { beltKm2 } from '../../../common/geometry/region.ts';
import type { Shape } from '../../../common/geometry/shape.ts';
import { clamp, DEG_PER_RAD, RAD_PER_DEG } from '../../../common/numbers.ts';
import type { Random } from '../../../common/random.ts';

interface Box {
  left: number;
  right: number;
  /** Clipper's y runs down the page, so `top` is the southern edge. */
  top: number;
  bottom: number;
}

/** No cell is cut below this, which is still many of Clipper's units. */
export const SMALLEST_CELL_KM = 0.002;
/** A place is drawn in a cell on the outline once that is this share of the whole. */
const DRAWN_SHARE = 1e-6;

const beltOf = (y: number): number => (beltKm2(y / UNITS_PER_DEG) * RAD_PER_DEG) / UNITS_PER_DEG;

/** The area on the ellipsoid and the centroid on the map, of rings whose edges are straight on the map. */
function measured(paths: Paths64, { left, top }: Box): { areaKm2: number; x: number; y: number } {
  let [areaKm2, flat, x, y] = [0, 0, 0, 0];
  for (const path of paths) {
    for (const [i, from] of path.entries()) {
      const to = path[(i + 1) % path.length];
      const meanBelt = (beltOf(from.y) + 4 * beltOf((from.y + to.y) / 2) + beltOf(to.y)) / 6;
      areaKm2 += (from.x - to.x) * (meanBelt - beltOf(top));
      const twice = (from.x - left) * (to.y - top) - (to.x - left) * (from.y - top);
      flat += twice;
      x += twice * (from.x + to.x - 2 * left);
      y += twice * (from.y + to.y - 2 * top);
    }
  }
  return { areaKm2, x: left + x / (3 * flat), y: top + y / (3 * flat) };
}

/** The part of an area that lies in a box. It is halved on demand, so an area is as fine as each use needs. */
export class Cell implements LatLon {
  readonly lat: number;
  readonly lon: number;
  readonly areaKm2: number;
  /** Its longer side. */
  readonly sizeKm: number;
  /** Its number among the cells of its area, in the order in which they were made. */
  readonly index: number;
  private readonly box: Box;
  private readonly wide: boolean;
  private readonly made: { count: number };
  /** Undefined once the box lies wholly in the area, or has been halved. */
  private paths: Paths64 | undefined;
  private readonly whole: boolean;
  private parts: Cell[] | undefined;

  constructor(box: Box, paths: Paths64 | undefined, made = { count: 0 }) {
    const { left, right, top, bottom } = box;
    const boxKm2 = (right - left) * (beltOf(bottom) - beltOf(top));
    const part = paths && measured(paths, box);
    this.whole = !part || part.areaKm2 > boxKm2 * (1 - 1e-6);
    this.paths = this.whole ? undefined : paths;
    // In a hole, the areas of the two rings cancel but for rounding.
    this.areaKm2 = !part || this.whole ? boxKm2 : part.areaKm2 > boxKm2 * 1e-9 ? part.areaKm2 : 0;
    this.lon = clamp(part?.x || (left + right) / 2, left, right) / UNITS_PER_DEG;
    this.lat = clamp(part?.y || (top + bottom) / 2, top, bottom) / UNITS_PER_DEG;
    const widestDeg = clamp(0, top, bottom) / UNITS_PER_DEG;
    const widthDeg = (right - left) * Math.cos(widestDeg * RAD_PER_DEG);
    this.wide = widthDeg > bottom - top;
    this.sizeKm = (KM_PER_DEG * Math.max(widthDeg, bottom - top)) / UNITS_PER_DEG;
    this.box = box;
    this.made = made;
    this.index = made.count++;
  }

  static of({ polygons, bounds }: Shape): Cell {
    const [{ x: left, y: top }, { x: right, y: bottom }] = toPath([
      [bounds.west, bounds.south],
      [bounds.east, bounds.north],
    ]);
    return new Cell(
      { left, right, top, bottom },
      polygons.flat().map((ring) => toPath(ring)),
    );
  }

  /** Those of its two halves that hold any of the area. */
  halves(): Cell[] {
    if (this.parts) return this.parts;
    const { box, paths } = this;
    const [x, y] = [(box.left + box.right) / 2, (box.top + box.bottom) / 2].map(Math.round);
    const boxes = this.wide
      ? [
          { ...box, right: x },
          { ...box, left: x },
        ]
      : [
          { ...box, bottom: y },
          { ...box, top: y },
        ];
    this.parts = boxes
      .map((half) => new Cell(half, paths && (paths.length > 0 ? rectClip(half, paths) : []), this.made))
      .filter(({ areaKm2 }) => areaKm2 > 0);
    this.paths = undefined;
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
    const { left, right, top, bottom } = cell.box;
    const [low, high] = [top, bottom].map((y) => Math.sin((y / UNITS_PER_DEG) * RAD_PER_DEG));
    return {
      lat: Math.asin(low + (high - low) * random()) * DEG_PER_RAD,
      lon: (left + (right - left) * random()) / UNITS_PER_DEG,
    };
  }
}
