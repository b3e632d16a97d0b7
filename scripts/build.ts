// `npm run build`: the command line, the library and its types, and the page, into dist/.
import { spawnSync } from 'node:child_process';
import { readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { build as bundle, type Metafile, type Plugin } from 'esbuild';
import { build as buildPage } from 'vite';

/** Small packages on the path from start to first result. Bundled, they load in a fraction of the time. */
const BUNDLED = [
  'zod',
  'commander',
  'geographiclib-geodesic',
  'clipper2-ts',
  'flatbush',
  'fflate',
  'env-paths',
  'mgrs',
];

/** `z.locales` would bring in zod's messages in every language. */
const englishOnly: Plugin = {
  name: 'english-only',
  setup(build) {
    build.onLoad({ filter: /zod[\\/]v4[\\/]locales[\\/]index\.js$/ }, () => ({
      contents: "export { default as en } from './en.js';",
    }));
  },
};

async function buildServer(): Promise<void> {
  const { dependencies } = JSON.parse(await readFile('package.json', 'utf8'));
  const { metafile } = await bundle({
    entryPoints: { cli: 'server/cli.ts', worker: 'server/pool/worker.ts', index: 'index.ts' },
    outdir: 'dist',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    external: Object.keys(dependencies).filter((name) => !BUNDLED.includes(name)),
    // Bundled CommonJS asks for Node's own modules with `require`.
    banner: {
      js: "import { createRequire as __requireOf } from 'node:module'; const require = __requireOf(import.meta.url);",
    },
    plugins: [englishOnly],
    metafile: true,
    logLevel: 'warning',
  });
  await writeFile('dist/licenses.md', await licences(metafile));
}

async function licences({ inputs }: Metafile): Promise<string> {
  const folders = new Set(
    Object.keys(inputs).flatMap((path) => path.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []),
  );
  let text = '# Licences of the bundled packages\n';
  for (const folder of [...folders].sort()) {
    const { name, version, license } = JSON.parse(await readFile(`${folder}/package.json`, 'utf8'));
    const file = (await readdir(folder)).find((entry) => /^licen[cs]e/i.test(entry));
    text += `\n## ${name} ${version} (${license})\n\n${file ? await readFile(`${folder}/${file}`, 'utf8') : ''}`;
  }
  return text;
}

function buildTypes(): void {
  const tsc = ['node_modules/typescript/bin/tsc', '-p', 'scripts/tsconfig.types.json'];
  if (spawnSync(process.execPath, tsc, { stdio: ['ignore', 2, 2] }).status !== 0) throw new Error('tsc failed.');
}

await rm('dist', { recursive: true, force: true });
await buildServer();
buildTypes();
await buildPage({ logLevel: 'warn' });
