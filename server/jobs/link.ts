import type { MessagePort } from 'node:worker_threads';
import { WordedError } from '../../common/errors.ts';
import { say } from '../../messages/values.ts';
import { type Failure, toError, toFailure } from '../pool/failure.ts';

/** What comes with a call: its cancellation, and a way to report before it ends. */
export interface Line<Note = never> {
  signal: AbortSignal;
  note(note: Note): void;
}

/** The line of a call that has nothing to report. */
export function quiet(signal: AbortSignal): Line<unknown> {
  return { signal, note: () => {} };
}

/** Functions of plain data, which can therefore be called from another thread. */
type Methods = Record<string, (request: never, line: Line<unknown>) => Promise<unknown>>;

type Message = { id: number } & (
  | { type: 'call'; name: string; request: unknown }
  | { type: 'cancel' }
  | { type: 'note'; note: unknown }
  | { type: 'value'; value: unknown }
  | { type: 'failure'; failure: Failure }
);

interface Waiting {
  note(note: unknown): void;
  resolve(value: unknown): void;
  reject(error: unknown): void;
}

/**
 * Serves `own` on a port, and gives the methods that the other end serves. A cancelled call fails when the other end has
 * stopped, and all calls fail once the port closes.
 */
export function link<Other extends Methods>(port: MessagePort, own: Methods): Other {
  const waiting = new Map<number, Waiting>();
  const serving = new Map<number, AbortController>();
  const post = (message: Message): void => port.postMessage(message);
  const lost = (): Error => new WordedError(say('server.thread-stopped'));
  let nextId = 0;
  let closed = false;

  async function serve(id: number, name: string, request: unknown): Promise<void> {
    const control = new AbortController();
    serving.set(id, control);
    try {
      const line = { signal: control.signal, note: (note: unknown) => post({ id, type: 'note', note }) };
      post({ id, type: 'value', value: await own[name](request as never, line) });
    } catch (error) {
      post({ id, type: 'failure', failure: toFailure(error) });
    }
    serving.delete(id);
  }

  async function call(name: string, request: unknown, { signal, note }: Line<unknown>): Promise<unknown> {
    signal.throwIfAborted();
    if (closed) throw lost();
    const id = nextId++;
    const cancel = (): void => post({ id, type: 'cancel' });
    signal.addEventListener('abort', cancel);
    try {
      return await new Promise((resolve, reject) => {
        waiting.set(id, {
          note: (told) => signal.aborted || note(told),
          resolve: (value) => (signal.aborted ? reject(signal.reason) : resolve(value)),
          reject: (error) => reject(signal.aborted ? signal.reason : error),
        });
        post({ id, type: 'call', name, request });
      });
    } finally {
      signal.removeEventListener('abort', cancel);
      waiting.delete(id);
    }
  }

  port.on('message', (message: Message) => {
    if (message.type === 'call') void serve(message.id, message.name, message.request);
    else if (message.type === 'cancel') serving.get(message.id)?.abort();
    else if (message.type === 'note') waiting.get(message.id)?.note(message.note);
    else if (message.type === 'value') waiting.get(message.id)?.resolve(message.value);
    else waiting.get(message.id)?.reject(toError(message.failure));
  });
  port.once('close', () => {
    closed = true;
    for (const control of serving.values()) control.abort();
    for (const { reject } of waiting.values()) reject(lost());
  });

  return new Proxy({} as Other, { get: (_, name: string) => call.bind(undefined, name) });
}
