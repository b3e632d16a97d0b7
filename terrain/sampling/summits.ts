import type { Bounds } from '../../common/geo.ts';
import { unexceededBits } from '../bands.ts';
import { type Cell, COAST, coastClass, type IndexedGrid, zoneOf } from '../cell.ts';
import { type Grid, latOfRow, lonOfColumn } from '../grid.ts';
import type { GroundPoint } from '../types.ts';
import { indexOf, READY } from './grid-index.ts';
import { eachCell } from './highest.ts';
import { lonAt, patchAt, type Surface } from './surface.ts';

/** Nodes this near to a tile's edge have neighbours that another tile may own, so they are judged on the surface. */
const RIM = 2;
/** Differences below this are rounding. */
const LEVEL_M = 1e-4;

/** A bit for each node inside the rim that has data and that no neighbour exceeds. */
function unexceeded(grid: Grid, rim: number): Int32Array {
  const { rows, columns } = grid;
  const bits = unexceededBits(grid);
  const clear = (first: number, end: number): void => {
    for (let at = first; at < end; at++) bits[at >> 5] &= ~(1 << at);
  };
  clear(0, rim * columns);
  for (let row = rim; row <= rows - rim; row++) clear(row * columns - rim, row * columns + rim);
  clear(Math.max(0, rows - rim) * columns, 32 * bits.length);
  return bits;
}

/** Leaves one bit of each group that touch: the first in reading order. */
function keepFirsts(bits: Int32Array, columns: number): void {
  const around = Int32Array.of(-columns - 1, -columns, -columns + 1, -1, 1, columns - 1, columns, columns + 1);
  const stack: number[] = [];
  for (let word = 0; word < bits.length; word++) {
    let kept = 0;
    while (bits[word] !== 0) {
      const lowest = bits[word] & -bits[word];
      kept |= lowest;
      bits[word] ^= lowest;
      const first = 32 * word + 31 - Math.clz32(lowest);
      for (let at: number | undefined = first; at !== undefined; at = stack.pop()) {
        for (let k = 0; k < 8; k++) {
          const next = at + around[k];
          if (next < first || ((bits[next >> 5] >> next) & 1) === 0) continue;
          bits[next >> 5] ^= 1 << next;
          stack.push(next);
        }
      }
    }
    bits[word] = kept;
  }
}

function summitBits(grid: IndexedGrid, rim: number): Int32Array {
  const { ready, summits } = indexOf(grid);
  if (Atomics.load(ready, READY.summits) === 1) return summits;
  const bits = unexceeded(grid, rim);
  keepFirsts(bits, grid.columns);
  summits.set(bits);
  Atomics.store(ready, READY.summits, 1);
  return summits;
}

/** A node that no neighbour exceeds and no earlier neighbour equals, so that a level rim gives next to none. */
function isRimSummit(surface: Surface, { tile }: Cell, { lat, lon, groundM }: GroundPoint): boolean {
  for (let k = 0; k < 9; k++) {
    const otherLat = lat - (Math.floor(k / 3) - 1) / tile.rowsPerDeg;
    const otherLon = lon + ((k % 3) - 1) / tile.columnsPerDeg;
    const owner = k === 4 ? undefined : surface.owner(otherLat, otherLon);
    if (owner && surface.heightIn(owner, otherLat, otherLon) > groundM + (k < 4 ? -LEVEL_M : LEVEL_M)) return false;
  }
  return true;
}

/** Whether a neighbour is higher that lies off the tile's edges, and so is surely the tile's own. */
function isOvertopped({ rows, columns, heights }: Grid, row: number, column: number): boolean {
  const ownM = heights[row * columns + column] + LEVEL_M;
  for (let y = Math.max(1, row - 1); y <= Math.min(rows - 2, row + 1); y++) {
    for (let x = Math.max(1, column - 1); x <= Math.min(columns - 2, column + 1); x++) {
      if (heights[y * columns + x] > ownM) return true;
    }
  }
  return false;
}

/** Latitude, longitude and height of each summit, in one array that is reused: a zone has hundreds of thousands. */
let found = new Float64Array(3 * 1024);
let used = 0;

function keep(grid: Grid, row: number, column: number): void {
  if (used === found.length) {
    const longer = new Float64Array(2 * used);
    longer.set(found);
    found = longer;
  }
  found[used++] = latOfRow(grid, row);
  found[used++] = lonOfColumn(grid, column);
  found[used++] = grid.heights[row * grid.columns + column];
}

/** The first column from `column` on, and before `end`, whose bit is set; or one at or after `end`. */
function nextSet(bits: Int32Array, rowStart: number, column: number, end: number): number {
  for (let at = rowStart + column; at < rowStart + end; at = (at | 31) + 1) {
    const rest = bits[at >> 5] >> at;
    if (rest !== 0) return at - rowStart + 31 - Math.clz32(rest & -rest);
  }
  return end;
}

function collect(surface: Surface, cell: Cell, layer: number, box: Bounds): void {
  const grid = layer < 0 ? cell.tile : cell.patches[layer];
  const { rows, columns, heights } = grid;
  const top = Math.max(0, Math.ceil((grid.north - box.north) * grid.rowsPerDeg - 1e-6));
  const bottom = Math.min(rows - 1, Math.floor((grid.north - box.south) * grid.rowsPerDeg + 1e-6));
  const left = Math.max(0, Math.ceil((box.west - grid.west) * grid.columnsPerDeg - 1e-6));
  const right = Math.min(columns - 1, Math.floor((box.east - grid.west) * grid.columnsPerDeg + 1e-6));
  if (top > bottom || left > right) return;
  // A patch has a border of nodes beyond its data or its cell.
  const rim = layer < 0 ? RIM : 1;
  // A box that only touches a tile's edge does not have the tile searched.
  let bits: Int32Array | undefined;

  const counts = (row: number, column: number, onRim: boolean): boolean => {
    const lat = latOfRow(grid, row);
    const lon = lonOfColumn(grid, column);
    if ((onRim || layer >= 0) && surface.owner(lat, lon) !== cell) return false;
    if (cell.patches.length > 0 && patchAt(cell, lat, lon) !== layer) return false;
    const groundM = heights[row * columns + column];
    const coast = coastClass(cell.coast, cell.south + 1 - lat, lon - cell.west);
    if (zoneOf(coast, groundM, cell.coast.seaLevelM) === 3) return false;
    return !onRim || isRimSummit(surface, cell, { lat, lon, groundM });
  };
  const allCount = cell.patches.length === 0 && cell.coast.classes === COAST.inland;
  const searchRim = (row: number, first: number, end: number): void => {
    for (let column = first; column < end && layer < 0; column++) {
      if ((cell.patches.length > 0 || !isOvertopped(grid, row, column)) && counts(row, column, true))
        keep(grid, row, column);
    }
  };

  for (let row = top | 0; row <= bottom; row++) {
    const first = (row < rim || row >= rows - rim ? right + 1 : Math.min(Math.max(left, rim), right + 1)) | 0;
    const end = Math.max(first, Math.min(right + 1, columns - rim)) | 0;
    searchRim(row, left, first);
    if (first < end) {
      bits ??= summitBits(grid, rim);
      const start = (row * columns) | 0;
      for (let x = nextSet(bits, start, first, end); x < end; x = nextSet(bits, start, x + 1, end)) {
        if (allCount || counts(row, x, false)) keep(grid, row, x);
      }
    }
    searchRim(row, end, right + 1);
  }
}

/** Latitude, longitude and height of each, until the next call. Longitudes lie within `bounds`, so may pass ±180. */
export function summitValuesIn(surface: Surface, bounds: Bounds): Float64Array {
  used = 0;
  const middle = (bounds.west + bounds.east) / 2;
  eachCell(surface, bounds, (cell, box) => {
    const first = used;
    for (let layer = -1; layer < cell.patches.length; layer++) collect(surface, cell, layer, box);
    const turnDeg = Math.round(middle - lonAt(cell, middle));
    if (turnDeg !== 0) for (let at = first; at < used; at += 3) found[at + 1] += turnDeg;
  });
  return found.subarray(0, used);
}

export function summitsIn(surface: Surface, bounds: Bounds): GroundPoint[] {
  const values = summitValuesIn(surface, bounds);
  return Array.from({ length: values.length / 3 }, (_, i) => ({
    lat: values[3 * i],
    lon: values[3 * i + 1],
    groundM: values[3 * i + 2],
  }));
}
