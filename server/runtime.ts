import { availableParallelism, totalmem } from 'node:os';
import type { Machine } from '../analysis/context.ts';
import type { Engine } from '../analysis/engine/engine.ts';
import type { Runner } from '../analysis/engine/task-host.ts';
import type { AnalysisKind } from '../study/schema/study.ts';
import type { TerrainOptions, TerrainStore } from '../terrain/store.ts';
import { WorkerPool } from './pool/pool.ts';

export interface RuntimeOptions extends TerrainOptions {
  /** One a core by default, up to 16. */
  workers?: number;
  /** A job that would need more is refused. By default, all that the machine or its container has. */
  memoryMiB?: number;
  /** Keeps one more worker for previews alone. */
  previews?: boolean;
  /** Starts the workers only when there is work for them. */
  lazy?: boolean;
}

/** The terrain, the workers and the engine that uses them. */
export interface Runtime {
  engine: Engine;
  store: TerrainStore;
  runner: Runner;
  workers: number;
  machine: Machine;
  /** Has the workers load the code of these kinds of analysis now, while the terrain loads. */
  preload(kinds: AnalysisKind[]): void;
  close(): Promise<void>;
}

export async function openRuntime(options: RuntimeOptions = {}): Promise<Runtime> {
  const { workers = Math.min(availableParallelism(), 16), memoryMiB, previews, lazy, ...terrain } = options;
  if (!Number.isInteger(workers) || workers < 1) throw new RangeError(`${workers} is not a number of workers.`);
  const runner = new WorkerPool({ workers, reserve: previews });
  // The threads boot while this one loads the engine and the terrain.
  if (!lazy) runner.start();
  const [{ Engine }, { TerrainStore }] = await Promise.all([
    import('../analysis/engine/engine.ts'),
    import('../terrain/store.ts'),
  ]);
  const store = new TerrainStore(terrain);
  const memoryBytes = memoryMiB ? memoryMiB * 2 ** 20 : Math.min(totalmem(), process.constrainedMemory() || Infinity);
  const machine = { memoryBytes, workers };
  return {
    engine: new Engine({ store, runner, machine }),
    store,
    runner,
    workers,
    machine,
    preload: (kinds) => runner.preload(kinds),
    close: () => runner.close(),
  };
}
