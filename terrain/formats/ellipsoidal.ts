import { M_PER_DEG } from '../../common/earth.ts';
import { geoidHeightM } from '../../common/geoid.ts';
import { clamp, wrap180 } from '../../common/numbers.ts';
import { bilinear } from '../grid.ts';
import { type RasterFile, type Window, windowSize } from './format.ts';

/** The geoid is looked up at every so many pixels, and is linear in between. Its own grid is of 28 km. */
const KNOT_SPACING_M = 1000;

/** Turns the heights of a window above the ellipsoid into heights above the sea, in place. */
export function toSeaLevel(
  heightsM: Float32Array,
  window: Window,
  { transform, projection }: Pick<RasterFile, 'transform' | 'projection'>,
): Float32Array {
  const [a, b, c, d, e, f] = transform;
  const { left, top, stride } = window;
  const { rows, columns } = windowSize(window);
  const stepM = Math.hypot(b, e) * stride * (projection ? 1 : M_PER_DEG);
  const every = clamp(Math.floor(KNOT_SPACING_M / stepM), 1, Math.max(rows, columns));
  const [knotRows, knotColumns] = [rows, columns].map((pixels) => Math.floor((pixels - 1) / every) + 2);
  const geoidM = Float32Array.from({ length: knotRows * knotColumns }, (_, at) => {
    const [i, j] = [left + (at % knotColumns) * every * stride, top + Math.floor(at / knotColumns) * every * stride];
    const point = [a + b * i + c * j, d + e * i + f * j];
    const [lon, lat] = projection ? projection.inverse(point) : point;
    return Number.isFinite(lon + lat) ? geoidHeightM(clamp(lat, -90, 90), wrap180(lon)) : Number.NaN;
  });
  for (let row = 0, at = 0; row < rows; row++)
    for (let column = 0; column < columns; column++)
      heightsM[at++] -= bilinear(geoidM, knotColumns, row / every, column / every);
  return heightsM;
}
