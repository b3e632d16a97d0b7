/** Changes the elevation files of a data folder. Every store that uses the folder follows, in any process. */
import { copyFile, mkdir, mkdtemp, readdir, rm, rmdir, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { type Content, writeAtomically } from '../common/atomic-write.ts';
import { InputError } from '../common/errors.ts';
import { renameWithRetries } from '../common/rename.ts';
import type { TerrainFiles } from '../common/terrain-files.ts';
import { safeFileName } from '../formats/export/names.ts';
import { say } from '../messages/values.ts';
import { quote } from '../study/text/spelling.ts';
import { stemOf } from '../terrain/formats/stored.ts';
import {
  type Choices,
  CRS_FILE,
  choicesPath,
  type KeptFile,
  keptFileAt,
  keptFiles,
  keptFolder,
  readChoices,
  SIDE_FILE,
} from '../terrain/sources/kept.ts';
import { Layer } from '../terrain/sources/layer.ts';
import { Refusal } from './refusal.ts';
import { withLock } from './store/lock.ts';

/** A file is checked in a hidden folder, so that no store sees it before it is whole and sound. */
const UNCHECKED = '.adding-';
const ABANDONED_MS = 3_600_000;

export interface Upload {
  name: string;
  /** Its bytes, or the path to copy it from. */
  content: Uint8Array | { path: string };
  /** What lies beside it, by extension, such as `prj`. */
  sideFiles?: Record<string, Content | undefined>;
  /** An EPSG code, for a file that names no coordinate system. */
  crs?: string;
}

async function sweepUnchecked(folder: string): Promise<void> {
  for (const name of (await readdir(folder)).filter((one) => one.startsWith(UNCHECKED))) {
    const changedMs = (await stat(join(folder, name)).catch(() => undefined))?.mtimeMs ?? Date.now();
    if (Date.now() - changedMs > ABANDONED_MS) await rm(join(folder, name), { recursive: true, force: true });
  }
}

/** Keeps an elevation file, if it can be read. */
export async function addUpload(dataDir: string, { name, content, sideFiles = {}, crs }: Upload): Promise<KeptFile> {
  // An SRTM tile has its place only in its name, so each file keeps its name and gets a folder of its own.
  const safeName = safeFileName(name.split(/[\\/]/).at(-1) ?? '');
  if (SIDE_FILE.test(safeName)) throw new InputError(say('dem.side-file', { file: safeName }));
  const parent = keptFolder(dataDir);
  await mkdir(parent, { recursive: true, mode: 0o700 });
  await sweepUnchecked(parent);
  const unchecked = await mkdtemp(join(parent, UNCHECKED));
  try {
    const path = join(unchecked, safeName);
    await ('path' in content ? copyFile(content.path, path) : writeAtomically(path, content));
    for (const [extension, text] of Object.entries(sideFiles))
      if (text) await writeAtomically(`${stemOf(path)}.${extension}`, text);
    const { givenCrs } = (await Layer.checked(path, crs)).origin;
    if (givenCrs) await writeAtomically(join(unchecked, CRS_FILE), givenCrs);
    const time = new Date().toISOString().replace(/\D/g, '');
    const folder = join(parent, basename(unchecked).replace(UNCHECKED, `${time}-`));
    await renameWithRetries(unchecked, folder);
    return keptFileAt(dataDir, join(folder, safeName));
  } catch (error) {
    await rm(unchecked, { recursive: true, force: true });
    throw error;
  }
}

function keptFile(dataDir: string, id: string): KeptFile {
  const file = keptFiles(dataDir).find((one) => one.id === id);
  if (!file) throw new Refusal(404, say('terrain.no-file', { file: quote(id) }));
  return file;
}

async function choose(dataDir: string, change: (before: Choices) => Partial<Choices>): Promise<void> {
  await mkdir(keptFolder(dataDir), { recursive: true, mode: 0o700 });
  await withLock(choicesPath(dataDir), async () => {
    const { order, withdrawn } = readChoices(dataDir);
    const choices = { order, withdrawn, ...change({ order, withdrawn }) };
    await writeAtomically(choicesPath(dataDir), `${JSON.stringify(choices)}\n`);
  });
}

/** A withdrawn file stays on the disk, and keeps its place in the order for when it is restored. */
export async function setWithdrawn(dataDir: string, id: string, isWithdrawn: boolean): Promise<void> {
  keptFile(dataDir, id);
  await choose(dataDir, ({ withdrawn }) => ({
    withdrawn: [...withdrawn.filter((other) => other !== id), ...(isWithdrawn ? [id] : [])],
  }));
}

/** Deletes a file for good. It must have been withdrawn, so that no single slip loses one. */
export async function eraseUpload(dataDir: string, id: string): Promise<void> {
  const { path, name } = keptFile(dataDir, id);
  if (!readChoices(dataDir).withdrawn.includes(id)) throw new InputError(say('terrain.not-withdrawn', { file: name }));
  await rm(path, { force: true });
  const folder = dirname(path);
  const rest = await readdir(folder);
  if (folder !== keptFolder(dataDir) && rest.every((other) => other === CRS_FILE || SIDE_FILE.test(other))) {
    for (const other of rest) await rm(join(folder, other));
    await rmdir(folder);
  }
  await choose(dataDir, ({ withdrawn }) => ({ withdrawn: withdrawn.filter((other) => other !== id) }));
}

/** Puts these layers first, and leaves the rest as they stand `now`. With none, the finer source wins again. */
export async function setOrder(dataDir: string, first: string[], now: TerrainFiles): Promise<void> {
  const unknown = first.find((id) => !now.order.includes(id));
  if (unknown !== undefined) throw new InputError(say('terrain.no-file', { file: quote(unknown) }));
  await choose(dataDir, () => ({ order: first.length > 0 ? [...new Set([...first, ...now.order])] : [] }));
}
