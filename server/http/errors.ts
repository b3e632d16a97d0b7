import type { ErrorRequestHandler, Request } from 'express';
import { InputError, wordsOf } from '../../common/errors.ts';
import { type Language, languageOf } from '../../messages/languages.ts';
import { say, type Words } from '../../messages/values.ts';
import type { ApiError } from '../../study/api.ts';
import { type Audience, wordingFor } from '../../study/names.ts';
import { withIdsInPaths } from '../../study/paths.ts';
import type { Study } from '../../study/schema/study.ts';
import { forbiddenWords, isDiskFull } from '../refusal.ts';

/** One that is our own fault is also logged. */
function statusAndWords(error: unknown): [number, Words | string] {
  const words = wordsOf(error);
  if (error instanceof InputError) return [400, words];
  if (isDiskFull(error)) return [507, say('server.disk-full')];
  const forbidden = forbiddenWords(error);
  if (forbidden) return [507, forbidden];
  // Both a `Refusal` and the errors of Express carry their status.
  const { status, type } = error as { status?: number; type?: string };
  if (type === 'entity.parse.failed') return [400, say('server.not-json', { cause: words })];
  if (typeof status === 'number' && status >= 400) return [status, words];
  console.error(error);
  return [500, words];
}

/** What a request asked of its answer. With the `study`, an error names its entries. */
export interface Asked extends Audience {
  asData?: boolean;
  study?: Study;
  /** The request named a saved study. Its indexes mean nothing to the client, so paths have ids in their place. */
  saved?: unknown;
}

/** What the client is told of an error. */
export async function describeError(error: unknown, asked: Asked): Promise<ApiError & { status: number }> {
  const [status, cause] = statusAndWords(error);
  const fault = { words: cause, path: error instanceof InputError ? error.path : undefined };
  const { words, path } = asked.saved ? withIdsInPaths(fault, asked.study) : fault;
  return {
    status,
    message: (await wordingFor(asked.study, asked)).text(words),
    ...(path && { path }),
    ...(asked.asData && typeof words !== 'string' && { words }),
  };
}

/** The request may be at fault in any way, so nothing here trusts its shape. */
function askedBy({ body, query, headers }: Request, lang: Language | undefined): Asked {
  const tag: unknown = body?.lang ?? query.lang;
  return {
    lang: (typeof tag === 'string' && languageOf(tag)) || lang,
    asData: headers.prefer === 'as-data',
  };
}

/** A route that has read a study leaves it in `response.locals.job`, with the request's language and units. */
export function errorSender(lang: Language | undefined): ErrorRequestHandler {
  return async (error, request, response, _next) => {
    if (response.destroyed) return;
    const { status, ...body } = await describeError(error, { ...askedBy(request, lang), ...response.locals.job });
    if (response.headersSent) return void response.destroy();
    if (status === 503) response.set('Retry-After', '1');
    response.status(status).type('json').json(body);
  };
}
