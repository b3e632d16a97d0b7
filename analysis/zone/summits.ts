import { type Bounds, destination, KM_PER_DEG } from '../../common/geo.ts';
import { RAD_PER_DEG } from '../../common/numbers.ts';
import type { GroundPoint } from '../../terrain/types.ts';
import type { Context, Ground } from '../context.ts';
import type { Fan, Wedge } from '../field/fan.ts';
import { boundsOf, type Frame, project, type Xy } from '../field/frame.ts';
import type { Site } from '../sources.ts';
import type { Task } from '../task.ts';

/** Over a patch this size, the plane is bilinear in latitude and longitude to a few metres. */
const PATCH_DEG = 0.125;
const APART_DEG = 1e-7;

/** The summits in a box that may lie within `reachCells` of a frame's centre, as x, y and height. */
export const summits: Task<{ frame: Frame; reachCells: number }, Bounds, Float32Array> = {
  name: 'zone/summits',
  prepare({ frame, reachCells }, terrain) {
    const limit = reachCells + (PATCH_DEG * KM_PER_DEG) / frame.cellKm;
    const isNear = ([x, y]: Xy): boolean => Math.hypot(x - frame.origin[0], y - frame.origin[1]) < limit;
    return (box) => {
      const found: number[] = [];
      for (let south = box.south; south < box.north; south += PATCH_DEG) {
        for (let west = box.west; west < box.east; west += PATCH_DEG) {
          const patch = { south, north: south + PATCH_DEG, west, east: west + PATCH_DEG };
          const corners = [south, patch.north].flatMap((lat) =>
            [west, patch.east].map((lon) => project(frame, { lat, lon })),
          );
          if (!corners.some(isNear)) continue;
          // A summit on an edge belongs to the patch on its north or east alone.
          placeTops(
            terrain.summits({ ...patch, north: patch.north - APART_DEG, east: patch.east - APART_DEG }),
            patch,
            corners,
            found,
          );
        }
      }
      return Float32Array.from(found);
    };
  },
};

function placeTops(tops: GroundPoint[], { south, north, west }: Bounds, [sw, se, nw, ne]: Xy[], found: number[]): void {
  for (let i = 0; i < tops.length; i++) {
    const u = (tops[i].lon - west) / PATCH_DEG;
    const v = (tops[i].lat - south) / (north - south);
    for (let axis = 0; axis < 2; axis++) {
      found.push((1 - v) * (sw[axis] + u * (se[axis] - sw[axis])) + v * (nw[axis] + u * (ne[axis] - nw[axis])));
    }
    found.push(tops[i].groundM);
  }
}

/** Every summit within `reachKm` of a frame's centre, as x, y and height, in memory that the workers share. */
export async function summitsOn(
  frame: Frame,
  reachKm: number,
  ground: Ground,
  context: Context,
): Promise<Float32Array> {
  const bounds = boundsOf(frame);
  const toPatch = (deg: number): number => Math.floor(deg / PATCH_DEG) * PATCH_DEG;
  // A tile is searched whole the first time that it is touched, so each goes to one worker.
  const items: Bounds[] = [];
  for (let south = toPatch(bounds.south); south < bounds.north; south = Math.floor(south) + 1) {
    for (let west = toPatch(bounds.west); west < bounds.east; west = Math.floor(west) + 1) {
      const north = Math.min(Math.floor(south) + 1, bounds.north);
      items.push({ south, north, west, east: Math.min(Math.floor(west) + 1, bounds.east) });
    }
  }
  const shared = { frame, reachCells: reachKm / frame.cellKm };
  const parts = await context.run(summits, { stage: 'Summits', ground, shared, items });
  const all = new Float32Array(new SharedArrayBuffer(parts.reduce((sum, part) => sum + part.byteLength, 0)));
  let offset = 0;
  for (const part of parts) {
    all.set(part, offset);
    offset += part.length;
  }
  return all;
}

/** The summits between one radial and either neighbour, nearest first. */
export interface SummitList {
  /** Where each one's x, y and height are among all the summits. */
  at: number[];
  /** The index of the point at its range on the radial. */
  k: number[];
}

/** A list for each radial of a wedge. */
export function summitsByRadial(
  all: Float32Array,
  frame: Frame,
  { site, fan, wedge, stepKm }: { site: Site; fan: Fan; wedge: Wedge; stepKm: number },
): SummitList[] {
  const radialRad = (2 * Math.PI) / fan.radials;
  const middle = (wedge.first + wedge.end - 1) / 2;
  const [x0, y0] = project(frame, site);
  const [x1, y1]: Xy = project(frame, destination(site, (middle * radialRad) / RAD_PER_DEG, fan.radiusKm));
  const length = Math.hypot(x1 - x0, y1 - y0);
  const [ux, uy] = [(x1 - x0) / length, (y1 - y0) / length];
  const spread = Math.tan(((wedge.end - wedge.first + 1) / 2) * radialRad);
  const stepsPerCell = fan.radiusKm / length / stepKm;

  const found: Found = { at: [], k: [], before: [] };
  const view = { x0, y0, ux, uy, spread, stepsPerCell, radialRad, middle: middle - wedge.first };
  // In short stretches, so that the engine compiles a whole function and not a loop that it must then abandon.
  for (let i = 0; i < all.length; i += 3000) gather(all, i, Math.min(i + 3000, all.length), view, found);
  return shareOut(found, wedge.end - wedge.first);
}

/** A wedge on the plane: its apex, the unit vector and the radial of its middle, and the tangent of half its width. */
type View = Record<'x0' | 'y0' | 'ux' | 'uy' | 'middle' | 'spread' | 'stepsPerCell' | 'radialRad', number>;

function gather(all: Float32Array, first: number, end: number, view: View, found: Found): void {
  const { x0, y0, ux, uy, middle, spread, stepsPerCell, radialRad } = view;
  for (let i = first; i < end; i += 3) {
    const ahead = (all[i] - x0) * ux + (all[i + 1] - y0) * uy;
    const right = (all[i] - x0) * uy - (all[i + 1] - y0) * ux;
    if (Math.abs(right) > ahead * spread) continue;
    const k = (Math.sqrt(ahead * ahead + right * right) * stepsPerCell + 0.5) | 0;
    if (k < 3) continue;
    found.at.push(i);
    found.k.push(k);
    found.before.push(Math.floor(middle + Math.atan(right / ahead) / radialRad) | 0);
  }
}

/** The summits in a wedge, each with the radial on its left. */
type Found = SummitList & { before: number[] };

function shareOut({ at, k, before }: Found, radials: number): SummitList[] {
  const lists = Array.from({ length: radials }, (): SummitList => ({ at: [], k: [] }));
  // One number holds both range and place in the list, since a typed array sorts ten times as fast as objects.
  const order = new Float64Array(k.length);
  for (let i = 0; i < k.length; i++) order[i] = k[i] * k.length + i;
  order.sort();
  for (let n = 0; n < order.length; n++) {
    const i = (order[n] - Math.floor(order[n] / k.length) * k.length) | 0;
    for (let radial = Math.max(0, before[i]); radial <= before[i] + 1 && radial < radials; radial++) {
      lists[radial].at.push(at[i]);
      lists[radial].k.push(k[i]);
    }
  }
  return lists;
}
