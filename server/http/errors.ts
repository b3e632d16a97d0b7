import type { ErrorRequestHandler } from 'express';
import { InputError, messageOf, WordedError } from '../../common/errors.ts';
import type { ApiError } from '../../study/api.ts';
import { isDiskFull } from '../refusal.ts';

/** What the client is told of an error. One that is our own fault is also logged. */
export function describeError(error: unknown): ApiError & { status: number } {
  const message = messageOf(error);
  const words = error instanceof WordedError && typeof error.words !== 'string' ? error.words : undefined;
  if (error instanceof InputError) return { status: 400, message, path: error.path, words };
  if (isDiskFull(error)) return { status: 507, message: 'The disk is full. What was saved before is unchanged.' };
  // Both a `Refusal` and the errors of Express carry their status.
  const { status, type } = error as { status?: number; type?: string };
  if (type === 'entity.parse.failed') return { status: 400, message: `The request is not JSON: ${message}` };
  if (typeof status === 'number' && status >= 400) return { status, message, words };
  console.error(error);
  return { status: 500, message, words };
}

export const sendError: ErrorRequestHandler = (error, _request, response, _next) => {
  if (response.destroyed) return;
  const { status, ...body } = describeError(error);
  if (response.headersSent) return void response.destroy();
  if (status === 503) response.set('Retry-After', '1');
  response.status(status).type('json').json(body);
};
