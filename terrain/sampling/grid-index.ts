import type { IndexedGrid } from '../cell.ts';
import { type Grid, type Lattice, spacingOf } from '../grid.ts';

/** The greatest heights in squares of `2 ** shift` nodes a side. */
export interface Level {
  shift: number;
  rows: number;
  columns: number;
  highestM: Grid['heights'];
}

/** Views of a grid's `index`. Threads may race to fill a part: they write the same values, then raise its flag. */
export interface GridIndex {
  ready: Int32Array;
  levels: Level[];
  /** A bit for each node. */
  summits: Int32Array;
}

export const READY = { pyramid: 0, summits: 1 } as const;
const FLAGS = 2;
const FIRST_SHIFT = 2;

function levelShapes({ rows, columns }: Lattice): Omit<Level, 'highestM'>[] {
  const shapes = [];
  for (let shift = FIRST_SHIFT; ; shift++) {
    const shape = { shift, rows: ((rows - 1) >> shift) + 1, columns: ((columns - 1) >> shift) + 1 };
    shapes.push(shape);
    if (shape.rows === 1 && shape.columns === 1) return shapes;
  }
}

const summitWords = ({ rows, columns }: Lattice): number => Math.ceil((rows * columns) / 32);

export function withIndex(grid: Grid): IndexedGrid {
  const words = levelShapes(grid).reduce((sum, { rows, columns }) => sum + rows * columns, FLAGS + summitWords(grid));
  // Naming each field gives all grids one shape, which keeps the sampling loops monomorphic.
  const { north, west, rowsPerDeg, columnsPerDeg, rows, columns, heights } = grid;
  const index = new SharedArrayBuffer(4 * words);
  return { north, west, rowsPerDeg, columnsPerDeg, rows, columns, heights, spacingM: spacingOf(grid), index };
}

const views = new WeakMap<IndexedGrid, GridIndex>();

export function indexOf(grid: IndexedGrid): GridIndex {
  let index = views.get(grid);
  if (!index) {
    let word = FLAGS + summitWords(grid);
    const levels = levelShapes(grid).map((shape) => {
      const highestM = new Float32Array(grid.index, 4 * word, shape.rows * shape.columns);
      word += highestM.length;
      return { ...shape, highestM };
    });
    const summits = new Int32Array(grid.index, 4 * FLAGS, summitWords(grid));
    index = { ready: new Int32Array(grid.index, 0, FLAGS), levels, summits };
    views.set(grid, index);
  }
  return index;
}
