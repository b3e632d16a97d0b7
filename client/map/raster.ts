/** Fields come in equal steps of latitude, and the map is Mercator: each row of a picture looks up its own latitude. */
import type { Bounds, LatLon } from '../../common/geo.ts';
import { clamp, DEG_PER_RAD, RAD_PER_DEG, wrap180, wrap360 } from '../../common/numbers.ts';
import type { RasterInfo } from '../../study/api.ts';

const MERCATOR_LIMIT_DEG = 85.05;
/** Every graphics card takes a texture of this size. */
const LARGEST_SIDE = 4096;
const RANGE_SAMPLES = 5000;

/** Viridis, which keeps its order for colour-blind eyes and in grey. */
export const RAMP = [
  [68, 1, 84],
  [59, 82, 139],
  [33, 145, 140],
  [94, 201, 98],
  [253, 231, 37],
];

export type Range = [low: number, high: number];

export interface Picture {
  width: number;
  height: number;
  rgba: Uint8ClampedArray<ArrayBuffer>;
  bounds: Bounds;
}

const mercatorY = (lat: number): number => Math.asinh(Math.tan(lat * RAD_PER_DEG));

function rowAt({ bounds: { north, south }, height }: RasterInfo<unknown>, lat: number): number {
  return Math.floor(((north - lat) / (north - south)) * height);
}

/** NaN where the field has no value. */
export function valueAt(raster: RasterInfo<unknown>, values: Float32Array, { lat, lon }: LatLon): number {
  const { west, east } = raster.bounds;
  const row = rowAt(raster, lat);
  const column = Math.floor((wrap360(lon - west) / (east - west)) * raster.width);
  return row < 0 || row >= raster.height || column >= raster.width ? Number.NaN : values[row * raster.width + column];
}

/** Round ends for the colour scale, which leave out the few most extreme values. */
export function rangeOf(values: Float32Array): Range {
  // A field may have a value at only a few sites, which a stride over all its cells would miss.
  let [count, seen] = [0, 0];
  for (const value of values) if (Number.isFinite(value)) count++;
  const step = Math.ceil(count / RANGE_SAMPLES) | 1;
  const sample = values.filter((value) => Number.isFinite(value) && seen++ % step === 0).sort();
  if (sample.length === 0) return [0, 1];
  const [low, high] = [0.02, 0.98].map((share) => sample[Math.floor(share * sample.length)]);
  if (low === high) return [Math.floor(low) - 1, Math.ceil(high)];
  const unit = 10 ** Math.floor(Math.log10((high - low) / 2));
  return [Math.floor(low / unit) * unit, Math.ceil(high / unit) * unit];
}

export function warp(raster: RasterInfo<unknown>, values: Float32Array, [low, high]: Range): Picture {
  const { west, east } = raster.bounds;
  const north = Math.min(raster.bounds.north, MERCATOR_LIMIT_DEG);
  const south = Math.max(raster.bounds.south, -MERCATOR_LIMIT_DEG);
  const [top, bottom] = [mercatorY(north), mercatorY(south)];
  const width = Math.min(raster.width, LARGEST_SIDE);
  // Twice the rows, so that none is skipped where the map squeezes them.
  const height = Math.min(2 * raster.height, LARGEST_SIDE);
  const rgba = new Uint8ClampedArray(4 * width * height);

  for (let y = 0; y < height; y++) {
    const lat = Math.atan(Math.sinh(top + ((bottom - top) * (y + 0.5)) / height)) * DEG_PER_RAD;
    const rowStart = rowAt(raster, lat) * raster.width;
    for (let x = 0; x < width; x++) {
      const value = values[rowStart + Math.floor(((x + 0.5) * raster.width) / width)];
      if (!Number.isFinite(value)) continue;
      const along = clamp((value - low) / (high - low), 0, 0.9999) * (RAMP.length - 1);
      const stop = Math.floor(along);
      const at = 4 * (y * width + x);
      for (let c = 0; c < 3; c++) rgba[at + c] = RAMP[stop][c] + (along - stop) * (RAMP[stop + 1][c] - RAMP[stop][c]);
      rgba[at + 3] = 255;
    }
  }

  const middle = (west + east) / 2;
  const shift = wrap180(middle) - middle;
  return { width, height, rgba, bounds: { north, south, west: west + shift, east: east + shift } };
}
