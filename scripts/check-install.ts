// `npm run check-install`: installs the package outside the checkout, from its tarball and from the last commit by
// git URL, and uses each as a new user would. It needs the npm registry, so it is not part of `npm test`.
import assert from 'node:assert/strict';
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';

const BUILD_TOOLS = [
  'typescript',
  'assemblyscript',
  'tsx',
  'esbuild',
  'vite',
  'vitest',
  'rolldown',
  '@biomejs',
  'playwright-core',
];
const EXAMPLE = 'node_modules/rlos/examples/jacksboro.json';

const LIBRARY_USER = `
import { readFileSync } from 'node:fs';
import { openRuntime, readStudy, type Result, toGeoJson } from 'rlos';

const study = readStudy(readFileSync('${EXAMPLE}'), 'example');
const runtime = await openRuntime({ offline: true, cacheDir: 'cache' });
const result: Result = await runtime.engine.run(study, study.analyses[0].id);
// @ts-expect-error The types reach down to a study's fields.
study.stations[0].lat satisfies string;
console.log(JSON.stringify(toGeoJson(result)));
await runtime.close();
`;

const checkout = resolve('.');
const scratch = mkdtempSync(join(tmpdir(), 'rlos-install-'));
// As in a user's shell: without the settings and the tools that `npm run` adds.
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_)|RLOS_)/.test(name))),
  npm_config_local_prefix: undefined,
  RLOS_OFFLINE: '1',
  // Within each installation's own folder.
  RLOS_DATA: 'data',
  RLOS_CACHE_DIR: 'cache',
};

async function run(cwd: string, command: string, ...words: string[]): Promise<string> {
  return (await promisify(execFile)(command, words, { cwd, env, maxBuffer: 2 ** 28 })).stdout;
}

/** On Windows npm and the commands that it installs are batch files, which only a shell can start. */
function npm(cwd: string, ...words: string[]): Promise<string> {
  const script = process.env.npm_execpath;
  return script ? run(cwd, process.execPath, script, ...words) : run(cwd, 'npm', ...words);
}

function rlos(cwd: string, ...words: string[]): Promise<string> {
  return npm(cwd, 'exec', '--no', '--', 'rlos', ...words);
}

async function checkServing(folder: string): Promise<void> {
  const server = spawn(process.execPath, ['node_modules/rlos/dist/cli.js', '--port', '0'], {
    cwd: folder,
    env,
    stdio: ['ignore', 'pipe', 2],
  });
  try {
    const [line] = await Promise.race([once(server.stdout as NodeJS.ReadableStream, 'data'), once(server, 'exit')]);
    const url = String(line).match(/http:\S+/)?.[0];
    assert(url, 'The server printed no address.');
    const script = (await (await fetch(url)).text()).match(/<script[^>]* src="([^"]+)"/)?.[1];
    assert(script, 'The page has no script.');
    for (const path of [script, 'api/v1/openapi.json', 'api/v1/basemap/land', 'api/v1/relief/0/0/0.png']) {
      const reply = await fetch(new URL(path, url));
      assert(reply.ok && (await reply.arrayBuffer()).byteLength > 0, `${path} is not served.`);
    }
  } finally {
    server.kill();
  }
}

async function check(name: string, source: string): Promise<void> {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{"private": true, "type": "module"}');
  await npm(folder, 'install', '--no-audit', '--no-fund', '--prefer-offline', source);

  const files = readdirSync(join(folder, 'node_modules/rlos'), { recursive: true, encoding: 'utf8' });
  const stray = files.filter((file) => /^test\b|(?<!\.d)\.tsx?$/.test(file) && !file.startsWith('node_modules'));
  assert.deepEqual(stray, [], 'The package holds tests or sources.');
  const tools = BUILD_TOOLS.filter((tool) => existsSync(join(folder, 'node_modules', tool)));
  assert.deepEqual(tools, [], 'Build tools were installed.');

  const first = JSON.parse(readFileSync(join(folder, EXAMPLE), 'utf8')).analyses[0].id;
  await rlos(folder, 'run', EXAMPLE, '--out', 'out', '--format', 'kmz,shp,geotiff,csv,html,docx');
  const written = JSON.parse(readFileSync(join(folder, 'out', `${first}.geojson`), 'utf8'));
  assert(written.features.length > 0, 'The example has no result.');
  await rlos(folder, 'import', `out/${first}.kmz`, '--as', 'area');
  const layers = await rlos(folder, 'import', join(checkout, 'test/fixtures/user-files/geopackage.gpkg'));
  assert.equal(JSON.parse(layers).features.length, 4, 'The GeoPackage is not read.');
  await checkServing(folder);

  writeFileSync(join(folder, 'user.ts'), LIBRARY_USER);
  const types = ['--types', 'node', '--typeRoots', join(checkout, 'node_modules/@types')];
  await run(
    folder,
    process.execPath,
    join(checkout, 'node_modules/typescript/bin/tsc'),
    'user.ts',
    '--strict',
    '--module',
    'nodenext',
    ...types,
  );
  const { features } = JSON.parse(await run(folder, process.execPath, 'user.js'));
  assert.deepEqual(features, written.features, 'The library gives another result.');
  console.log(`${name}: installs, runs the example, serves the map and exports the typed library`);
}

try {
  await npm(checkout, 'pack', '--pack-destination', scratch);
  const checks = [
    check('tarball', join(scratch, readdirSync(scratch)[0])),
    check('git', `git+${pathToFileURL(checkout)}`),
  ];
  // Both must have ended before their folder is removed.
  await Promise.allSettled(checks);
  await Promise.all(checks);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
