import type { Bounds } from '../../common/geo.ts';
import { highestInSquares } from '../bands.ts';
import { type Cell, type IndexedGrid, RANK } from '../cell.ts';
import { indexOf, type Level, READY } from './grid-index.ts';
import type { Surface } from './surface.ts';

/** The most values read along each side of a box. */
const MOST_PER_SIDE = 8;

/** Calls `visit` for each loaded cell that the box touches, with the box in that cell's longitudes. */
export function eachCell(surface: Surface, box: Bounds, visit: (cell: Cell, box: Bounds) => void): void {
  const wholeTurn = box.east - box.west >= 360;
  const first = wholeTurn ? -180 : Math.ceil(box.west) - 1;
  const last = wholeTurn ? 179 : Math.floor(box.east);
  for (let south = Math.max(-90, Math.ceil(box.south) - 1); south <= Math.min(box.north, 89); south++) {
    for (let west = first; west <= last; west++) {
      const cell = surface.cell(south, west);
      if (!cell) continue;
      visit(cell, {
        south: Math.max(box.south, south),
        north: Math.min(box.north, south + 1),
        west: wholeTurn ? cell.west : Math.max(box.west, west) + cell.west - west,
        east: wholeTurn ? cell.west + 1 : Math.min(box.east, west + 1) + cell.west - west,
      });
    }
  }
}

function reduce(from: Level, to: Level): void {
  highestInSquares(from.highestM, from.columns, to.shift - from.shift === 2 ? 4 : 2, to.highestM);
}

function nodesOf({ rows, columns, heights }: IndexedGrid): Level {
  return { shift: 0, rows, columns, highestM: heights };
}

function levelFor(grid: IndexedGrid, span: number): Level {
  if (span <= MOST_PER_SIDE) return nodesOf(grid);
  const { ready, levels } = indexOf(grid);
  if (Atomics.load(ready, READY.pyramid) === 0) {
    for (let i = 0; i < levels.length; i++) reduce(i === 0 ? nodesOf(grid) : levels[i - 1], levels[i]);
    Atomics.store(ready, READY.pyramid, 1);
  }
  let level = 0;
  while (level < levels.length - 1 && span >> levels[level].shift >= MOST_PER_SIDE) level++;
  return levels[level];
}

function highestInGrid(grid: IndexedGrid, box: Bounds): number {
  const top = Math.max(0, Math.floor((grid.north - box.north) * grid.rowsPerDeg));
  const bottom = Math.min(grid.rows - 1, Math.ceil((grid.north - box.south) * grid.rowsPerDeg));
  const left = Math.max(0, Math.floor((box.west - grid.west) * grid.columnsPerDeg));
  const right = Math.min(grid.columns - 1, Math.ceil((box.east - grid.west) * grid.columnsPerDeg));
  let highest = Number.NEGATIVE_INFINITY;
  if (top > bottom || left > right) return highest;
  const { shift, columns, highestM } = levelFor(grid, Math.max(bottom - top, right - left));
  const width = (right >> shift) - (left >> shift) + 1;
  const end = ((bottom >> shift) + 1) * columns;
  for (let first = ((top >> shift) * columns + (left >> shift)) | 0; first < end; first += columns) {
    for (let at = first; at < first + width; at++) if (highestM[at] > highest) highest = highestM[at];
  }
  return highest;
}

/** The highest node of the tiles that meet this one, along the stretch of its edges that the box leads up to. */
function highestOnEdges(surface: Surface, { tile, south, west }: Cell, box: Bounds): number {
  const latStep = 1 / tile.rowsPerDeg;
  const lonStep = 1 / tile.columnsPerDeg;
  let highest = Number.NEGATIVE_INFINITY;
  const isClear = (low: number, high: number, edge: number, step: number): boolean =>
    low - step > edge && high + step < edge + 1;
  if (isClear(box.south, box.north, south, latStep) && isClear(box.west, box.east, west, lonStep)) return highest;
  const reach = {
    south: Math.max(box.south - latStep, south),
    north: Math.min(box.north + latStep, south + 1),
    west: Math.max(box.west - lonStep, west),
    east: Math.min(box.east + lonStep, west + 1),
  };
  // A neighbour with wider columns leads up to the corners from farther away.
  for (const other of [surface.cell(south - 1, west), surface.cell(south + 1, west)]) {
    const otherStep = other && other.rank !== RANK.coarse ? 1 / other.tile.columnsPerDeg : 0;
    if (box.west - otherStep < west) reach.west = west;
    if (box.east + otherStep > west + 1) reach.east = west + 1;
  }
  eachCell(surface, reach, (other, part) => {
    if (other.tile === tile || other.rank === RANK.coarse) return;
    highest = Math.max(highest, highestInGrid(other.tile, part));
  });
  return highest;
}

function highestInCell(surface: Surface, cell: Cell, box: Bounds): number {
  let highest = highestInGrid(cell.tile, box);
  for (const patch of cell.patches) highest = Math.max(highest, highestInGrid(patch, box));
  return cell.rank === RANK.coarse ? highest : Math.max(highest, highestOnEdges(surface, cell, box));
}

/** −Infinity if no part of the box is loaded. */
export function highestIn(surface: Surface, bounds: Bounds): number {
  const { south, north, west, east } = bounds;
  const home = surface.owner(south, west);
  if (home && south > home.south && north < home.south + 1 && west > home.west && east < home.west + 1)
    return highestInCell(surface, home, bounds);
  let highest = Number.NEGATIVE_INFINITY;
  eachCell(surface, bounds, (cell, box) => {
    highest = Math.max(highest, highestInCell(surface, cell, box));
  });
  return highest;
}
