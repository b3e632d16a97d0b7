import PQueue from 'p-queue';
import { say } from '../../messages/values.ts';
import { SERVER_LIMITS } from '../limits.ts';
import { Refusal } from '../refusal.ts';

/** Jobs of one sort: a few run at once, some more wait, and the rest are refused. */
export class JobQueue {
  readonly #queue = new PQueue({ concurrency: SERVER_LIMITS.runningJobs });
  /** Counted here, because a cancelled job stays in the queue until its turn. */
  #admitted = 0;

  /** Throws at once if the queue is full. */
  add<Value>(signal: AbortSignal, job: () => Promise<Value>): Promise<Value> {
    signal.throwIfAborted();
    if (this.#admitted >= SERVER_LIMITS.runningJobs + SERVER_LIMITS.queuedJobs) {
      throw new Refusal(503, say('server.queue-full', { count: SERVER_LIMITS.queuedJobs }));
    }
    this.#admitted++;
    let pending: typeof job | undefined = job;
    signal.addEventListener('abort', () => {
      if (pending) this.#admitted--;
      pending = undefined;
    });
    const start = async (): Promise<Value> => {
      const work = pending;
      if (!work) throw signal.reason;
      pending = undefined;
      try {
        return await work();
      } finally {
        this.#admitted--;
      }
    };
    return this.#queue.add(start, { throwOnTimeout: true });
  }
}
