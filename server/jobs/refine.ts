import { setTimeout } from 'node:timers/promises';
import type { Progress } from '../../analysis/context.ts';
import type { Engine } from '../../analysis/engine/engine.ts';
import type { Audience } from '../../study/names.ts';
import type { ResultData } from '../../study/results/result.ts';
import type { Study } from '../../study/schema/study.ts';
import type { LoadedTerrain, TileStamps } from '../../terrain/store.ts';
import { withHeapFor } from '../tight-heap.ts';

const SHORTEST_PAUSE_MS = 1000;

export interface Listener extends Audience {
  signal: AbortSignal;
  preview: boolean;
  onProgress(progress: Progress): void;
  /** Is told of each region that is read, and may throw to stop the work. */
  checkTerrain?(terrain: LoadedTerrain): void;
  /** `tiles` are those that a final result rests on, unless they changed while it was computed. */
  onResult(result: ResultData, final: boolean, tiles?: TileStamps): void;
}

/** A result from the terrain at hand, then better ones while tiles arrive, then the final one. */
export async function refinedResults(engine: Engine, study: Study, id: string, listener: Listener): Promise<void> {
  const { signal, preview, onProgress, onResult, checkTerrain, ...audience } = listener;
  const started = performance.now();
  let tiles: TileStamps | undefined = {};
  const onTerrain = (loaded: LoadedTerrain): void => {
    checkTerrain?.(loaded);
    const changed = Object.entries(loaded.tiles).some(([cell, stamp]) => (tiles?.[cell] ?? stamp) !== stamp);
    tiles = tiles && !changed ? Object.assign(tiles, loaded.tiles) : undefined;
  };
  const watched = { ...audience, signal, onTerrain, onInterim: (result: ResultData) => onResult(result, false) };
  let shown = await withHeapFor(study, () =>
    engine.compute(study, id, { ...watched, preview, onProgress, download: false }),
  );
  const final = preview || !shown.pendingTerrain;
  onResult(shown, final, tiles);
  if (final) return;
  tiles = {};

  // Results along the way take at most a third of the time.
  const pauseMs = Math.max(SHORTEST_PAUSE_MS, 2 * (performance.now() - started));
  const finished = new AbortController();
  const interim = { signal: finished.signal, download: false, onTerrain: checkTerrain };
  let moreTiles = false;

  async function showArrivals(): Promise<never> {
    for (;;) {
      await setTimeout(pauseMs, undefined, interim);
      if (!moreTiles) continue;
      moreTiles = false;
      const result = await engine.compute(study, id, interim);
      if (result.terrain.digest !== shown.terrain.digest) onResult(result, false);
      shown = result;
    }
  }

  // It ends when it is aborted. Any other failure will also strike the final run, which reports it.
  showArrivals().catch(() => {});
  const downloaded = engine.compute(study, id, {
    ...watched,
    onProgress(progress) {
      moreTiles = progress.code === 'stage.download' && progress.done > 0 && progress.done < progress.total;
      onProgress(progress);
    },
  });
  onResult(await downloaded.finally(() => finished.abort()), true, tiles);
}
