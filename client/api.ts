import { WordedError } from '../common/errors.ts';
import { say } from '../messages/values.ts';
import { API_ROOT, type ApiError, type ResultDataReply, type RunEvent, type RunRequest } from '../study/api.ts';
import { isObject } from '../study/text/json.ts';
import { forPage } from './labels.ts';

/** The server answered, and refused. */
export class Refusal extends WordedError {
  readonly status: number;
  readonly path: ApiError['path'];

  /** `sent` is the body of the request. */
  constructor(status: number, { message, words, path }: ApiError, sent: unknown) {
    super(words ? forPage(words, isObject(sent) && sent.study) : message);
    this.status = status;
    this.path = path;
  }
}

/** The server did not answer. */
export class Unreachable extends WordedError {
  constructor() {
    super(say('page.unreachable'));
  }
}

interface Call {
  method?: 'GET' | 'POST' | 'PUT' | 'DELETE';
  query?: Record<string, string | number>;
  /** A `Blob` is sent as it is, anything else as JSON. */
  body?: unknown;
  signal?: AbortSignal;
}

export async function request(path: string, { method, query, body, signal }: Call = {}): Promise<Response> {
  const search = new URLSearchParams(Object.entries(query ?? {}).map(([name, value]) => [name, String(value)]));
  const raw = body instanceof Blob;
  const response = await fetch(`${API_ROOT}${path}${query ? `?${search}` : ''}`, {
    method: method ?? (body === undefined ? 'GET' : 'POST'),
    headers: {
      // The page puts errors into words itself.
      Prefer: 'as-data',
      ...(body !== undefined && { 'Content-Type': raw ? 'application/octet-stream' : 'application/json' }),
    },
    body: raw ? body : JSON.stringify(body),
    signal,
  }).catch((error) => {
    throw signal?.aborted ? error : new Unreachable();
  });
  if (response.ok) return response;
  const fallback = { message: '', words: say('page.status', { status: response.status }) };
  throw new Refusal(response.status, await response.json().catch(() => fallback), body);
}

export async function call<Reply>(path: string, options?: Call): Promise<Reply> {
  return (await request(path, options)).json();
}

/** The events of one run. It throws unless the run reaches its final result. */
export async function* runEvents(
  body: RunRequest,
  signal: AbortSignal,
): AsyncGenerator<Exclude<RunEvent<ResultDataReply>, { type: 'error' }>> {
  const response = await request('/run', { body: { ...body, asData: true }, signal });
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = '';
  while (true) {
    const chunk = await reader?.read().catch(() => undefined);
    signal.throwIfAborted();
    if (!chunk || chunk.done) throw new Unreachable();
    const lines = chunk.value.split('\n');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? '';
    for (const line of lines.filter(Boolean)) {
      const event: RunEvent<ResultDataReply> = JSON.parse(line);
      if (event.type === 'error') throw new Refusal(400, event, body);
      yield event;
      if (event.type === 'result' && event.final) return;
    }
  }
}
