import envPaths from 'env-paths';
import type { Dataset } from './sources/copernicus.ts';

export interface TerrainOptions {
  /** Elevation files or folders. The first wins. */
  demPaths?: string[];
  /** The EPSG code of those among them that name no coordinate system, such as `EPSG:27700`. */
  demCrs?: string;
  /** A server's data folder. The elevation files that were added there are used too, in their order. */
  dataDir?: string;
  /** No request leaves the machine. `RLOS_OFFLINE=1` sets it, unless it is given here. */
  offline?: boolean;
  /** Where downloaded tiles are kept: by default `RLOS_CACHE_DIR`, or the user's cache folder. */
  cacheDir?: string;
  /** A folder with the layout of the Copernicus buckets, or a template with `{name}`: by default `RLOS_TILE_URL`. */
  tileUrl?: string;
  dataset?: Dataset;
  /** For decoded tiles. A region that needs more is thinned. */
  memoryBytes?: number;
  /** A download fails when the server has sent nothing for this long, or next to nothing. */
  stallMs?: number;
  /** Before the first retry of a download. It doubles for each further one. */
  retryMs?: number;
}

export type Settings = Required<TerrainOptions>;

export function settingsOf(options: TerrainOptions): Settings {
  const { RLOS_OFFLINE = '', RLOS_CACHE_DIR, RLOS_TILE_URL } = process.env;
  return {
    demPaths: options.demPaths ?? [],
    demCrs: options.demCrs ?? '',
    dataDir: options.dataDir ?? '',
    offline: options.offline ?? !['', '0', 'false', 'no', 'off'].includes(RLOS_OFFLINE.toLowerCase()),
    cacheDir: options.cacheDir || RLOS_CACHE_DIR || envPaths('rlos', { suffix: '' }).cache,
    tileUrl: options.tileUrl || RLOS_TILE_URL || 'https://copernicus-dem-{metres}m.s3.amazonaws.com',
    dataset: options.dataset ?? 'glo-90',
    memoryBytes: options.memoryBytes ?? 480 * 2 ** 20,
    stallMs: options.stallMs ?? 12_000,
    retryMs: options.retryMs ?? 500,
  };
}
