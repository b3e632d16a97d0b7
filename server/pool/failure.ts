import { InputError, messageOf } from '../../common/errors.ts';

/** An error as plain data, because cloning one between threads drops its class and its `path`. */
export interface Failure {
  input: boolean;
  message: string;
  path?: (string | number)[];
  stack?: string;
}

export function toFailure(error: unknown): Failure {
  const input = error instanceof InputError;
  const stack = error instanceof Error ? error.stack : undefined;
  return { input, message: messageOf(error), path: input ? error.path : undefined, stack };
}

export function toError({ input, message, path, stack }: Failure): Error {
  return Object.assign(input ? new InputError(message, path) : new Error(message), stack && { stack });
}
