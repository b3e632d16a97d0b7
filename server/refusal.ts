import { WordedError } from '../common/errors.ts';
import type { Words } from '../messages/values.ts';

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
