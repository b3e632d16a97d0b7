import { WordedError } from '../common/errors.ts';
import { say } from '../messages/values.ts';
import { API_ROOT, type ApiError, type ResultDataReply, type RunEvent, type SavedStudy } from '../study/api.ts';
import type { Study } from '../study/schema/study.ts';
import { forPage } from './labels.ts';

/** The server answered, and refused. */
export class Refusal extends WordedError {
  readonly status: number;
  readonly path: ApiError['path'];

  readonly #told: ApiError;

  /** `study` is the one whose entries the error counts by their indexes, if it does. */
  constructor(status: number, told: ApiError, study?: Study) {
    super(told.words ? forPage(told.words, study) : told.message);
    this.status = status;
    this.path = told.path;
    this.#told = told;
  }

  about(study: Study): Refusal {
    return new Refusal(this.status, this.#told, study);
  }
}

export function isRefusal(error: unknown, ...statuses: number[]): boolean {
  return error instanceof Refusal && statuses.includes(error.status);
}

export function studyPath(id: string): string {
  return `/studies/${encodeURIComponent(id)}`;
}

/** The server did not answer. */
export class Unreachable extends WordedError {
  constructor() {
    super(say('page.unreachable'));
  }
}

interface Call {
  method?: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  query?: Record<string, string | number>;
  /** A `Blob` is sent as it is, anything else as JSON. */
  body?: unknown;
  signal?: AbortSignal;
  /** A short request is carried through even if the page is closed. */
  outlivesPage?: boolean;
}

/** A browser carries 64 kB in all, and a letter may take three bytes. */
const OUTLIVING_LENGTH = 16_000;

export async function request(path: string, options: Call = {}): Promise<Response> {
  const { method, query, body, signal, outlivesPage = false } = options;
  const search = new URLSearchParams(Object.entries(query ?? {}).map(([name, value]) => [name, String(value)]));
  const raw = body instanceof Blob;
  const content = raw ? body : JSON.stringify(body);
  const response = await fetch(`${API_ROOT}${path}${query ? `?${search}` : ''}`, {
    method: method ?? (body === undefined ? 'GET' : 'POST'),
    headers: {
      // The page puts errors into words itself.
      Prefer: 'as-data',
      ...(body !== undefined && { 'Content-Type': raw ? 'application/octet-stream' : 'application/json' }),
    },
    body: content,
    keepalive: outlivesPage && String(content).length < OUTLIVING_LENGTH,
    signal,
  }).catch((error) => {
    throw signal?.aborted ? error : new Unreachable();
  });
  if (response.ok) return response;
  const fallback = { message: '', words: say('page.status', { status: response.status }) };
  throw new Refusal(response.status, await response.json().catch(() => fallback));
}

export async function call<Reply>(path: string, options?: Call): Promise<Reply> {
  return (await request(path, options)).json().catch((error) => {
    throw options?.signal?.aborted ? error : new Unreachable();
  });
}

export async function previewOf(saved: SavedStudy, analysis: string, signal: AbortSignal): Promise<ResultDataReply> {
  const response = await request('/run', { body: { saved, analysis, preview: true, asData: true }, signal });
  const lines = await response.text().catch(() => '');
  signal.throwIfAborted();
  const event: RunEvent<ResultDataReply> | undefined = lines.endsWith('\n') ? JSON.parse(lines) : undefined;
  if (event?.type === 'result') return event.result;
  throw event?.type === 'error' ? new Refusal(400, event) : new Unreachable();
}

/** The events of a reply that has one on each line, as they come. */
export async function* eventsOf<Event>(response: Response): AsyncGenerator<Event> {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let line = '';
  for (;;) {
    const { value } = (await reader?.read().catch(() => undefined)) ?? {};
    if (value === undefined) return;
    const [end, ...starts] = value.split('\n');
    line += end;
    for (const start of starts) {
      yield JSON.parse(line);
      line = start;
    }
  }
}
