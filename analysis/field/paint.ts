import type { Radial } from '../../terrain/types.ts';
import { type Frame, project } from './frame.ts';
import { encode, type Grid } from './grid.ts';

/** The least radius, in cells, of a disc whose traced region always holds the disc's own centre. */
const LEAST_RADIUS = 0.8;

/**
 * Raises to `value` every node within `radiusKm` of (x, y). Raising is atomic and commutes,
 * so any number of workers may paint one grid in any order with the same result.
 */
export function paintDisc(grid: Grid, x: number, y: number, radiusKm: number, value: number): void {
  const { codes, frame } = grid;
  const code = encode(grid, value);
  const radius = Math.max(LEAST_RADIUS, radiusKm / frame.cellKm);
  const west = Math.max(1, Math.ceil(x - radius));
  const east = Math.min(frame.columns - 2, Math.floor(x + radius));
  const north = Math.min(frame.rows - 2, Math.floor(y + radius));
  for (let row = Math.max(1, Math.ceil(y - radius)); row <= north; row++) {
    const room = radius * radius - (row - y) * (row - y);
    for (let column = west; column <= east; column++) {
      if ((column - x) * (column - x) > room) continue;
      const index = row * frame.columns + column;
      let seen = codes[index];
      while (seen < code) {
        const before = Atomics.compareExchange(codes, index, seen, code);
        seen = before === seen ? code : before;
      }
    }
  }
}

/** A geodesic is straight on the plane to within a few metres over this length. */
const STRAIGHT_KM = 100;

/** Finds where the points of an evenly stepped radial lie on a frame. */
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
    const stride = Math.ceil(STRAIGHT_KM / distanceKm[1]);
    [x[0], y[0]] = project(this.frame, { lat: lat[0], lon: lon[0] });
    for (let from = 0; from < count - 1; from += stride) {
      const to = Math.min(from + stride, count - 1);
      const [toX, toY] = project(this.frame, { lat: lat[to], lon: lon[to] });
      const dx = (toX - x[from]) / (to - from);
      const dy = (toY - y[from]) / (to - from);
      for (let i = from + 1; i <= to; i++) {
        x[i] = x[i - 1] + dx;
        y[i] = y[i - 1] + dy;
      }
    }
  }
}
