import { setImmediate } from 'node:timers/promises';
import { openSnapshot } from '../../terrain/snapshot.ts';
import type { Batch, Runner, Task } from '../task.ts';

const MODULES: Record<string, () => Promise<Record<string, unknown>>> = {
  coverage: () => import('../kinds/coverage/tasks.ts'),
  zone: () => import('../sweep/ground/tasks.ts'),
  'air-zone': () => import('../sweep/air/tasks.ts'),
  link: () => import('../kinds/link/tasks.ts'),
  assessment: () => import('../coupling/tasks.ts'),
  exposure: () => import('../sweep/sum/tasks.ts'),
  trigger: () => import('../sweep/border/tasks.ts'),
  siting: () => import('../kinds/siting/tasks.ts'),
  'free-area': () => import('../kinds/free-area/tasks.ts'),
  limits: () => import('../kinds/limits/tasks.ts'),
};

/** A worker may call this ahead of its first batch, while terrain loads. */
export async function loadTasks(module: string): Promise<Record<string, unknown>> {
  return (await MODULES[module]?.()) ?? {};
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
