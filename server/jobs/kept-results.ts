import { randomUUID } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import type { ResultData } from '../../study/results/result.ts';
import { SERVER_LIMITS } from '../limits.ts';

/** Recent results, for the page to fetch their rasters. */
export class KeptResults {
  readonly #results = new LRUCache<string, ResultData>({ max: 256, maxSize: SERVER_LIMITS.keptResultBytes });
  /** Apart, so that a long drag does not push out the finished results. */
  readonly #previews = new LRUCache<string, ResultData>({ max: 32, maxSize: SERVER_LIMITS.keptResultBytes / 4 });

  /** Gives the key under which it is kept. */
  keep(result: ResultData, key: string = randomUUID()): string {
    const rasters = result.rasters ?? [];
    const cache = result.preview ? this.#previews : this.#results;
    // A guess: a raster holds on to the field that it samples, and a feature or a row to some hundred bytes.
    const cells = rasters.reduce((sum, { width, height }) => sum + width * height, 0);
    const rows = (result.tables ?? []).reduce((sum, table) => sum + table.rows.length, result.features.length);
    cache.set(key, result, { size: Math.min(2 ** 20 + 8 * cells + 500 * rows, cache.maxSize / 4) });
    return key;
  }

  get(key: string): ResultData | undefined {
    return this.#results.get(key) ?? this.#previews.get(key);
  }
}
