import { M_PER_DEG } from '../common/earth.ts';

/**
 * Heights in metres at equal steps of latitude and longitude, north row first, in memory that threads share.
 * NaN (or `VOID` in whole numbers) is no data.
 */
export interface Grid extends Lattice {
  heights: Int16Array | Float32Array;
  /** Of the data that it was resampled from, if it was. */
  spacingM?: number;
}

export interface Lattice {
  /** Of the first node. */
  north: number;
  west: number;
  rowsPerDeg: number;
  columnsPerDeg: number;
  rows: number;
  columns: number;
}

export const VOID = -32768;

/** No ground or sea bed lies outside these heights: a value beyond them marks a void, declared or not. */
const LOWEST_M = -11_100;
export const HIGHEST_M = 9000;

export function isHeight(value: number): boolean {
  return value >= LOWEST_M && value <= HIGHEST_M;
}

/** Shared memory does not prompt the garbage collector, so heights that are soon to be dropped get ordinary memory. */
export function memoryFor(bytes: number, { passing }: { passing: boolean }): ArrayBufferLike {
  return passing ? new ArrayBuffer(bytes) : new SharedArrayBuffer(bytes);
}

export function sharedInt16(length: number): Int16Array {
  return new Int16Array(new SharedArrayBuffer(2 * length));
}

export function sharedFloat32(length: number): Float32Array {
  return new Float32Array(new SharedArrayBuffer(4 * length));
}

/** The lattice of a tile that has nodes on all four edges of a one-degree cell. */
export function tileLattice(south: number, west: number, rows: number, columns: number): Lattice {
  return { north: south + 1, west, rowsPerDeg: rows - 1, columnsPerDeg: columns - 1, rows, columns };
}

/** North to south, of the data itself. */
export function spacingOf(grid: Grid): number {
  return grid.spacingM ?? M_PER_DEG / grid.rowsPerDeg;
}

export function latOfRow(lattice: Lattice, row: number): number {
  return lattice.north - row / lattice.rowsPerDeg;
}

export function lonOfColumn(lattice: Lattice, column: number): number {
  return lattice.west + column / lattice.columnsPerDeg;
}

/** Bilinear at a fractional row and column short of the last ones. Equal nodes give exactly their value. */
export function bilinear(heights: Grid['heights'] | Float64Array, columns: number, y: number, x: number): number {
  const row = y | 0;
  const column = x | 0;
  const at = row * columns + column;
  const u = x - column;
  const northWest = heights[at];
  const southWest = heights[at + columns];
  const upper = northWest + u * (heights[at + 1] - northWest);
  const lower = southWest + u * (heights[at + columns + 1] - southWest);
  return upper + (y - row) * (lower - upper);
}

/** How far short of the last row or column, in nodes, a place on it is taken to be. */
const INSIDE = 1e-9;

/** The bilinear height, or NaN outside the grid or beside a node with no data. */
export function gridHeightM(grid: Grid, lat: number, lon: number): number {
  const y = (grid.north - lat) * grid.rowsPerDeg;
  const x = (lon - grid.west) * grid.columnsPerDeg;
  const lastRow = grid.rows - 1;
  const lastColumn = grid.columns - 1;
  if (!(y >= 0 && y <= lastRow && x >= 0 && x <= lastColumn)) return Number.NaN;
  return bilinear(grid.heights, grid.columns, Math.min(y, lastRow - INSIDE), Math.min(x, lastColumn - INSIDE));
}

/** The index of the node nearest to a place within the grid. */
export function nearestNode(lattice: Lattice, lat: number, lon: number): number {
  const row = Math.round((lattice.north - lat) * lattice.rowsPerDeg);
  return row * lattice.columns + Math.round((lon - lattice.west) * lattice.columnsPerDeg);
}
