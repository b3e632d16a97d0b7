import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { lock } from 'proper-lockfile';

export const ROOT = resolve(import.meta.dirname, '../..');

/** `npm test` builds first and tests what it built. `npx vitest` runs from source, and leaves dist/ alone. */
export const BUILT = process.env.npm_lifecycle_event === 'test';

/** The words that stand for `rlos`. */
export const RLOS = BUILT
  ? [process.execPath, join(ROOT, 'dist/cli.js')]
  : [
      process.execPath,
      '--import',
      pathToFileURL(join(ROOT, 'node_modules/tsx/dist/loader.mjs')).href,
      join(ROOT, 'server/cli.ts'),
    ];

/** A new folder, removed when the test run ends. */
export const tempFolder = () => mkdtempSync(join(tmpdir(), 'rlos-'));

/** Offline, and with data and cache folders of its own. */
export function isolatedEnv(changes = {}) {
  const home = tempFolder();
  const own = { RLOS_OFFLINE: '1', RLOS_DATA: join(home, 'data'), RLOS_CACHE_DIR: join(home, 'cache') };
  const env = { ...process.env, ...own, ...changes };
  if (env.RLOS_OFFLINE !== '1' && !env.RLOS_TILE_URL?.startsWith('http://127.0.0.1:')) {
    throw new Error('A test that goes online must set RLOS_TILE_URL to a server of its own on loopback.');
  }
  return env;
}

/** Starts `rlos`. `wrap` is a command that runs it; `ended` gives `{code, signal, stdout, stderr}`. */
export function spawnCli(args, { env, cwd, wrap = [] } = {}) {
  const [command, ...words] = [...wrap, ...RLOS, ...args];
  const child = spawn(command, words, { env: isolatedEnv(env), cwd });
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      output[stream] += text;
    });
  }
  child.stdin.on('error', () => {});
  const ended = once(child, 'close').then(([code, signal]) => ({ code, signal, ...output }));
  return { child, output, ended };
}

/** Runs `rlos` to its end, with `input` on standard input. */
export function runCli(args, { input = '', ...options } = {}) {
  const { child, ended } = spawnCli(args, options);
  child.stdin.end(input);
  return ended;
}

export const jsonLines = (text) =>
  text
    .split('\n')
    .filter((line) => line !== '')
    .map((line) => JSON.parse(line));

/** Waits for a server's process to print its address. */
export function printedUrl(child, ended) {
  return new Promise((found, failed) => {
    let text = '';
    child.stdout.on('data', (more) => {
      text += more;
      const url = text.match(/(http:\/\/\S+)\s/)?.[1];
      if (url) found(url);
    });
    ended.then((end) => failed(new Error(`The server did not start: ${JSON.stringify(end)}`)));
  });
}

/** Test files that run side by side take turns, and all use the page that the first one built. */
async function buildPage() {
  const outDir = join(tmpdir(), 'rlos-page');
  const unlock = await lock(outDir, { realpath: false, stale: 60_000, retries: { forever: true, factor: 1 } });
  try {
    if (existsSync(join(outDir, 'index.html'))) return outDir;
    const words = [join(ROOT, 'node_modules/vite/bin/vite.js'), 'build', '--outDir', outDir, '--logLevel', 'error'];
    const env = { ...process.env, NODE_ENV: 'production' };
    const [code] = await once(spawn(process.execPath, words, { cwd: ROOT, env, stdio: 'inherit' }), 'close');
    if (code !== 0) throw new Error('The page did not build.');
    return outDir;
  } finally {
    await unlock();
  }
}

/**
 * Starts `rlos serve` on a free port. Pass `page: true` to use the page, and an earlier server's `port` and `dataDir`
 * to restart it. Always `await stop()`.
 */
export async function startServer(options = {}) {
  const { dem = [], port = 0, dataDir = tempFolder(), page = false, args = [], env = {}, wrap } = options;
  const pageEnv = page && !BUILT ? { RLOS_PAGE: await buildPage() } : {};
  const dems = [dem].flat().flatMap((path) => ['--dem', path]);
  const words = ['serve', '--port', String(port), '--data', dataDir, ...dems, ...args];
  const { child, output, ended } = spawnCli(words, { env: { ...pageEnv, ...env }, wrap });
  const url = await printedUrl(child, ended);
  const { origin } = new URL(url);

  /** A request below /api/v1. A `body` of bytes is sent as it is, any other as JSON. */
  const request = (method, path, body, init = {}) =>
    fetch(`${origin}/api/v1${path}`, {
      method,
      body: body === undefined || body instanceof Uint8Array ? body : JSON.stringify(body),
      ...init,
    });

  return {
    url,
    origin,
    port: Number(new URL(url).port),
    dataDir,
    output,
    pid: child.pid,
    request,
    /** The same, giving `{status, body}`. */
    async json(...words) {
      const response = await request(...words);
      return { status: response.status, body: response.status === 204 ? undefined : await response.json() };
    },
    /** The events of a run. */
    run: async (body) => jsonLines(await (await request('POST', '/run', body)).text()),
    stop(signal = 'SIGTERM') {
      child.kill(signal);
      return ended;
    },
  };
}
