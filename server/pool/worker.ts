import { loadTasks, prepareBatch } from '../../analysis/engine/task-host.ts';
import type { ThreadStart } from '../jobs/threads.ts';
import { toFailure } from './failure.ts';
import { hostTasks } from './host.ts';
import type { ImportReply, ImportRequest } from './messages.ts';

export default hostTasks(prepareBatch);

export async function preload(modules: string[]): Promise<void> {
  await Promise.all(modules.map(loadTasks));
}

export async function readFile(request: ImportRequest): Promise<ImportReply> {
  const { file, fileName, options, remembered, countries, progress } = request;
  try {
    const { importData } = await import('../../formats/import/index.ts');
    const input = file instanceof Uint8Array ? file : await (await import('../stored-file.ts')).storedFile(file.path);
    const onProgress = (done: number, total: number): void => void progress?.fill(done / total);
    const imported = await importData(input, fileName, options, { remembered, onProgress });
    return { imported: countries ? (await import('../registers.ts')).withCountries(imported) : imported };
  } catch (error) {
    return { failure: toFailure(error) };
  }
}

export async function hostJobs(start: ThreadStart): Promise<void> {
  await (await import('../jobs/host.ts')).hostJobs(start);
}
