import { type Frame, project } from '../../common/geometry/frame.ts';
import type { Radial } from '../../terrain/types.ts';
import { encode, type Grid } from './grid.ts';

/** The least radius, in cells, of a disc whose traced region always holds the disc's own centre. */
export const LEAST_RADIUS = 0.8;

/**
 * Raises to `value` every node within `radiusKm` of (x, y). Raising is atomic and commutes,
 * so any number of workers may paint one grid in any order with the same result.
 */
export function paintDisc(grid: Grid, x: number, y: number, radiusKm: number, value: number): void {
  const { codes } = grid;
  const { columns, rows, cellKm } = grid.frame;
  const radius = Math.max(LEAST_RADIUS, radiusKm / cellKm);
  const code = encode(grid, value) | 0;
  const north = Math.min(rows - 2, Math.floor(y + radius)) | 0;
  for (let row = Math.max(1, Math.ceil(y - radius)) | 0; row <= north; row++) {
    const half = Math.sqrt(Math.max(0, radius * radius - (row - y) * (row - y)));
    const last = (row * columns + Math.min(columns - 2, Math.floor(x + half))) | 0;
    for (let node = (row * columns + Math.max(1, Math.ceil(x - half))) | 0; node <= last; node++) {
      let seen = codes[node];
      while (seen < code) {
        const before = Atomics.compareExchange(codes, node, seen, code);
        seen = before === seen ? code : before;
      }
    }
  }
}

/** A geodesic is straight on the plane to within a few metres over this length. */
export const STRAIGHT_KM = 100;

/** Finds where the points of a radial lie on a frame. */
export class RadialOnFrame {
  x = new Float64Array(0);
  y = new Float64Array(0);
  private readonly frame: Frame;

  constructor(frame: Frame) {
    this.frame = frame;
  }

  /** Fills `x` and `y` for every point of the radial. */
  follow(radial: Radial): void {
    const { count, lat, lon, distanceKm } = radial;
    if (this.x.length < count) [this.x, this.y] = [new Float64Array(count), new Float64Array(count)];
    const { x, y } = this;
    [x[0], y[0]] = project(this.frame, { lat: lat[0], lon: lon[0] });
    for (let from = 0, to = 0; from < count - 1; from = to) {
      const fromKm = distanceKm[from];
      while (to < count - 1 && distanceKm[to] < fromKm + STRAIGHT_KM) to++;
      const [toX, toY] = project(this.frame, { lat: lat[to], lon: lon[to] });
      const [fromX, fromY] = [x[from], y[from]];
      const dx = (toX - fromX) / (distanceKm[to] - fromKm);
      const dy = (toY - fromY) / (distanceKm[to] - fromKm);
      for (let i = from + 1; i <= to; i++) {
        x[i] = fromX + dx * (distanceKm[i] - fromKm);
        y[i] = fromY + dy * (distanceKm[i] - fromKm);
      }
    }
  }
}
