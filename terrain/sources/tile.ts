import { M_PER_DEG } from '../../common/earth.ts';
import { wrap180 } from '../../common/numbers.ts';
import { cellBounds, RANK } from '../cell.ts';
import type { RasterFile, TileFile } from '../formats/format.ts';
import { type Grid, memoryFor, sharedFloat32, sharedInt16, tileLattice, VOID } from '../grid.ts';
import type { Origin, Source } from './source.ts';

/** The least step of at least `thinning` that still ends on the tile's far edge. */
function stepFor(nodes: number, thinning: number): number {
  let step = Math.min(thinning, nodes - 1);
  while ((nodes - 1) % step !== 0) step++;
  return step;
}

export function thinned(grid: Grid, thinning: number): Grid {
  if (thinning === 1) return grid;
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
      const piece = await file.read({ passing: thinning > 1 });
      return { ...piece, grid: thinned(piece.grid, thinning) };
    },
  };
}

/** Nodes this near to where they should be, in pixels, are there. */
const ON_NODE = 0.01;
const MOST_INTERVALS = 3600;

/** The intervals into which a file's nodes cut a degree, if they begin at a whole one and end at or just short of the next. */
function intervalsOf(firstDeg: number, stepDeg: number, nodes: number): number | undefined {
  const intervals = Math.round(1 / stepDeg);
  const fits = Math.abs(firstDeg - Math.round(firstDeg)) / stepDeg + Math.abs(1 / stepDeg - intervals) < ON_NODE;
  return fits && intervals > 4 && intervals <= MOST_INTERVALS && [0, 1].includes(nodes - intervals)
    ? intervals
    : undefined;
}

/** The file as a tile, if it is one. Copernicus tiles lack their south row and east column: the last ones are repeated. */
export function asTile(file: RasterFile): TileFile | undefined {
  const { name, surfaceModel, notes, width, height, wholeMetres } = file;
  const [west, lonStep, shearX, north, shearY, latStep] = file.transform;
  if (file.projection || shearX !== 0 || shearY !== 0 || north > 90.5 || north < -89.5) return undefined;
  const [across, down] = [intervalsOf(west, lonStep, width), intervalsOf(north, -latStep, height)];
  if (!across || !down) return undefined;
  const [rows, columns] = [down + 1, across + 1];
  const bytes = rows * columns * (wholeMetres ? 2 : 4);
  const corner = { south: Math.round(north) - 1, west: wrap180(Math.round(west)) };
  return {
    name,
    surfaceModel,
    notes,
    corner,
    measure: async () => ({ rows, bytes }),
    async read(use) {
      const values = await file.readWindow({ left: 0, top: 0, right: width, bottom: height, stride: 1 });
      if (wholeMetres) for (let at = 0; at < values.length; at++) if (Number.isNaN(values[at])) values[at] = VOID;
      const memory = memoryFor(bytes, use);
      const heights = wholeMetres ? new Int16Array(memory) : new Float32Array(memory);
      for (let row = 0; row < rows; row++) {
        const line = values.subarray(Math.min(row, height - 1) * width).subarray(0, width);
        heights.set(line, row * columns);
        heights[row * columns + across] = line[width - 1];
      }
      const rank = width === columns && height === rows ? RANK.fullTile : RANK.tileWithoutSouthAndEast;
      return { grid: { ...tileLattice(corner.south, corner.west, rows, columns), heights }, rank };
    },
  };
}
