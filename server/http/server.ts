import { once } from 'node:events';
import { createServer } from 'node:http';
import { type AddressInfo, isIPv6, type Socket } from 'node:net';
import { join } from 'node:path';
import { InputError } from '../../common/errors.ts';
import { VERSION } from '../../common/version.ts';
import { ENGLISH, type Language } from '../../messages/languages.ts';
import { say } from '../../messages/values.ts';
import { LIMITS } from '../../study/limits.ts';
import { settingsOf } from '../../terrain/settings.ts';
import { FIRST_EXAMPLE, readExamples } from '../examples.ts';
import { JobBoard } from '../jobs/board.ts';
import { JobQueue } from '../jobs/queue.ts';
import { ResultCache } from '../jobs/result-cache.ts';
import { JobThreads } from '../jobs/threads.ts';
import { SERVER_LIMITS } from '../limits.ts';
import { packagePath } from '../package.ts';
import { Importer } from '../pool/importer.ts';
import { codeOf } from '../refusal.ts';
import { openRuntime, type RuntimeOptions } from '../runtime.ts';
import { defaultDataDir, StudyFolder } from '../store/folder.ts';
import { checkListening, ONLINE_STYLE_URL } from './guards.ts';

const DEFAULT_PORT = 2114;
const RESULT_CACHE_MIB = 1024;

export interface ServerOptions extends Omit<RuntimeOptions, 'previews' | 'lazy'> {
  /** 2114 by default; 0 takes any free port. */
  port?: number;
  /** 127.0.0.1 by default. Anything beyond loopback needs a `token`. */
  host?: string;
  token?: string;
  /** Where studies and added elevation files are kept. */
  dataDir?: string;
  /** How much of that folder finished results may take: 1,024 by default, and 0 keeps none. */
  resultCacheMiB?: number;
  /** The built page, if not the package's own. */
  pageDir?: string;
  /** The language of a request that names none. */
  lang?: Language;
}

export interface RunningServer {
  /** The address to open, with the token if there is one. */
  url: string;
  close(): Promise<void>;
}

export async function startServer(options: ServerOptions = {}): Promise<RunningServer> {
  const { port = DEFAULT_PORT, host = '127.0.0.1', token, dataDir, pageDir, lang, ...rest } = options;
  const { resultCacheMiB = RESULT_CACHE_MIB, ...runtimeOptions } = rest;
  checkListening(host, token);
  const root = dataDir ?? defaultDataDir();
  const studies = await StudyFolder.open(root);
  const examples = await readExamples();
  const firstStart = (await studies.ids('studies')).length + (await studies.ids('deleted')).length === 0;
  if (firstStart && examples.has(FIRST_EXAMPLE)) await studies.create(examples.get(FIRST_EXAMPLE));

  const runtime = await openRuntime({ ...runtimeOptions, dataDir: root, previews: true });
  const { store } = runtime;
  const [importer, threads] = [new Importer(), new JobThreads(runtime)];
  const cache = new ResultCache({ folder: join(root, 'results'), mostBytes: resultCacheMiB * 2 ** 20 });
  const board = new JobBoard({ jobs: threads.jobs, store, cache });
  async function stopThreads(): Promise<void> {
    await board.close();
    await Promise.all([runtime.close(), importer.close(), threads.close()]);
  }
  try {
    runtime.preload(['coverage', 'zone']);
    // A bad --dem stops the start, instead of every later request.
    for (const { problem } of (await store.files()).files)
      if (problem) console.error(`Warning: ${ENGLISH.text(problem)}`);
    void cache.trim();
    const { offline } = settingsOf(runtimeOptions);
    const settings = {
      version: VERSION,
      offline,
      onlineStyleUrl: offline ? null : ONLINE_STYLE_URL,
      workers: runtime.workers,
      limits: { ...LIMITS, ...SERVER_LIMITS, resultCacheBytes: cache.settings.mostBytes },
    };
    const queues = { previews: new JobQueue(), questions: new JobQueue(), runs: new JobQueue() };
    const services = { store, settings, studies, examples, queues, importer, threads, board, cache, lang };
    const { createApp } = await import('./app.ts');
    const server = createServer(createApp(services, pageDir ?? packagePath('dist/page'), token));
    // At the default of 5 s, a busy client can send a request down a connection that is just being closed.
    server.keepAliveTimeout = 120_000;
    const sockets = new Set<Socket>();
    server.on('connection', (socket) => sockets.add(socket.once('close', () => sockets.delete(socket))));
    await once(server.listen(port, host), 'listening');

    const address = `http://${isIPv6(host) ? `[${host}]` : host}:${(server.address() as AddressInfo).port}/`;
    return {
      url: token === undefined ? address : `${address}?token=${encodeURIComponent(token)}`,
      async close() {
        server.close();
        // Each request must know that it is over, or the end of its thread would be logged as a fault.
        await Promise.all(
          [...sockets].map((socket) => new Promise((closed) => socket.destroy().once('close', closed))),
        );
        await stopThreads();
      },
    };
  } catch (error) {
    await stopThreads();
    if (codeOf(error) !== 'EADDRINUSE') throw error;
    throw new InputError(say('server.port-in-use', { port }));
  }
}
