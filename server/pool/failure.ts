import { InputError, messageOf, WordedError } from '../../common/errors.ts';
import type { Words } from '../../messages/values.ts';

/** An error as plain data, because cloning one between threads drops its class and its `path`. */
export interface Failure {
  input: boolean;
  message: string;
  words?: Words | string;
  path?: (string | number)[];
  stack?: string;
}

export function toFailure(error: unknown): Failure {
  const input = error instanceof InputError;
  const stack = error instanceof Error ? error.stack : undefined;
  const words = error instanceof WordedError ? error.words : undefined;
  return { input, message: messageOf(error), words, path: input ? error.path : undefined, stack };
}

export function toError({ input, message, words, path, stack }: Failure): Error {
  if (words === undefined) return Object.assign(new Error(message), stack && { stack });
  return Object.assign(input ? new InputError(words, path) : new WordedError(words), { message }, stack && { stack });
}
