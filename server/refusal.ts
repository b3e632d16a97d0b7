import { accessSync, constants } from 'node:fs';
import { dirname } from 'node:path';
import { WordedError } from '../common/errors.ts';
import { say, type Words } from '../messages/values.ts';

/** A request that is sound in itself but is not carried out, with the HTTP status that says why. */
export class Refusal extends WordedError {
  readonly status: number;

  constructor(status: number, message: Words | string) {
    super(message);
    this.status = status;
  }
}

/** The code of a system error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function isDiskFull(error: unknown): boolean {
  return ['ENOSPC', 'EDQUOT', 'EFBIG'].includes(codeOf(error) ?? '');
}

/** What to say of a read or a write that the system forbids, or nothing for any other error. */
export function forbiddenWords(error: unknown): Words | undefined {
  const { code, path, syscall } = Object(error) as NodeJS.ErrnoException;
  // Node reports a folder that it cannot make on a read-only disk as missing.
  if (code === 'ENOENT' && syscall === 'mkdir' && path !== undefined) return whyUnwritable(dirname(path));
  if (!['EROFS', 'EACCES', 'EPERM'].includes(code ?? '') || path === undefined) return undefined;
  // An `open` may have been for reading. Those for writing are all of unfinished files.
  const writing = syscall === 'open' ? path.endsWith('.tmp') : syscall !== 'scandir' && syscall !== 'stat';
  return writing
    ? say('store.read-only', { folder: dirname(path), cause: code ?? '' })
    : say('store.unreadable', { file: path });
}

/** Nothing if the folder can be written. */
export function whyUnwritable(folder: string): Words | undefined {
  try {
    accessSync(folder, constants.W_OK);
    return undefined;
  } catch (error) {
    return codeOf(error) === 'ENOENT' ? undefined : say('store.read-only', { folder, cause: codeOf(error) ?? '' });
  }
}
