import type { Piscina } from 'piscina';
import type { Setup, WorkerReply, WorkerRequest } from './messages.ts';
import { oneThread } from './one-thread.ts';

/** One worker thread, replaced when it dies, and the batches that it has prepared. */
export class Lane {
  /** The batch that it is working on; `'tidying'` while it only lets go of old ones. */
  busyWith: number | 'tidying' | undefined;
  readonly onlyUrgent: boolean;
  readonly #workerFile: string | undefined;
  readonly #prepared = new Set<number>();
  #ended: number[] = [];
  #thread: Piscina<WorkerRequest, WorkerReply> | undefined;

  constructor(workerFile: string | undefined, onlyUrgent: boolean) {
    this.#workerFile = workerFile;
    this.onlyUrgent = onlyUrgent;
  }

  get started(): boolean {
    return this.#thread !== undefined;
  }

  get untidy(): boolean {
    return this.#ended.length > 0;
  }

  start(): Piscina<WorkerRequest, WorkerReply> {
    if (this.#thread) return this.#thread;
    const thread = oneThread<WorkerRequest, WorkerReply>({ filename: this.#workerFile });
    const forget = (): void => {
      if (this.#thread === thread) void this.stop();
    };
    thread.on('error', forget);
    thread.threads[0].once('exit', forget);
    this.#thread = thread;
    return thread;
  }

  /** A failure is ignored here: it comes again, and is reported, when a batch needs the module. */
  preload(modules: string[]): void {
    const thread: Piscina = this.start();
    thread.run(modules, { name: 'preload' }).catch(() => {});
  }

  /** Rejects only if the worker died or a message could not be cloned. */
  work(batch: number, setup: Setup, items: unknown[]): Promise<WorkerReply> {
    const slice = { batch, items, setup: this.#prepared.has(batch) ? undefined : setup };
    this.#prepared.add(batch);
    return this.#send(slice);
  }

  tidy(): Promise<WorkerReply> {
    return this.#send(undefined);
  }

  /** The worker hears of it with the next message. */
  release(batch: number): void {
    if (this.#prepared.delete(batch)) this.#ended.push(batch);
  }

  /** Ends the thread, whatever it is doing. The next slice starts a new one. */
  async stop(): Promise<void> {
    const thread = this.#thread;
    this.#thread = undefined;
    this.#prepared.clear();
    this.#ended = [];
    await thread?.destroy();
  }

  async #send(slice: WorkerRequest['slice']): Promise<WorkerReply> {
    try {
      return await this.start().run({ release: this.#ended.splice(0), slice });
    } catch (error) {
      void this.stop();
      throw error;
    }
  }
}
