import { cellBounds } from '../cell.ts';
import type { TileFile } from '../formats/format.ts';
import { type Grid, M_PER_DEG, sharedFloat32, sharedInt16, tileLattice } from '../grid.ts';
import type { Origin, Source } from './source.ts';

/** The least step of at least `thinning` that still ends on the tile's far edge. */
function stepFor(nodes: number, thinning: number): number {
  let step = Math.min(thinning, nodes - 1);
  while ((nodes - 1) % step !== 0) step++;
  return step;
}

function thinTile(grid: Grid, thinning: number): Grid {
  const [rowStep, columnStep] = [stepFor(grid.rows, thinning), stepFor(grid.columns, thinning)];
  const [rows, columns] = [(grid.rows - 1) / rowStep + 1, (grid.columns - 1) / columnStep + 1];
  const heights = (grid.heights instanceof Int16Array ? sharedInt16 : sharedFloat32)(rows * columns);
  for (let row = 0, at = 0; row < rows; row++) {
    const first = row * rowStep * grid.columns;
    for (let column = 0; column < columns; column++) heights[at++] = grid.heights[first + column * columnStep];
  }
  return { ...tileLattice(grid.north - 1, grid.west, rows, columns), heights };
}

export function tileSource(file: TileFile, origin: Origin, stamp: string): Source {
  return {
    origin,
    label: file.name,
    stamp,
    corner: file.corner,
    extents: [cellBounds(file.corner)],
    async measure() {
      const { rows, bytes } = await file.measure();
      return { spacingM: M_PER_DEG / (rows - 1), bytes, whole: true };
    },
    async read(_, thinning) {
      const piece = await file.read();
      return thinning === 1 ? piece : { ...piece, grid: thinTile(piece.grid, thinning) };
    },
  };
}
