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

/** Discs on a frame, as columns. */
export interface Discs {
  x: Float64Array;
  y: Float64Array;
  radiusKm: Float64Array;
}

/**
 * As `paintDisc`, for discs `first` up to `end`, which no other worker may touch: the nodes are raised with neither
 * atomics nor branches, which takes a quarter of the time. Each must be under a cell in radius.
 */
export function paintOwnDiscs(grid: Grid, discs: Discs, values: Float32Array, first: number, end: number): void {
  const { codes } = grid;
  const columns = grid.frame.columns | 0;
  const rows = grid.frame.rows | 0;
  const cellsPerKm = 1 / grid.frame.cellKm;
  const { x, y, radiusKm } = discs;
  for (let i = first; i < end; i++) {
    const code = encode(grid, values[i]) | 0;
    const radius = radiusKm[i] * cellsPerKm;
    const room = radius > LEAST_RADIUS ? radius * radius : LEAST_RADIUS * LEAST_RADIUS;
    const column = x[i] | 0;
    const row = y[i] | 0;
    if (column < 1 || row < 1 || column > columns - 3 || row > rows - 3) {
      paintDisc(grid, x[i], y[i], radiusKm[i], values[i]);
      continue;
    }
    const west = (x[i] - column) * (x[i] - column);
    const east = (column + 1 - x[i]) * (column + 1 - x[i]);
    const south = room - (y[i] - row) * (y[i] - row);
    const north = room - (row + 1 - y[i]) * (row + 1 - y[i]);
    const node = (Math.imul(row, columns) + column) | 0;
    codes[node] = greaterCode(codes[node], Math.imul(code, +(west <= south)));
    codes[node + 1] = greaterCode(codes[node + 1], Math.imul(code, +(east <= south)));
    codes[node + columns] = greaterCode(codes[node + columns], Math.imul(code, +(west <= north)));
    codes[node + columns + 1] = greaterCode(codes[node + columns + 1], Math.imul(code, +(east <= north)));
  }
}

/** Without a branch, which the processor would guess wrongly half the time. */
function greaterCode(a: number, b: number): number {
  return a - ((a - b) & ((a - b) >> 31));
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
