import { once } from 'node:events';
import type { Memo } from '../../analysis/engine/memo.ts';
import type { Runner } from '../../analysis/engine/task-host.ts';
import type { TerrainStore } from '../../terrain/store.ts';
import { jobsOn } from './jobs.ts';
import { link, quiet } from './link.ts';
import type { MainServices, ThreadStart } from './threads.ts';

/** The inside of one of the `JobThreads`. It serves until the port closes. */
export async function hostJobs({ port, machine }: ThreadStart): Promise<void> {
  const store: Pick<TerrainStore, 'load'> = {
    load: (region, { signal = new AbortController().signal, download, onProgress } = {}) =>
      main.load(
        { region, download },
        { signal, note: (progress) => onProgress?.({ ...progress, code: 'stage.download' }) },
      ),
  };
  const runner: Runner = {
    async run(batch, signal, onItemDone) {
      let told = 0;
      const tell = (done: number): void => {
        for (; told < done; told++) onItemDone();
      };
      const outputs = await main.runBatch(batch, { signal, note: tell });
      tell(outputs.length);
      return outputs;
    },
  };
  const line = quiet(new AbortController().signal);
  const memo: Memo = {
    recall: (name) => main.recall(name, line),
    keep: (name, value, bytes) => main.keep({ name, value, bytes }, line),
  };
  const jobs = jobsOn({ store: store as TerrainStore, runner, memo, machine }, (rasters) => {
    main.keepRasters(rasters, line).catch(() => {});
  });
  const main: MainServices = link<MainServices>(port, jobs);
  await once(port, 'close');
}
