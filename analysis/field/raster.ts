import { KM_PER_DEG } from '../../common/earth.ts';
import type { Bounds } from '../../common/geo.ts';
import { boundsOf, type Frame, project } from '../../common/geometry/frame.ts';
import { RAD_PER_DEG } from '../../common/numbers.ts';
import type { Value } from '../../messages/values.ts';
import type { Raster } from '../../study/results/result.ts';
import { type Grid, nodeAt, valueAt } from '../sweep/grid.ts';

const MOST_PIXELS_A_SIDE = 4096;
/** Pixels between exactly projected ones. */
const KNOT_SPACING = 32;

/** What a raster's values are made from, as plain data that can pass to another thread. */
export type RasterSource = Sampling | Float32Array;
type Sampling = Pick<Raster, 'bounds' | 'width' | 'height'> & { grid: Grid };

const samplings = new WeakMap<Raster['values'], Sampling>();

export function sourceOf({ values }: Pick<Raster, 'values'>): RasterSource {
  return samplings.get(values) ?? values();
}

export function valuesOf(source: RasterSource): Float32Array {
  return 'grid' in source ? resample(source) : source;
}

/** A grid resampled to latitude and longitude, by the nearest node. */
export function rasterOf(grid: Grid, about: Pick<Raster<Value>, 'id' | 'title' | 'unit'>): Raster<Value> {
  const { frame } = grid;
  const bounds = boundsOf(frame);
  const pixels = (spanKm: number): number => Math.min(MOST_PIXELS_A_SIDE, Math.ceil(spanKm / frame.cellKm));
  const height = pixels((bounds.north - bounds.south) * KM_PER_DEG);
  const widestLat = Math.min(Math.abs(frame.centre.lat), 90 - (frame.rows * frame.cellKm) / KM_PER_DEG / 4);
  const width = pixels((bounds.east - bounds.west) * KM_PER_DEG * Math.cos(widestLat * RAD_PER_DEG));
  const sampling = { grid, bounds, width, height };
  const values = (): Float32Array => resample(sampling);
  samplings.set(values, sampling);
  return { ...about, bounds, width, height, values };
}

function resample({ grid, bounds, width, height }: Sampling): Float32Array {
  const values = new Float32Array(width * height);
  const knotRow = (row: number): number[][] => knots(grid.frame, bounds, width, (row + 0.5) / height);
  let below = knotRow(0);
  for (let top = 0; top < height - 1; top += KNOT_SPACING) {
    const bottom = Math.min(top + KNOT_SPACING, height - 1);
    const above = below;
    below = knotRow(bottom);
    for (let row = top; row <= bottom; row++) {
      const down = (row - top) / (bottom - top);
      const xs = above.map(([x], k) => x + down * (below[k][0] - x));
      const ys = above.map(([, y], k) => y + down * (below[k][1] - y));
      for (let column = 0; column < width; column++) {
        const k = Math.floor(column / KNOT_SPACING);
        const across = column / KNOT_SPACING - k;
        const node = nodeAt(grid.frame, xs[k] + across * (xs[k + 1] - xs[k]), ys[k] + across * (ys[k + 1] - ys[k]));
        values[row * width + column] = node < 0 ? Number.NaN : valueAt(grid, node);
      }
    }
  }
  return values;
}

function knots(frame: Frame, bounds: Bounds, width: number, shareDown: number): number[][] {
  const lat = bounds.north - shareDown * (bounds.north - bounds.south);
  return Array.from({ length: Math.floor(width / KNOT_SPACING) + 2 }, (_, k) =>
    project(frame, { lat, lon: bounds.west + ((k * KNOT_SPACING + 0.5) / width) * (bounds.east - bounds.west) }),
  );
}
