import { createRequire } from 'node:module';
import type { Piscina } from 'piscina';

const FROM_SOURCE = import.meta.url.endsWith('.ts');
const WORKER_FILE = new URL(FROM_SOURCE ? '../../scripts/source-worker.js' : './worker.js', import.meta.url).href;

/** A thread that is still on cancelled work after this long is ended. */
export const GRACE_MS = 400;

export interface ThreadOptions {
  /** `worker.ts` by default. */
  filename?: string;
  /** The export to call. */
  name?: string;
  heapMiB?: number;
}

/** One worker thread that takes calls in turn. If it dies, the call in hand fails and a new thread takes the rest. */
export function oneThread<Request, Reply>(options: ThreadOptions): Piscina<Request, Reply> {
  const { filename = WORKER_FILE, name = 'default', heapMiB } = options;
  // Loaded here, since a light job starts no thread.
  const pools: typeof import('piscina') = createRequire(import.meta.url)('piscina');
  const thread = new pools.Piscina<Request, Reply>({
    filename,
    name,
    minThreads: 1,
    maxThreads: 1,
    recordTiming: false,
    // A thread that blocks while idle never collects its garbage, and so would pin old terrain.
    atomics: 'disabled',
    // A dependency of `geotiff` fails to load in a thread that has none.
    workerData: {},
    resourceLimits: heapMiB === undefined ? undefined : { maxOldGenerationSizeMb: heapMiB },
  });
  // A death between two calls harms nobody.
  thread.on('error', () => {});
  return thread;
}
