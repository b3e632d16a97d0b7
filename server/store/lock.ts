import { realpath } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { say } from '../../messages/values.ts';
import { codeOf, Refusal } from '../refusal.ts';

/** The lock of a writer that was killed is taken over after this long. */
const STALE_MS = 10_000;
const RETRY_MS = 25;
const PATIENCE_MS = 90_000;

/** The last writer in line for each file, so that those of one process need not poll. */
const lines = new Map<string, Promise<unknown>>();

async function acquire(path: string): Promise<() => Promise<void>> {
  const { lock } = await import('proper-lockfile');
  for (const began = Date.now(); ; await new Promise((resolve) => setTimeout(resolve, RETRY_MS))) {
    try {
      // A holder that stalls for long can lose its lock. It finds that out itself, by the file that has changed.
      return await lock(path, { realpath: false, stale: STALE_MS, onCompromised: () => {} });
    } catch (error) {
      if (codeOf(error) !== 'ELOCKED') throw error;
      if (Date.now() - began > PATIENCE_MS) throw new Refusal(503, say('store.locked', { file: basename(path) }));
    }
  }
}

/** Every writer of a study's file, in any process, works inside this. The lock is a folder beside the file. */
export async function withLock<Value>(path: string, work: () => Promise<Value>): Promise<Value> {
  const turn = async (): Promise<Value> => {
    const real = await realpath(path).catch(async () => join(await realpath(dirname(path)), basename(path)));
    const unlock = await acquire(real);
    try {
      return await work();
    } finally {
      await unlock().catch(() => {});
    }
  };
  const done = (lines.get(path) ?? Promise.resolve()).then(turn, turn);
  lines.set(path, done);
  try {
    return await done;
  } finally {
    if (lines.get(path) === done) lines.delete(path);
  }
}
