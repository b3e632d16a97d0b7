import { M_PER_DEG } from '../../common/earth.ts';
import type { Bounds } from '../../common/geo.ts';
import { RAD_PER_DEG } from '../../common/numbers.ts';
import { type Window, windowSize } from '../formats/format.ts';
import { bilinear, type Grid, type Lattice, latOfRow, lonOfColumn, sharedFloat32 } from '../grid.ts';
import type { Mosaic } from './mosaic.ts';

/** Places are projected exactly about this far apart, and linearly in between: the error is about a centimetre. */
const KNOT_SPACING_M = 600;

/** A lattice of nearly square steps over a box, with a border of two nodes. Its rows are the same in every cell. */
export function latticeOver(box: Bounds, spacingM: number): Lattice {
  const rowsPerDeg = Math.ceil(M_PER_DEG / spacingM);
  const middleLat = Math.floor((box.south + box.north) / 2) + 0.5;
  const columnsPerDeg = Math.max(60, Math.ceil(rowsPerDeg * Math.cos(middleLat * RAD_PER_DEG)));
  const [top, left] = [Math.ceil(box.north * rowsPerDeg) + 2, Math.floor(box.west * columnsPerDeg) - 2];
  return {
    north: top / rowsPerDeg,
    west: left / columnsPerDeg,
    rowsPerDeg,
    columnsPerDeg,
    rows: top - Math.floor(box.south * rowsPerDeg) + 3,
    columns: Math.ceil(box.east * columnsPerDeg) - left + 3,
  };
}

/** The mosaic's column and row at every `every`th node of a lattice. */
interface Knots {
  every: number;
  columns: number;
  x: Float64Array;
  y: Float64Array;
}

function projectKnots(mosaic: Mosaic, lattice: Lattice): Knots {
  const every = Math.max(1, Math.floor((KNOT_SPACING_M * lattice.rowsPerDeg) / M_PER_DEG));
  const [rows, columns] = [lattice.rows, lattice.columns].map((nodes) => Math.floor((nodes - 1) / every) + 2);
  const knots = { every, columns, x: new Float64Array(rows * columns), y: new Float64Array(rows * columns) };
  for (let at = 0; at < rows * columns; at++) {
    const lat = Math.max(-90, Math.min(90, latOfRow(lattice, every * Math.floor(at / columns))));
    [knots.x[at], knots.y[at]] = mosaic.pixelOf(lat, lonOfColumn(lattice, every * (at % columns)));
  }
  return knots;
}

/** The pixels around the knots, out to one beyond the files. */
function windowAround(mosaic: Mosaic, { x, y }: Knots, stride: number): Window | undefined {
  const span = (values: Float64Array): number[] => {
    const sorted = values.filter(Number.isFinite).sort();
    return [Math.floor(sorted[0] / stride) * stride, (Math.ceil(sorted[sorted.length - 1] / stride) + 1) * stride + 1];
  };
  const [[left, right], [top, bottom]] = [span(x), span(y)];
  const parts = mosaic.within({ left, top, right, bottom, stride }).map(({ part }) => part);
  if (parts.length === 0) return undefined;
  return {
    left: Math.min(...parts.map((part) => part.left)) - stride,
    top: Math.min(...parts.map((part) => part.top)) - stride,
    right: Math.max(...parts.map((part) => part.right)) + stride,
    bottom: Math.max(...parts.map((part) => part.bottom)) + stride,
    stride,
  };
}

/** Resamples a projected or turned mosaic, bilinearly, from every `stride`th of its rows and columns. */
export async function resample(mosaic: Mosaic, lattice: Lattice, stride: number): Promise<Grid | undefined> {
  const knots = projectKnots(mosaic, lattice);
  const window = windowAround(mosaic, knots, stride);
  if (!window) return undefined;
  const size = windowSize(window);
  const pixels = await mosaic.read(window, new Float32Array(size.rows * size.columns));
  const heights = sharedFloat32(lattice.rows * lattice.columns).fill(Number.NaN);
  for (let row = 0, at = 0; row < lattice.rows; row++) {
    for (let column = 0; column < lattice.columns; column++, at++) {
      const x = (bilinear(knots.x, knots.columns, row / knots.every, column / knots.every) - window.left) / stride;
      const y = (bilinear(knots.y, knots.columns, row / knots.every, column / knots.every) - window.top) / stride;
      if (!(x >= 0 && x < size.columns - 1 && y >= 0 && y < size.rows - 1)) continue;
      const heightM = bilinear(pixels, size.columns, y, x);
      // In the outer half of the last pixel, that pixel alone counts.
      heights[at] = Number.isNaN(heightM) ? pixels[Math.round(y) * size.columns + Math.round(x)] : heightM;
    }
  }
  return { ...lattice, heights, spacingM: mosaic.spacingM * stride };
}
