import { toFailure } from './failure.ts';
import type { Setup, WorkerReply, WorkerRequest } from './messages.ts';

/** How long a worker stays on one slice. It bounds the wait of other jobs, and of a cancellation. */
const TURN_MS = 25;

type Work = (item: unknown) => unknown;

/** The worker's side of the pool. */
export function hostTasks(prepare: (setup: Setup) => Promise<Work>): (request: WorkerRequest) => Promise<WorkerReply> {
  const prepared = new Map<number, Work>();

  return async ({ release, slice }) => {
    for (const batch of release) prepared.delete(batch);
    if (!slice) return { outputs: [] };
    try {
      if (slice.setup) prepared.set(slice.batch, await prepare(slice.setup));
      const work = prepared.get(slice.batch) as Work;
      const outputs: unknown[] = [];
      const end = performance.now() + TURN_MS;
      for (const item of slice.items) {
        outputs.push(work(item));
        if (performance.now() > end) break;
      }
      return { outputs };
    } catch (error) {
      return { failure: toFailure(error) };
    }
  };
}
