// Installs the dependencies unless they are there, so that every npm script works on a fresh clone.
// It is plain JavaScript because the TypeScript loader is one of them.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const root = new URL('..', import.meta.url);
const read = (path) => (existsSync(new URL(path, root)) ? JSON.parse(readFileSync(new URL(path, root), 'utf8')) : {});

const { dependencies, devDependencies } = read('package.json');
const { packages = {} } = read('package-lock.json');
const installed = Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
  const { version } = read(`node_modules/${name}/package.json`);
  return version !== undefined && version === (packages[`node_modules/${name}`]?.version ?? version);
});

if (!installed) {
  // No dependency needs its install script, and ours would build twice.
  const command = 'npm install --include=dev --ignore-scripts --no-save --no-audit --no-fund --global=false';
  process.exitCode = spawnSync(command, { cwd: root, shell: true, stdio: ['ignore', 2, 2] }).status ?? 1;
}
