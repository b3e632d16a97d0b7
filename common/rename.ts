import { rename } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';

/** Windows refuses a rename while another program, such as a virus scanner or an indexer, has either file open. */
const IN_USE = ['EPERM', 'EBUSY', 'EACCES'];
const WAITS_MS = [10, 20, 50, 100, 200, 400, 800];

/** Tries a step that renames a file again, for a second and a half, while the file is in use. */
export async function retryWhileInUse(step: () => void | Promise<void>): Promise<void> {
  for (const waitMs of WAITS_MS) {
    try {
      return await step();
    } catch (error) {
      if (!IN_USE.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
    }
    await sleep(waitMs);
  }
  return step();
}

export function renameWithRetries(from: string, to: string): Promise<void> {
  return retryWhileInUse(() => rename(from, to));
}
