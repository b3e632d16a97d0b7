import type { Batch, Runner } from '../../analysis/engine/task-host.ts';
import { messageOf, WordedError } from '../../common/errors.ts';
import { say } from '../../messages/values.ts';
import { toError } from './failure.ts';
import { Lane } from './lane.ts';
import type { WorkerReply } from './messages.ts';
import { GRACE_MS } from './one-thread.ts';

/** A batch survives this many deaths of a worker. */
const RETRIES = 2;

export interface PoolOptions {
  workers: number;
  /** Keeps one more worker for urgent batches alone, so that they never wait for a long item. */
  reserve?: boolean;
  workerFile?: string;
}

interface Job {
  id: number;
  batch: Batch;
  /** Indexes of the items that no worker has, the next one last. */
  waiting: number[];
  outputs: unknown[];
  left: number;
  sliceSize: number;
  servedMs: number;
  deaths: number;
  onItemDone(): void;
  /** With no argument, a success. */
  end(error?: unknown): void;
}

/** Shares worker threads between batches in short turns: urgent ones first, then the one served least. */
export class WorkerPool implements Runner {
  readonly #lanes: Lane[];
  readonly #jobs = new Set<Job>();
  #nextId = 0;

  constructor({ workers, reserve = false, workerFile }: PoolOptions) {
    this.#lanes = Array.from({ length: workers }, () => new Lane(workerFile, false));
    if (reserve) this.#lanes.push(new Lane(workerFile, true));
  }

  /** Starts the threads now instead of at the first batch, so that they load while the terrain does. */
  start(): void {
    for (const lane of this.#lanes) lane.start();
  }

  /** Has the workers load these modules of `task-host.ts` ahead of their first batch. */
  preload(modules: string[]): void {
    for (const lane of this.#lanes) lane.preload(modules);
  }

  async run(batch: Batch, signal: AbortSignal, onItemDone: () => void): Promise<unknown[]> {
    signal.throwIfAborted();
    const count = batch.items.length;
    if (count === 0) return [];
    if (batch.light && this.#lanes.length > 0 && !this.#lanes.some((lane) => lane.started)) {
      return (await import('../../analysis/engine/task-host.ts')).inlineRunner.run(batch, signal, onItemDone);
    }
    return new Promise((resolve, reject) => {
      const abort = (): void => job.end(signal.reason);
      const job: Job = {
        id: this.#nextId++,
        batch,
        waiting: Array.from({ length: count }, (_, i) => count - 1 - i),
        outputs: new Array(count),
        left: count,
        sliceSize: 1,
        servedMs: 0,
        deaths: 0,
        onItemDone,
        end: (error) => {
          if (!this.#jobs.delete(job)) return;
          signal.removeEventListener('abort', abort);
          this.#release(job.id);
          if (error === undefined) resolve(job.outputs);
          else reject(error);
        },
      };
      signal.addEventListener('abort', abort);
      this.#jobs.add(job);
      this.#dispatch();
    });
  }

  async close(): Promise<void> {
    const lanes = this.#lanes.splice(0);
    for (const job of this.#jobs) job.end(new Error('The worker pool was closed.'));
    await Promise.all(lanes.map((lane) => lane.stop()));
  }

  #release(id: number): void {
    for (const lane of this.#lanes) {
      lane.release(id);
      if (lane.busyWith === id) setTimeout(() => lane.busyWith === id && lane.stop(), GRACE_MS).unref();
    }
    // Not at once: the next batch of the same analysis usually follows, and carries the news.
    setImmediate(() => this.#dispatch());
  }

  #dispatch(): void {
    if (this.#lanes.length === 0) for (const job of this.#jobs) job.end(new Error('The worker pool was closed.'));
    for (const lane of this.#lanes) {
      if (lane.busyWith !== undefined) continue;
      const job = this.#nextJob(lane);
      if (!job && !lane.untidy) continue;
      lane.busyWith = job?.id ?? 'tidying';
      const turn = job ? this.#serve(job, lane).catch(job.end) : lane.tidy().catch(() => {});
      void turn.then(() => {
        lane.busyWith = undefined;
        this.#dispatch();
      });
    }
  }

  #nextJob(lane: Lane): Job | undefined {
    const ready = [...this.#jobs].filter((job) => job.waiting.length > 0);
    const urgent = ready.filter((job) => job.batch.urgent);
    const eligible = urgent.length > 0 || lane.onlyUrgent ? urgent : ready;
    return eligible.sort((a, b) => a.servedMs - b.servedMs)[0];
  }

  async #serve(job: Job, lane: Lane): Promise<void> {
    const { name, snapshot, shared, items } = job.batch;
    // Slices shrink towards the end, so that the workers finish together.
    const size = Math.min(job.sliceSize, Math.ceil(job.waiting.length / (2 * this.#lanes.length)));
    const indexes = job.waiting.splice(-size).reverse();
    const slice = indexes.map((index) => items[index]);
    const started = performance.now();
    let reply: WorkerReply = { outputs: [] };
    try {
      reply = await lane.work(job.id, { name, snapshot, shared }, slice);
    } catch (error) {
      if (++job.deaths > RETRIES)
        throw new WordedError(say('server.worker-stopped', { count: job.deaths, task: name, cause: messageOf(error) }));
    }
    if ('failure' in reply) throw toError(reply.failure);
    if (!this.#jobs.has(job)) return;

    const done = reply.outputs.length;
    job.servedMs += performance.now() - started;
    job.sliceSize = done === indexes.length ? 2 * done : Math.max(done, 1);
    for (let i = indexes.length - 1; i >= done; i--) job.waiting.push(indexes[i]);
    for (let i = 0; i < done; i++) {
      job.outputs[indexes[i]] = reply.outputs[i];
      job.onItemDone();
    }
    job.left -= done;
    if (job.left === 0) job.end();
  }
}
