import { type Bounds, destination } from '../../../common/geo.ts';
import { project } from '../../../common/geometry/frame.ts';
import { RAD_PER_DEG } from '../../../common/numbers.ts';
import type { FanItem, FanPlan } from './fan-task.ts';

/** A summit's x, y and height, then the index of the point at its range on a radial. */
export const SUMMIT_STRIDE = 4;

/** For each radial of a wedge, the summits between it and either neighbour, nearest first. */
export interface WedgeSummits {
  /** Those of radial i lie from `starts[i]` up to `starts[i + 1]` in `values`. */
  starts: Int32Array;
  values: Float32Array;
}

/** A wedge on the plane: its apex, the unit vector and the radial of its middle, and the tangent of half its width. */
type View = Record<'x0' | 'y0' | 'ux' | 'uy' | 'middle' | 'spread' | 'stepsPerCell' | 'radialRad', number>;

/** For each of the `count` summits in a wedge: where it is among all of them, its point, and the radial on its left. */
type Found = Record<'at' | 'point' | 'before', Int32Array> & { count: number };

/** Summits that follow each other lie together, so a wedge can pass over this many by their box. */
const STRETCH = 3 * 128;

const indexes = new WeakMap<Float32Array, { boxes: Bounds[]; found: Found }>();

function indexOf(all: Float32Array): { boxes: Bounds[]; found: Found } {
  const known = indexes.get(all);
  if (known) return known;
  const boxes = Array.from({ length: Math.ceil(all.length / STRETCH) }, (_, n) => {
    const box = { west: Infinity, east: -Infinity, south: Infinity, north: -Infinity };
    for (let i = n * STRETCH; i < Math.min((n + 1) * STRETCH, all.length); i += 3) {
      box.west = Math.min(box.west, all[i]);
      box.east = Math.max(box.east, all[i]);
      box.south = Math.min(box.south, all[i + 1]);
      box.north = Math.max(box.north, all[i + 1]);
    }
    return box;
  });
  const [at, point, before] = [0, 1, 2].map(() => new Int32Array(all.length / 3));
  const index = { boxes, found: { at, point, before, count: 0 } };
  indexes.set(all, index);
  return index;
}

function mayMeet({ west, east, south, north }: Bounds, { x0, y0, ux, uy, spread }: View): boolean {
  const [x, y] = [(west + east) / 2 - x0, (south + north) / 2 - y0];
  const radius = (east - west + north - south) / 2;
  return Math.abs(x * uy - y * ux) - radius <= (x * ux + y * uy + radius) * spread;
}

/** With `sides` 1, each summit is given to its nearer radial alone. */
export function summitsByRadial(
  { summits: all, coupling: [{ frame }], fan }: Pick<FanPlan, 'summits' | 'coupling' | 'fan'>,
  { site, wedge }: FanItem,
  stepKm: number,
  sides: 1 | 2 = 2,
): WedgeSummits {
  const radials = wedge.end - wedge.first;
  const radialRad = (2 * Math.PI) / fan.radials;
  const middle = (radials - 1) / 2;
  const [x0, y0] = project(frame, site);
  const [x1, y1] = project(frame, destination(site, ((wedge.first + middle) * radialRad) / RAD_PER_DEG, fan.radiusKm));
  const length = Math.hypot(x1 - x0, y1 - y0);
  const [ux, uy] = [(x1 - x0) / length, (y1 - y0) / length];
  const spread = Math.tan(((radials + 1) / 2) * radialRad);
  const view = {
    x0,
    y0,
    ux,
    uy,
    spread,
    stepsPerCell: fan.radiusKm / length / stepKm,
    radialRad,
    middle: middle + (2 - sides) / 2,
  };
  const { boxes, found } = indexOf(all);
  found.count = 0;
  for (let n = 0; n < boxes.length; n++)
    if (mayMeet(boxes[n], view)) gather(all, n * STRETCH, Math.min((n + 1) * STRETCH, all.length), view, found);
  const starts = startsOf(found.before.subarray(0, found.count), radials, sides);
  const values = new Float32Array(starts[radials]);
  shareOut(all, found, nearestFirst(found.point.subarray(0, found.count)), starts.slice(0, radials), values, sides);
  return { starts, values };
}

function gather(all: Float32Array, first: number, end: number, view: View, found: Found): void {
  const { x0, y0, ux, uy, middle, spread, stepsPerCell, radialRad } = view;
  for (let i = first; i < end; i += 3) {
    const ahead = (all[i] - x0) * ux + (all[i + 1] - y0) * uy;
    const right = (all[i] - x0) * uy - (all[i + 1] - y0) * ux;
    if (Math.abs(right) > ahead * spread) continue;
    const point = (Math.sqrt(ahead * ahead + right * right) * stepsPerCell + 0.5) | 0;
    if (point < 3) continue;
    found.at[found.count] = i;
    found.point[found.count] = point;
    found.before[found.count++] = Math.floor(middle + Math.atan(right / ahead) / radialRad);
  }
}

function startsOf(before: Int32Array, radials: number, sides: number): Int32Array {
  const starts = new Int32Array(radials + 1);
  for (let i = 0; i < before.length; i++) {
    for (let radial = Math.max(0, before[i]); radial < before[i] + sides && radial < radials; radial++) {
      starts[radial + 1] += SUMMIT_STRIDE;
    }
  }
  return accumulate(starts);
}

/** The indexes of the points in rising order, by counting. */
function nearestFirst(points: Int32Array): Int32Array {
  let last = 0;
  for (let i = 0; i < points.length; i++) last = Math.max(last, points[i]);
  const next = new Int32Array(last + 2);
  for (let i = 0; i < points.length; i++) next[points[i] + 1]++;
  accumulate(next);
  const order = new Int32Array(points.length);
  for (let i = 0; i < points.length; i++) order[next[points[i]]++] = i;
  return order;
}

function accumulate(counts: Int32Array): Int32Array {
  for (let i = 1; i < counts.length; i++) counts[i] += counts[i - 1];
  return counts;
}

function shareOut(
  all: Float32Array,
  found: Found,
  order: Int32Array,
  next: Int32Array,
  values: Float32Array,
  sides: number,
): void {
  const { at, point, before } = found;
  for (let n = 0; n < order.length; n++) {
    const i = order[n];
    for (let radial = Math.max(0, before[i]); radial < before[i] + sides && radial < next.length; radial++) {
      for (let field = 0; field < 3; field++) values[next[radial] + field] = all[at[i] + field];
      values[next[radial] + 3] = point[i];
      next[radial] += SUMMIT_STRIDE;
    }
  }
}
