import { setImmediate } from 'node:timers/promises';
import { openSnapshot, type TerrainSnapshot } from '../../terrain/snapshot.ts';
import type { Task } from '../context.ts';

/** The items of one task, with what they share. */
export interface Batch {
  name: string;
  snapshot: TerrainSnapshot;
  shared: unknown;
  items: unknown[];
  /** A preview's batch goes ahead of the others. */
  urgent: boolean;
  /** It is done sooner in one thread than workers can start and warm up. */
  light?: boolean;
}

/** Runs batches: in this thread (`inlineRunner`), or on the server's worker pool. */
export interface Runner {
  run(batch: Batch, signal: AbortSignal, onItemDone: () => void): Promise<unknown[]>;
}

const MODULES: Record<string, () => Promise<Record<string, unknown>>> = {
  victims: () => import('../coupling/victim-tasks.ts'),
  ground: () => import('../sweep/ground/tasks.ts'),
  air: () => import('../sweep/air/tasks.ts'),
  sum: () => import('../sweep/sum/tasks.ts'),
  border: () => import('../sweep/border/tasks.ts'),
  coverage: () => import('../kinds/coverage/tasks.ts'),
  link: () => import('../kinds/link/tasks.ts'),
  siting: () => import('../kinds/siting/tasks.ts'),
  'free-area': () => import('../kinds/free-area/tasks.ts'),
  limits: () => import('../kinds/limits/tasks.ts'),
  statistics: () => import('../kinds/statistics/tasks.ts'),
  channels: () => import('../kinds/channels/tasks.ts'),
};

/** The module that a kind with none of its own is likely to need first. */
const FIRST_MODULES: Record<string, string> = {
  zone: 'ground',
  agreement: 'ground',
  exposure: 'ground',
  assessment: 'victims',
  trigger: 'border',
};

/** Takes a module or a kind. A worker may call this ahead of its first batch, while terrain loads. */
export async function loadTasks(module: string): Promise<Record<string, unknown>> {
  return (await MODULES[FIRST_MODULES[module] ?? module]?.()) ?? {};
}

/** The function that turns each item of a batch into its output, in the calling thread. */
export async function prepareBatch(
  batch: Pick<Batch, 'name' | 'snapshot' | 'shared'>,
): Promise<(item: unknown) => unknown> {
  const [module, name] = batch.name.split('/');
  const task = (await loadTasks(module))[name] as Task<unknown, unknown, unknown>;
  return task.prepare(batch.shared, openSnapshot(batch.snapshot));
}

export const inlineRunner: Runner = {
  async run(batch, signal, onItemDone) {
    // The clone makes a task that is not plain data fail here as it would on a worker.
    const work = await prepareBatch({ ...batch, shared: structuredClone(batch.shared) });
    const outputs: unknown[] = [];
    for (const item of batch.items) {
      signal.throwIfAborted();
      outputs.push(work(item));
      onItemDone();
      await setImmediate();
    }
    return outputs;
  },
};
