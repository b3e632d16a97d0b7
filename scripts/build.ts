// `npm run build`: the command line, the library and its types, and the page, into dist/.
import { spawnSync } from 'node:child_process';
import { readdir, rm } from 'node:fs/promises';
import { isBuiltin } from 'node:module';
import { build, normalizePath, type Plugin } from 'vite';
import manifest from '../package.json' with { type: 'json' };

/** The packages on the way from start to first result. Bundled, they load in a fraction of the time. */
const BUNDLED = [
  '@formatjs/fast-memoize',
  '@formatjs/icu-messageformat-parser',
  '@formatjs/icu-skeleton-parser',
  'clipper2-ts',
  'commander',
  'delaunator',
  'env-paths',
  'fflate',
  'geographiclib-geodesic',
  'intl-messageformat',
  'iso-3166',
  'lru-cache',
  'mgrs',
  'robust-predicates',
  'signal-exit',
  'zod',
];

/** A development dependency would work in the checkout, and be missing once the package is installed. */
const onlyDependencies: Plugin = {
  name: 'only-dependencies',
  buildEnd() {
    for (const id of this.getModuleIds()) {
      const name = id.match(/^(@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/)?.[0];
      if (name && !isBuiltin(id) && !(name in manifest.dependencies)) this.error(`"${name}" is not in "dependencies".`);
    }
  },
};

/**
 * Each list becomes one file, with all that it imports and that no earlier list holds. Node takes about a millisecond
 * for each file that it loads, and left alone the bundler would make a hundred on the way to a first result.
 */
const CHUNKS = {
  commands: {
    program: ['server/commands/program.ts', 'server/commands/terminal.ts'],
    terrain: ['terrain/store.ts'],
    study: ['server/commands/study-file.ts'],
    run: [
      'server/commands/run.ts',
      'analysis/engine/engine.ts',
      'analysis/engine/task-host.ts',
      'formats/export/index.ts',
    ],
    field: [
      'analysis/scene/scene.ts',
      'analysis/sweep/resolution.ts',
      'analysis/field/region.ts',
      'analysis/field/raster.ts',
      'radio/beam.ts',
    ],
    coverage: ['analysis/kinds/coverage/index.ts'],
    zone: ['analysis/kinds/zone/index.ts', 'analysis/sweep/ground/field.ts'],
  },
  worker: {
    tasks: ['analysis/engine/task-host.ts'],
    zone: ['analysis/sweep/ground/tasks.ts'],
    victims: ['analysis/coupling/victim-tasks.ts'],
  },
};

async function buildForNode(input: Record<string, string>, chunks: Record<string, string[]>): Promise<void> {
  await build({
    configFile: false,
    logLevel: 'warn',
    plugins: [onlyDependencies],
    ssr: { noExternal: BUNDLED },
    build: {
      ssr: true,
      target: 'node20.19',
      outDir: 'dist',
      emptyOutDir: false,
      license: { fileName: 'licenses.md' },
      // Every file lies directly in dist/, so that each finds the package's root and the worker.
      // Without the libraries' comments, a command has far less to read.
      rolldownOptions: {
        input,
        // A module in one of the chunks is loaded with it, however else it is imported.
        checks: { ineffectiveDynamicImport: false },
        output: {
          chunkFileNames: '[name]-[hash].js',
          codeSplitting: {
            groups: Object.entries(chunks).map(([name, files], i, all) => ({
              name,
              priority: all.length - i,
              test: (id) => files.some((file) => normalizePath(id).endsWith(`/${file}`)),
            })),
          },
          topLevelVar: false,
          comments: { legal: true, annotation: false, jsdoc: false },
        },
      },
    },
  });
}

function buildTypes(): void {
  const tsc = ['node_modules/typescript/bin/tsc', '-p', 'scripts/tsconfig.types.json'];
  if (spawnSync(process.execPath, tsc, { stdio: ['ignore', 2, 2] }).status !== 0) throw new Error('tsc failed.');
}

for (const name of await readdir('dist')) {
  if (!name.endsWith('.wasm')) await rm(`dist/${name}`, { recursive: true });
}
// Built apart, the worker loads only what it needs.
await buildForNode({ worker: 'server/pool/worker.ts' }, CHUNKS.worker);
await buildForNode({ cli: 'server/cli.ts', index: 'index.ts' }, CHUNKS.commands);
buildTypes();
await build({ logLevel: 'warn' });
