import type { LatLon } from '../../common/geo.ts';
import { type Frame, unproject } from '../../common/geometry/frame.ts';
import { foldCodes } from '../../terrain/bands.ts';

/** How 16-bit codes stand for values: `zero + code * step`. */
export interface Scale {
  zero: number;
  step: number;
}

/** Levels from −500 to +319 dB. Also suits percentages. */
export const DECIBELS: Scale = { zero: -500, step: 1 / 80 };
/** Altitudes from 31 km down to −1.7 km. A lower altitude has the greater code. */
export const ALTITUDES: Scale = { zero: 31_000, step: -0.5 };

/**
 * A value at each node of a frame. Code 0 is no value. A region is always where the code exceeds a level's.
 * The codes are shared between threads, so workers write their parts straight into the grid.
 */
export interface Grid extends Scale {
  frame: Frame;
  codes: Uint16Array;
}

const TOP_CODE = 65_535;

export function createGrid(frame: Frame, scale: Scale): Grid {
  const codes = new Uint16Array(new SharedArrayBuffer(2 * frame.columns * frame.rows));
  return { frame, zero: scale.zero, step: scale.step, codes };
}

/** Rounds towards the greater code, so that a level in dB is never understated. */
export function encode(scale: Scale, value: number): number {
  const code = Math.ceil((value - scale.zero) / scale.step);
  return code < 1 ? 1 : Math.min(code, TOP_CODE);
}

/** NaN where there is no value. */
export function valueAt(grid: Grid, index: number): number {
  const code = grid.codes[index];
  return code > 0 ? grid.zero + code * grid.step : Number.NaN;
}

/** The index of the node nearest to a place on the plane, or −1 outside the frame. */
export function nodeAt(frame: Frame, x: number, y: number): number {
  if (!(x >= -0.5 && y >= -0.5 && x < frame.columns - 0.5 && y < frame.rows - 0.5)) return -1;
  return (((y + 0.5) | 0) * frame.columns + ((x + 0.5) | 0)) | 0;
}

/** The code that a value must exceed to lie in the region of `level`. */
export function levelCode(scale: Scale, level: number): number {
  return Math.max(0, (level - scale.zero) / scale.step);
}

/** The same as a whole number, which no code can tell from it. */
export function wholeLevelCode(scale: Scale, level: number): number {
  return Math.min(levelCode(scale, level), TOP_CODE) | 0;
}

/** The same codes, read with `offset` added to every value. */
export function shifted(grid: Grid, offset: number): Grid {
  return { ...grid, zero: grid.zero + offset };
}

/** The greatest of several grids in dB on one frame, node by node. */
export function greatest(grids: readonly Grid[]): Grid {
  if (grids.length === 1) return grids[0];
  const result = createGrid(grids[0].frame, { step: grids[0].step, zero: Math.max(...grids.map((grid) => grid.zero)) });
  const best = result.codes;
  for (const { codes, zero, step } of grids) {
    const lift = Math.ceil((zero - result.zero) / step);
    for (let i = 0; i < codes.length; i++) {
      if (codes[i] > 0 && codes[i] + lift > best[i]) best[i] = codes[i] + lift;
    }
  }
  return result;
}

/** Each node takes the greatest code of itself and its eight neighbours. The rim stays empty. */
export function dilated(grid: Grid): Grid {
  const { codes, frame } = grid;
  const { columns, rows } = frame;
  const result = createGrid(frame, grid);
  const upright = new Uint16Array(columns);
  for (let row = columns; row < (rows - 1) * columns; row += columns) {
    for (let x = 0; x < columns; x++)
      upright[x] = Math.max(codes[row + x - columns], codes[row + x], codes[row + x + columns]);
    for (let x = 1; x < columns - 1; x++) result.codes[row + x] = Math.max(upright[x - 1], upright[x], upright[x + 1]);
  }
  return result;
}

export function countAbove(grid: Grid, level: number): number {
  const threshold = wholeLevelCode(grid, level);
  const { codes } = grid;
  let count = 0;
  for (let i = 0; i < codes.length; i++) count += (threshold - codes[i]) >>> 31;
  return count;
}

/** Whether a level is exceeded at a node beside one that has no value. */
export function exceededAtRim(grid: Grid, level: number): boolean {
  const { codes, frame } = grid;
  const threshold = levelCode(grid, level);
  return codes.some(
    (code, i) =>
      code > threshold && !(codes[i - 1] && codes[i + 1] && codes[i - frame.columns] && codes[i + frame.columns]),
  );
}

/**
 * A grid `factor` times coarser. Each node takes the greatest code of its block (`grow`), which only enlarges a region,
 * or the least (`shrink`), which only reduces it.
 */
export function coarsen(grid: Grid, factor: number, side: 'grow' | 'shrink'): Grid {
  const { centre, origin, cellKm, columns, rows } = grid.frame;
  const margin = 2;
  const place = (fine: number): number => (fine - (factor - 1) / 2) / factor + margin;
  const frame: Frame = {
    centre,
    origin: [place(origin[0]), place(origin[1])],
    cellKm: cellKm * factor,
    columns: Math.ceil(columns / factor) + 2 * margin,
    rows: Math.ceil(rows / factor) + 2 * margin,
  };
  const coarse = createGrid(frame, grid);
  for (let y = 0; y < rows; y += factor) {
    const line = foldCodes(
      grid.codes.subarray(y * columns, (y + factor) * columns),
      columns,
      factor,
      side === 'shrink',
    );
    coarse.codes.set(line, (y / factor + margin) * frame.columns + margin);
  }
  return coarse;
}

/** The first index from `start` on, and before `end`, whose code is on the other side of a whole threshold; or `end`. */
export function endOfRun(codes: Uint16Array, start: number, end: number, threshold: number): number {
  let i = start | 0;
  // Four nodes at a time, by the sign of each one's difference from the threshold.
  if (codes[start] > threshold) {
    while (
      i + 3 < end &&
      ((threshold - codes[i]) & (threshold - codes[i + 1]) & (threshold - codes[i + 2]) & (threshold - codes[i + 3])) <
        0
    )
      i += 4;
    while (i < end && codes[i] > threshold) i++;
  } else {
    while (
      i + 3 < end &&
      ((threshold - codes[i]) | (threshold - codes[i + 1]) | (threshold - codes[i + 2]) | (threshold - codes[i + 3])) >=
        0
    )
      i += 4;
    while (i < end && codes[i] <= threshold) i++;
  }
  return i;
}

const ROWS_TRIED = 60;
/** In some rows of a grid, the first and the last place above a level. */
export function extremesAbove(grid: Grid, level: number): LatLon[] {
  const { frame, codes } = grid;
  const threshold = levelCode(grid, level);
  const places: LatLon[] = [];
  for (let y = 0; y < frame.rows; y += Math.ceil(frame.rows / ROWS_TRIED / 4)) {
    const row = codes.subarray(y * frame.columns, (y + 1) * frame.columns);
    const west = row.findIndex((code) => code > threshold);
    const east = row.findLastIndex((code) => code > threshold);
    if (west >= 0) places.push(unproject(frame, west, y), unproject(frame, east, y));
  }
  return places;
}
