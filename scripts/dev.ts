// `npm run dev -- [--port N] [options of rlos serve]`: the page on port N and the server on the next, both from
// source and both reloaded on a change.
import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { createServer } from 'vite';
import { API_ROOT } from '../study/api.ts';

const words = process.argv.slice(2);
const portAt = words.indexOf('--port');
const port = portAt < 0 ? 5173 : Number(words.splice(portAt, 2)[1]);

const page = await createServer({
  clearScreen: false,
  server: {
    host: '127.0.0.1',
    port,
    strictPort: true,
    proxy: { [`${API_ROOT}/`]: { target: `http://127.0.0.1:${port + 1}` } },
  },
});
await page.listen();

const tsx = fileURLToPath(import.meta.resolve('tsx/cli'));
const serve = ['server/cli.ts', 'serve', '--port', String(port + 1), ...words];
// The workers' modules are not among the imports that the watcher sees.
const watch = ['watch', '--clear-screen=false', '--include', '{analysis,radio,terrain}/**'];
const server = spawn(process.execPath, [tsx, ...watch, ...serve], { stdio: ['ignore', 'ignore', 'inherit'] });
page.printUrls();

for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => server.kill(signal));
server.on('exit', (code) => process.exit(code ?? 0));
