import { destination } from '../../common/geo.ts';
import { RAD_PER_DEG } from '../../common/numbers.ts';
import type { Context, Ground } from '../context.ts';
import type { Fan, Wedge } from '../field/fan.ts';
import { boundsOf, type Frame, project, type Xy } from '../field/frame.ts';
import type { Site } from '../sources.ts';
import type { Task } from '../task.ts';

/** Over a patch this size, the plane is bilinear in latitude and longitude to a few metres. */
const PATCH_DEG = 0.125;

/** The summits in one belt of latitude, as x, y and height. */
export const summits: Task<Frame, number, Float32Array> = {
  name: 'zone/summits',
  prepare(frame, terrain) {
    const bounds = boundsOf(frame);
    return (south) => {
      const north = Math.min(90, south + PATCH_DEG);
      const found: number[] = [];
      for (let west = bounds.west; west < bounds.east; west += PATCH_DEG) {
        const east = west + PATCH_DEG;
        const tops = terrain.summits({ south, north, west, east });
        if (tops.length === 0) continue;
        const [sw, se, nw, ne] = [south, north].flatMap((lat) =>
          [west, east].map((lon) => project(frame, { lat, lon })),
        );
        for (const { lat, lon, groundM } of tops) {
          const u = (lon - west) / PATCH_DEG;
          const v = (lat - south) / (north - south);
          const along = (axis: number): number =>
            (1 - v) * (sw[axis] + u * (se[axis] - sw[axis])) + v * (nw[axis] + u * (ne[axis] - nw[axis]));
          found.push(along(0), along(1), groundM);
        }
      }
      return Float32Array.from(found);
    };
  },
};

/** Every summit on a frame, as x, y and height, in memory that the workers share. */
export async function summitsOn(frame: Frame, ground: Ground, context: Context): Promise<Float32Array> {
  const { south, north } = boundsOf(frame);
  const items = Array.from({ length: Math.ceil((north - south) / PATCH_DEG) }, (_, i) => south + i * PATCH_DEG);
  const belts = await context.run(summits, { stage: 'Summits', ground, shared: frame, items });
  const all = new Float32Array(new SharedArrayBuffer(belts.reduce((sum, belt) => sum + belt.byteLength, 0)));
  let offset = 0;
  for (const belt of belts) {
    all.set(belt, offset);
    offset += belt.length;
  }
  return all;
}

export interface Summit {
  x: number;
  y: number;
  groundM: number;
  /** The index of the point at its range on a radial. */
  k: number;
}

/** For each radial of a wedge, the summits between it and either neighbour, nearest first. */
export function summitsByRadial(
  all: Float32Array,
  frame: Frame,
  { site, fan, wedge, stepKm }: { site: Site; fan: Fan; wedge: Wedge; stepKm: number },
): Summit[][] {
  const lists: Summit[][] = Array.from({ length: wedge.end - wedge.first }, () => []);
  const radialRad = (2 * Math.PI) / fan.radials;
  const middle = (wedge.first + wedge.end - 1) / 2;
  const [x0, y0] = project(frame, site);
  const [x1, y1]: Xy = project(frame, destination(site, (middle * radialRad) / RAD_PER_DEG, fan.radiusKm));
  const length = Math.hypot(x1 - x0, y1 - y0);
  const [ux, uy] = [(x1 - x0) / length, (y1 - y0) / length];
  const spread = Math.tan(((wedge.end - wedge.first + 1) / 2) * radialRad);
  const stepsPerCell = fan.radiusKm / length / stepKm;

  for (let i = 0; i < all.length; i += 3) {
    const ahead = (all[i] - x0) * ux + (all[i + 1] - y0) * uy;
    const right = (all[i] - x0) * uy - (all[i + 1] - y0) * ux;
    if (Math.abs(right) > ahead * spread) continue;
    const range = Math.sqrt(ahead * ahead + right * right);
    const k = Math.round(range * stepsPerCell);
    if (k < 3) continue;
    const before = Math.floor(middle + Math.atan(right / ahead) / radialRad) - wedge.first;
    const summit = { x: all[i], y: all[i + 1], groundM: all[i + 2], k };
    if (before >= 0) lists[before]?.push(summit);
    lists[before + 1]?.push(summit);
  }
  return lists.map((list) => list.sort((a, b) => a.k - b.k));
}
