import type { MessagePort } from 'node:worker_threads';
import { loadTasks, prepareBatch } from '../../analysis/engine/task-host.ts';
import { toFailure } from './failure.ts';
import { hostTasks } from './host.ts';
import type { ImportReply, ImportRequest } from './messages.ts';

export default hostTasks(prepareBatch);

export async function preload(modules: string[]): Promise<void> {
  await Promise.all(modules.map(loadTasks));
}

export async function readFile({ bytes, fileName, options }: ImportRequest): Promise<ImportReply> {
  try {
    const { importData } = await import('../../formats/import/index.ts');
    return { imported: await importData(bytes, fileName, options) };
  } catch (error) {
    return { failure: toFailure(error) };
  }
}

export async function hostJobs(port: MessagePort): Promise<void> {
  await (await import('../jobs/host.ts')).hostJobs(port);
}
