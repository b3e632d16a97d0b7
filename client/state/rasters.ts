import { signal } from '@preact/signals';
import type { RasterInfo, ResultDataReply } from '../../study/api.ts';
import { Refusal, request } from '../api.ts';
import { attempt } from './notices.ts';
import { rerun, results } from './runs.ts';

const loaded = new WeakMap<RasterInfo<unknown>, Float32Array | undefined>();
const arrivals = signal(0);
/** Results that were run again because the server had dropped them: once each, or a full server would loop. */
const renewed = new Set<string>();

async function load(result: ResultDataReply, raster: RasterInfo<unknown>): Promise<void> {
  try {
    const response = await request(`/results/${result.key}/rasters/${encodeURIComponent(raster.id)}`);
    loaded.set(raster, new Float32Array(await response.arrayBuffer()));
    renewed.delete(result.id);
    arrivals.value++;
  } catch (error) {
    if (results.peek()[result.id] !== result) return;
    if (!(error instanceof Refusal && error.status === 404) || renewed.has(result.id)) throw error;
    renewed.add(result.id);
    rerun([result.id]);
  }
}

/** A raster's values if they are here. The first call asks for them, and whatever called is run again on arrival. */
export function rasterValues(result: ResultDataReply, raster: RasterInfo<unknown>): Float32Array | undefined {
  void arrivals.value;
  if (!loaded.has(raster)) {
    loaded.set(raster, undefined);
    void attempt(() => load(result, raster));
  }
  return loaded.get(raster);
}
