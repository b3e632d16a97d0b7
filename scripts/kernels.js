// Compiles each folder of kernels/ from AssemblyScript to dist/NAME.wasm, unless that is newer than all the sources.
// It is plain JavaScript because the TypeScript loader would spend ten seconds on the compiler's own code.
import { mkdirSync, readdirSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const ROOT = join(import.meta.dirname, '..');
const SOURCE = join(ROOT, 'kernels');
// Warning 112 is about vectors in the signatures of shared functions, none of which JavaScript calls.
const FLAGS = '-O3 --debug --enable simd --runtime stub --uncheckedBehavior always --noAssert --disableWarning 112';
/** V8 inlines no WebAssembly, and a call spills every register. In Binaryen's count of instructions. */
const INLINED_SIZE = 1500;

async function compile(name) {
  const { default: asc } = await import('assemblyscript/asc');
  const { default: binaryen } = await import('assemblyscript/binaryen');
  const entry = `kernels/${name}/index.ts`;
  const inlineMore = {
    afterCompile(module) {
      binaryen.setAlwaysInlineMaxSize(INLINED_SIZE);
      module.runPasses(['remove-unused-module-elements', 'inlining-optimizing', 'inlining-optimizing']);
    },
  };
  let bytes;
  const words = [entry, '--baseDir', ROOT, '--outFile', 'out', '--use', 'abort=', ...FLAGS.split(' ')];
  const { error, stderr } = await asc.main(words, {
    transforms: [inlineMore],
    writeFile(_, contents) {
      bytes = contents;
    },
  });
  if (error) throw new Error(`${entry} does not compile.\n${stderr.toString()}`);
  return bytes;
}

const changedMs = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const sources = readdirSync(SOURCE, { recursive: true }).map((path) => join(SOURCE, path));
const latestMs = Math.max(...[...sources, import.meta.filename].map(changedMs));
mkdirSync(join(ROOT, 'dist'), { recursive: true });
for (const entry of readdirSync(SOURCE, { withFileTypes: true })) {
  const target = join(ROOT, 'dist', `${entry.name}.wasm`);
  if (!entry.isDirectory() || changedMs(target) > latestMs) continue;
  writeFileSync(`${target}.part`, await compile(entry.name));
  renameSync(`${target}.part`, target);
}
