/** The commands that manage the page's elevation files. */
import { stat } from 'node:fs/promises';
import { basename, extname } from 'node:path';
import { InputError } from '../../common/errors.ts';
import { fileWords, GIVEN, STANDARD, type TerrainFiles } from '../../common/terrain-files.ts';
import { about, joined, oneOf, say } from '../../messages/values.ts';
import { quote } from '../../study/text/spelling.ts';
import { reading, storedOnDisk } from '../../terrain/formats/stored.ts';
import { keptFiles, SIDE_FILE } from '../../terrain/sources/kept.ts';
import { TerrainStore } from '../../terrain/store.ts';
import { addUpload, eraseUpload, setOrder, setWithdrawn } from '../uploads.ts';
import { type CommonOptions, runtimeOptions } from './options.ts';
import { fail, print, printJson, printNotes } from './terminal.ts';

type Options = CommonOptions & { data: string };
type Named = { id: string; name: string };

function filesIn(options: Options): Promise<TerrainFiles> {
  return new TerrainStore(runtimeOptions(options)).files();
}

/** The one that a word names, by its id or by its name. */
function named(word: string, files: Named[]): Named {
  const [file, ...others] = files.filter(({ id, name }) => word === id || basename(word) === name);
  if (!file) throw new InputError(say('cli.no-terrain-file', { file: quote(word) }));
  if (others.length === 0) return file;
  throw new InputError(
    say('cli.which-terrain-file', { file: quote(word), ids: oneOf([file, ...others].map(({ id }) => id)) }),
  );
}

export async function listFiles(options: Options & { json?: boolean }): Promise<void> {
  const listed = await filesIn(options);
  if (options.json) return printJson(listed);
  const { order, ownOrder, files, withdrawn } = listed;
  await print(say(ownOrder ? 'cli.own-order' : 'cli.finer-wins', { folder: options.data }));
  for (const id of order) {
    const file = files.find((one) => one.id === id);
    const words = file ? [file.name, fileWords(file)] : [say(id === GIVEN ? 'terrain.given' : 'terrain.standard')];
    await print(joined([`  ${id.padEnd(STANDARD.length)}`, ...words], '  '));
  }
  if (withdrawn.length > 0) await print(say('cli.withdrawn-files'));
  for (const { id, name } of withdrawn) await print(`  ${id}  ${name}`);
  printNotes(files.flatMap(({ notes }) => notes));
}

async function addFile(path: string, { data, demCrs }: Options): Promise<string> {
  if ((await reading(path, () => stat(path))).isDirectory()) throw new InputError(about(path, say('cli.is-folder')));
  const file = await storedOnDisk(path);
  await reading(path, file.head);
  const sideFiles: Record<string, Buffer> = {};
  for (const extension of ['prj', 'tfw', `${extname(path).slice(1)}.aux.xml`])
    sideFiles[extension] = Buffer.from((await file.sidecar(extension)) ?? '', 'latin1');
  const present = Object.fromEntries(Object.entries(sideFiles).filter(([, bytes]) => bytes.length > 0));
  const { id, name } = await addUpload(data, { name: file.name, content: { path }, sideFiles: present, crs: demCrs });
  await print(say('import.terrain-added', { name }));
  return id;
}

export async function addFiles(paths: string[], options: Options): Promise<void> {
  // A pattern such as "grid.*" also names the side files, which go with their grid.
  const main = paths.filter((path) => !SIDE_FILE.test(path));
  let added = 0;
  for (const path of main.length > 0 ? main : paths) await addFile(path, options).then(() => added++, fail);
  if (added > 0) await listFiles(options);
}

const CHANGES = {
  withdraw: { among: 'files', done: 'cli.withdrew', make: (data: string, id: string) => setWithdrawn(data, id, true) },
  restore: {
    among: 'withdrawn',
    done: 'import.terrain-added',
    make: (data: string, id: string) => setWithdrawn(data, id, false),
  },
  erase: { among: 'withdrawn', done: 'terrain.erased', make: eraseUpload },
} as const;

export async function changeFiles(change: keyof typeof CHANGES, words: string[], options: Options): Promise<void> {
  const { among, done, make } = CHANGES[change];
  const likely: Named[] = (await filesIn(options))[among];
  const isLikely = (word: string): boolean => likely.some(({ name }) => name === basename(word));
  // All are found first, so that a misspelt one changes nothing.
  const files = words.map((word) => named(word, isLikely(word) ? likely : keptFiles(options.data)));
  for (const { id, name } of files) {
    await make(options.data, id);
    await print(say(done, { name }));
  }
}

export async function orderFiles(words: string[], options: Options & { reset?: boolean }): Promise<void> {
  if (words.length > 0 === Boolean(options.reset)) throw new InputError(say('cli.order-what'));
  const now = await filesIn(options);
  const ids = words.map((word) => ([GIVEN, STANDARD].includes(word) ? word : named(word, now.files).id));
  await setOrder(options.data, ids, now);
  await listFiles(options);
}
