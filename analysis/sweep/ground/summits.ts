import { KM_PER_DEG } from '../../../common/earth.ts';
import type { Bounds } from '../../../common/geo.ts';
import { boundsOf, type Frame, project, type Xy } from '../../../common/geometry/frame.ts';
import { joinInto } from '../../../common/lists.ts';
import { sumOf } from '../../../common/numbers.ts';
import type { Context, Ground, Task } from '../../context.ts';
import { nodeAt } from '../grid.ts';

/** Over a patch this size, the plane is bilinear in latitude and longitude to a few metres. */
const PATCH_DEG = 0.125;
const APART_DEG = 1e-7;
/** In SRTM, which is rough. */
const SAMPLES_A_SUMMIT = 25;

/** Which summits are wanted: those near a frame's centre, and of them all or only the highest in each cell. */
interface Wanted {
  frame: Frame;
  reachKm: number;
  oneACell: boolean;
}

/** The summits in a box that may be wanted, as x, y and height. */
export const summits: Task<Wanted, Bounds, Float32Array> = {
  name: 'ground/summits',
  prepare({ frame, reachKm, oneACell }, terrain) {
    const limit = (reachKm + PATCH_DEG * KM_PER_DEG) / frame.cellKm;
    const slots = oneACell ? new Int32Array(frame.columns * frame.rows) : undefined;
    const isNear = ([x, y]: Xy): boolean => Math.hypot(x - frame.origin[0], y - frame.origin[1]) < limit;
    return (box) => {
      const found: Float32Array[] = [];
      for (let south = box.south; south < box.north; south += PATCH_DEG) {
        for (let west = box.west; west < box.east; west += PATCH_DEG) {
          const patch = { south, north: south + PATCH_DEG, west, east: west + PATCH_DEG };
          const corners = [south, patch.north].flatMap((lat) =>
            [west, patch.east].map((lon) => project(frame, { lat, lon })),
          );
          if (!corners.some(isNear)) continue;
          // A summit on an edge belongs to the patch on its north or east alone.
          const tops = terrain.summitValues({ ...patch, north: patch.north - APART_DEG, east: patch.east - APART_DEG });
          found.push(onPlane(tops, south, west, Float64Array.from(corners.flat())));
        }
      }
      const all = joined(found, ArrayBuffer);
      return slots ? highestInCells(all, frame, slots) : all;
    };
  },
};

/** `corners` has x and y of the patch's south-west, south-east, north-west and north-east. */
function onPlane(tops: Float64Array, south: number, west: number, corners: Float64Array): Float32Array {
  const placed = new Float32Array(tops.length);
  for (let at = 0; at < tops.length; at += 3) {
    const v = (tops[at] - south) / PATCH_DEG;
    const u = (tops[at + 1] - west) / PATCH_DEG;
    for (let i = 0; i < 2; i++) {
      placed[at + i] =
        (1 - v) * ((1 - u) * corners[i] + u * corners[i + 2]) + v * ((1 - u) * corners[i + 4] + u * corners[i + 6]);
    }
    placed[at + 2] = tops[at + 2];
  }
  return placed;
}

/** Of some summits, the highest in each cell; of equals, the first. `slots` is all 0, before and after. */
function highestInCells(all: Float32Array, frame: Frame, slots: Int32Array): Float32Array {
  let end = 0;
  for (let at = 0; at < all.length; at += 3) {
    const node = nodeAt(frame, all[at], all[at + 1]);
    if (node < 0 || (slots[node] > 0 && all[at + 2] <= all[slots[node] - 1])) continue;
    if (slots[node] === 0) slots[node] = end += 3;
    for (let field = 0; field < 3; field++) all[slots[node] - 3 + field] = all[at + field];
  }
  for (let at = 0; at < end; at += 3) slots[nodeAt(frame, all[at], all[at + 1])] = 0;
  return all.slice(0, end);
}

function joined(parts: Float32Array[], Memory: new (bytes: number) => ArrayBufferLike): Float32Array {
  return joinInto(new Float32Array(new Memory(sumOf(parts, (part) => part.byteLength))), parts);
}

/** About how much memory the summits on a frame take: three copies while they are joined, and a list in each worker. */
export function summitBytes({ columns, rows, cellKm }: Frame, stepM: number, { machine }: Context): number {
  return (columns * rows * ((1000 * cellKm) / stepM) ** 2 * 12 * (3 + machine.workers)) / SAMPLES_A_SUMMIT;
}

/** The summits that are wanted, as x, y and height, in memory that the workers share. */
export async function summitsOn(shared: Wanted, ground: Ground, context: Context): Promise<Float32Array> {
  const bounds = boundsOf(shared.frame);
  const toPatch = (deg: number): number => Math.floor(deg / PATCH_DEG) * PATCH_DEG;
  // A tile is searched whole the first time that it is touched, so each goes to one worker.
  const items: Bounds[] = [];
  for (let south = toPatch(bounds.south); south < bounds.north; south = Math.floor(south) + 1) {
    for (let west = toPatch(bounds.west); west < bounds.east; west = Math.floor(west) + 1) {
      const north = Math.min(Math.floor(south) + 1, bounds.north);
      items.push({ south, north, west, east: Math.min(Math.floor(west) + 1, bounds.east) });
    }
  }
  return joined(await context.run(summits, { stage: 'stage.summits', ground, shared, items }), SharedArrayBuffer);
}
