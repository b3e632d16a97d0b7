import { MessageChannel, type MessagePort } from 'node:worker_threads';
import type { Machine, Progress } from '../../analysis/context.ts';
import type { EngineParts } from '../../analysis/engine/engine.ts';
import { createMemo } from '../../analysis/engine/memo.ts';
import type { Batch } from '../../analysis/engine/task-host.ts';
import type { LoadedTerrain } from '../../terrain/store.ts';
import type { TerrainRegion } from '../../terrain/types.ts';
import { GRACE_MS, oneThread } from '../pool/one-thread.ts';
import { progressFilter } from '../progress.ts';
import type { Jobs } from './jobs.ts';
import { KeptRasters, type ResultRasters } from './kept-rasters.ts';
import { type Line, link } from './link.ts';

/** More threads than this are not kept waiting, since each holds the code and the tables of its last jobs. */
const MOST_IDLE = 4;

/** What the main thread does for the others, so that there is one of each cache, and one pool. */
export type MainServices = {
  load(request: { region: TerrainRegion; download?: boolean }, line: Line<Progress>): Promise<LoadedTerrain>;
  /** Each note is the number of items done so far. */
  runBatch(batch: Batch, line: Line<number>): Promise<unknown[]>;
  recall(name: string, line: Line): Promise<{ value: unknown } | undefined>;
  keep(request: { name: string; value: unknown; bytes: number }, line: Line): Promise<void>;
  keepRasters(rasters: ResultRasters, line: Line): Promise<void>;
};

export interface ThreadStart {
  port: MessagePort;
  machine: Machine | undefined;
}

type Call = (request: unknown, line: Line<unknown>) => Promise<unknown>;

interface Thread {
  jobs: Record<string, Call>;
  stop(): Promise<void>;
}

/**
 * Gives each job a thread to itself. Between its batches an analysis can spend seconds on polygons. So it holds up no
 * other job, and a cancelled one that does not stop can be ended with its thread, which holds nothing of value.
 */
export class JobThreads {
  readonly rasters = new KeptRasters();
  readonly jobs = new Proxy({} as Jobs, { get: (_, name: string) => this.#call.bind(this, name) });
  readonly #services: MainServices;
  readonly #filename: string | undefined;
  readonly #machine: Machine | undefined;
  readonly #alive = new Set<Thread>();
  /** The last one used is the last, and is the next: its code is warm. */
  #idle: Thread[] = [];

  constructor({ store, runner, machine }: EngineParts, filename?: string) {
    const memo = createMemo();
    this.#filename = filename;
    this.#machine = machine;
    this.#services = {
      load: ({ region, download }, { signal, note }) => store.load(region, { signal, download, onProgress: note }),
      runBatch(batch, { signal, note }) {
        const isNews = progressFilter();
        let done = 0;
        return runner.run(batch, signal, () => {
          done++;
          if (isNews(batch.name)) note(done);
        });
      },
      recall: (name) => memo.recall(name),
      keep: ({ name, value, bytes }) => memo.keep(name, value, bytes),
      keepRasters: async (rasters) => this.rasters.keep(rasters),
    };
    this.#idle.push(this.#start());
  }

  async close(): Promise<void> {
    await Promise.all([...this.#alive].map((thread) => thread.stop()));
  }

  async #call(name: string, request: unknown, line: Line<unknown>): Promise<unknown> {
    const { signal } = line;
    signal.throwIfAborted();
    const thread = this.#idle.pop() ?? this.#start();
    return new Promise((resolve, reject) => {
      let deadline: NodeJS.Timeout | undefined;
      const cancel = (): void => {
        reject(signal.reason);
        deadline = setTimeout(thread.stop, GRACE_MS).unref();
      };
      signal.addEventListener('abort', cancel);
      thread.jobs[name](request, line)
        .finally(() => {
          signal.removeEventListener('abort', cancel);
          clearTimeout(deadline);
          if (this.#alive.has(thread)) this.#idle.push(thread);
          if (this.#idle.length > MOST_IDLE) void this.#idle[0].stop();
        })
        .then(resolve, reject);
    });
  }

  #start(): Thread {
    const { port1, port2 } = new MessageChannel();
    const worker = oneThread({ filename: this.#filename, name: 'hostJobs' });
    const stop = async (): Promise<void> => {
      if (!this.#alive.delete(thread)) return;
      this.#idle = this.#idle.filter((other) => other !== thread);
      port1.close();
      await worker.destroy();
    };
    // Before the link fails the call in hand, so that a dead thread is never used again.
    port1.once('close', stop);
    const thread = { jobs: link<Thread['jobs']>(port1, this.#services), stop };
    this.#alive.add(thread);
    worker.run({ port: port2, machine: this.#machine } satisfies ThreadStart, { transferList: [port2] }).catch(stop);
    return thread;
  }
}
