import { type Bounds, KM_PER_DEG } from '../../common/geo.ts';
import type { GroundPoint } from '../../terrain/types.ts';
import type { Context, Ground } from '../context.ts';
import { boundsOf, type Frame, project, type Xy } from '../field/frame.ts';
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
      return new Float32Array(found);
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
