import type { Bounds } from '../common/geo.ts';
import { DEG_PER_RAD } from '../common/numbers.ts';
import { reliefHeightM } from './relief.ts';

const SIZE = 256;

/** Below this zoom a tile spans too many cells to read, and the built-in relief is about as fine as its pixels. */
export const LEAST_FINE_ZOOM = 7;

/** A tile of the Web Mercator pyramid; y counts from the north. */
export interface MapTile {
  z: number;
  x: number;
  y: number;
}

const lonAt = ({ z, x }: MapTile, share: number): number => (360 * (x + share)) / 2 ** z - 180;
const latAt = ({ z, y }: MapTile, share: number): number =>
  Math.atan(Math.sinh(Math.PI * (1 - (2 * (y + share)) / 2 ** z))) * DEG_PER_RAD;

export function mapTileBounds(tile: MapTile): Bounds {
  return { south: latAt(tile, 1), north: latAt(tile, 0), west: lonAt(tile, 0), east: lonAt(tile, 1) };
}

/** The heights at the centres of the tile's pixels, north row first. */
export function mapTileHeights(tile: MapTile, heightM = reliefHeightM): Float32Array {
  const heights = new Float32Array(SIZE * SIZE);
  const lons = Float64Array.from({ length: SIZE }, (_, column) => lonAt(tile, (column + 0.5) / SIZE));
  for (let row = 0; row < SIZE; row++) {
    const lat = latAt(tile, (row + 0.5) / SIZE);
    for (let column = 0; column < SIZE; column++) heights[row * SIZE + column] = heightM(lat, lons[column]);
  }
  return heights;
}
