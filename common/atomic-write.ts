import { createHash, randomBytes } from 'node:crypto';
import { closeSync, fchmodSync, fsync, openSync, renameSync, rmSync, write } from 'node:fs';
import { open, readdir, realpath, rm, stat } from 'node:fs/promises';
import { hostname } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { onExit } from 'signal-exit';
import { retryWhileInUse } from './rename.ts';

/** A file that is being written. Its digits name the machine and the process, and then are random. */
const UNFINISHED = /^\.rlos-([0-9a-f]+)\.tmp$/;
/** One that has not grown for this long is abandoned, whichever machine began it. */
const ABANDONED_MS = 60_000;
const MACHINE = createHash('sha256').update(hostname()).digest('hex').slice(0, 8);

export type Content = string | Uint8Array | Uint8Array[];

export interface WriteOptions {
  /**
   * Does the last step by calling `replace`, or throws to keep the old file. Nothing else runs in between. It is called
   * again if the file is in use.
   */
  commit?(replace: () => void): void;
}

async function fill(file: number, content: Content): Promise<void> {
  for (const part of typeof content === 'string' ? [Buffer.from(content)] : [content].flat()) {
    for (let done = 0; done < part.length; )
      done += (await promisify(write)(file, part, done, part.length - done)).bytesWritten;
  }
  await promisify(fsync)(file);
}

/** Makes a new name outlast a loss of power. Not every system can, and the file is in place by now. */
async function syncFolder(path: string): Promise<void> {
  const folder = await open(path).catch(() => undefined);
  await folder?.sync().catch(() => {});
  await folder?.close();
}

/**
 * Replaces a file whole or not at all, keeping its permissions and any link to it.
 * The usual package for this ignores a short write, and so puts half a file in place when the disk fills.
 */
export async function writeAtomically(path: string, content: Content, options: WriteOptions = {}): Promise<void> {
  const { commit = (replace) => replace() } = options;
  const target = await realpath(path).catch(() => path);
  const old = await stat(target).catch(() => undefined);
  const digits = MACHINE + process.pid.toString(16).padStart(8, '0') + randomBytes(6).toString('hex');
  const temporary = join(dirname(target), `.rlos-${digits}.tmp`);
  // Unless someone else listens, the clean-up turns this signal, of a file over its size limit, into an exit.
  if (process.listeners('SIGXFSZ').every((listener) => listener !== ignore)) process.on('SIGXFSZ', ignore);
  const done = onExit(() => rmSync(temporary, { force: true }));
  try {
    const file = openSync(temporary, 'wx');
    try {
      if (old) fchmodSync(file, old.mode);
      await fill(file, content);
    } finally {
      closeSync(file);
    }
    await retryWhileInUse(() => commit(() => renameSync(temporary, target)));
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => {});
    throw error;
  } finally {
    done();
  }
  await syncFolder(dirname(target));
}

function ignore(): void {}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}

/** Removes what writers that were killed outright left in a folder. */
export async function sweepUnfinished(folder: string): Promise<void> {
  for (const name of await readdir(folder).catch(() => [])) {
    const digits = UNFINISHED.exec(name)?.[1];
    if (digits === undefined) continue;
    const path = join(folder, name);
    const died = digits.startsWith(MACHINE) && !isRunning(Number.parseInt(digits.slice(8, 16), 16));
    const changedMs = (await stat(path).catch(() => undefined))?.mtimeMs ?? Date.now();
    if (died || Date.now() - changedMs > ABANDONED_MS) await rm(path, { force: true }).catch(() => {});
  }
}
