import { MessageChannel } from 'node:worker_threads';
import type { Piscina } from 'piscina';
import type { Progress } from '../../analysis/context.ts';
import type { Batch, Runner } from '../../analysis/engine/task-host.ts';
import type { LoadedTerrain, TerrainStore } from '../../terrain/store.ts';
import type { TerrainRegion } from '../../terrain/types.ts';
import { oneThread } from '../pool/one-thread.ts';
import { progressFilter } from '../progress.ts';
import type { Jobs } from './jobs.ts';
import { type Line, link } from './link.ts';

/** What the main thread does for this one, so that there is one terrain cache and one pool. */
export type MainServices = {
  load(request: { region: TerrainRegion; download?: boolean }, line: Line<Progress>): Promise<LoadedTerrain>;
  /** Each note is the number of items done so far. */
  runBatch(batch: Batch, line: Line<number>): Promise<unknown[]>;
};

/**
 * Jobs on a thread of their own. Between its batches an analysis can spend seconds on polygons, and on the main thread
 * that would hold up every request, previews too.
 */
export class JobThread {
  readonly #services: MainServices;
  readonly #thread: Piscina;
  #jobs: Jobs | undefined;

  constructor({ store, runner }: { store: TerrainStore; runner: Runner }, filename?: string) {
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
    };
    this.#thread = oneThread({ filename, name: 'hostJobs' });
    this.jobs();
  }

  /** Starts the thread again if it has died. */
  jobs(): Jobs {
    if (this.#jobs) return this.#jobs;
    const { port1, port2 } = new MessageChannel();
    this.#jobs = link<Jobs>(port1, this.#services);
    port1.once('close', () => {
      this.#jobs = undefined;
    });
    this.#thread.run(port2, { transferList: [port2] }).catch(() => port1.close());
    return this.#jobs;
  }

  close(): Promise<void> {
    return this.#thread.destroy();
  }
}
