// `npm run build`: the command line, the library and its types, and the page, into dist/.
import { spawnSync } from 'node:child_process';
import { readdir, rm } from 'node:fs/promises';
import { isBuiltin } from 'node:module';
import { build, type Plugin } from 'vite';
import manifest from '../package.json' with { type: 'json' };

/** The packages on the way from start to first result. Bundled, they load in a fraction of the time. */
const BUNDLED = [
  'clipper2-ts',
  'commander',
  'env-paths',
  'fflate',
  'geographiclib-geodesic',
  'lru-cache',
  'mgrs',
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

async function buildForNode(input: Record<string, string>): Promise<void> {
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
        output: {
          chunkFileNames: '[name]-[hash].js',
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
// Built apart, the worker loads a few whole files instead of many small shared ones.
await buildForNode({ worker: 'server/pool/worker.ts' });
await buildForNode({ cli: 'server/cli.ts', index: 'index.ts' });
buildTypes();
await build({ logLevel: 'warn' });
