import { LRUCache } from 'lru-cache';
import type { RasterSource } from '../../analysis/field/raster.ts';
import { sumOf } from '../../common/numbers.ts';
import { SERVER_LIMITS } from '../limits.ts';

/** The rasters of one result, by their ids. */
export interface ResultRasters {
  key: string;
  preview: boolean;
  sources: Map<string, RasterSource>;
}

/** What the rasters of recent results are made from, for the page to fetch them. */
export class KeptRasters {
  readonly #results = new LRUCache<string, ResultRasters>({ max: 256, maxSize: SERVER_LIMITS.keptResultBytes });
  /** Apart, so that a long drag does not push out the finished results. */
  readonly #previews = new LRUCache<string, ResultRasters>({ max: 32, maxSize: SERVER_LIMITS.keptResultBytes / 4 });

  keep(rasters: ResultRasters): void {
    const cache = rasters.preview ? this.#previews : this.#results;
    const bytes = sumOf(rasters.sources.values(), (one) => ('grid' in one ? one.grid.codes : one).byteLength);
    cache.set(rasters.key, rasters, { size: Math.min(1 + bytes, cache.maxSize / 4) });
  }

  get(key: string, id: string): RasterSource | undefined {
    return (this.#results.get(key) ?? this.#previews.get(key))?.sources.get(id);
  }
}
