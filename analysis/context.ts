import type { LatLon } from '../common/geo.ts';
import type { Explanation } from '../study/results/explanation.ts';
import type { Findings } from '../study/results/result.ts';
import type { Study } from '../study/schema/study.ts';
import type { TerrainSnapshot } from '../terrain/snapshot.ts';
import type { Terrain, TerrainRegion } from '../terrain/types.ts';
import type { Task } from './task.ts';

/** A loaded region: sample it here, or pass it to `Context.run` for the workers to sample. */
export interface Ground extends Terrain {
  snapshot: TerrainSnapshot;
}

export interface Progress {
  stage: string;
  done: number;
  total: number;
}

/** All that an analysis may use besides its own request. */
export interface Context {
  study: Study;
  /** A picture is wanted at once, while the user drags: be coarse. */
  preview: boolean;
  signal: AbortSignal;
  /** Loads terrain. Its sources, digest and warnings go into the result without further ado. */
  ground(region: TerrainRegion): Promise<Ground>;
  /** Runs a task once for each item, on the workers, and gives the outputs in the order of the items. */
  run<Shared, Item, Output>(
    task: Task<Shared, Item, Output>,
    batch: { stage: string; ground: Ground; shared: Shared; items: Item[]; light?: boolean },
  ): Promise<Output[]>;
  /** Keeps a costly value between jobs, in a bounded cache. `key` must hold every input but the terrain. */
  remember<Value>(
    key: unknown,
    ground: Ground,
    make: () => Promise<Value>,
    sizeBytes: (value: Value) => number,
  ): Promise<Value>;
}

/** What each kind's `index.ts` exports. */
export interface Kind<Request> {
  run(request: Request, context: Context): Promise<Findings>;
  explain(request: Request, places: LatLon[], context: Context): Promise<Explanation[]>;
}
