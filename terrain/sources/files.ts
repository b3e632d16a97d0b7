import { createHash, randomUUID } from 'node:crypto';
import { statSync } from 'node:fs';
import { readdir, realpath, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError } from '../../common/errors.ts';
import { type Note, note } from '../../messages/notes.ts';
import { about, say } from '../../messages/values.ts';
import { type Opened, openFile, tileByName } from '../formats/open.ts';
import { reading } from '../formats/stored.ts';
import { mosaicsOf } from './mosaic.ts';
import { mosaicSource } from './raster.ts';
import type { Origin, Source } from './source.ts';
import { asTile, tileSource } from './tile.ts';

const MOST_NOTES = 3;

function briefly(notes: Note[]): Note[] {
  const count = notes.length - MOST_NOTES;
  return count > 0 ? [...notes.slice(0, MOST_NOTES), note('caution', 'terrain.more-files', { count })] : notes;
}

/** In the order of their names, through links but never twice through one folder. */
async function filesUnder(folder: string, seen = new Set<string>()): Promise<string[]> {
  const real = await realpath(folder);
  if (seen.has(real)) return [];
  seen.add(real);
  const entries = (await readdir(folder, { withFileTypes: true })).filter(({ name }) => !name.startsWith('.'));
  const files: string[][] = [];
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const path = join(folder, entry.name);
    const target = entry.isSymbolicLink() ? await reading(entry.name, () => stat(path)) : entry;
    if (target.isDirectory()) files.push(await filesUnder(path, seen));
    else if (target.isFile()) files.push([path]);
  }
  return files.flat();
}

async function openFolder(folder: string, crs?: string): Promise<Opened> {
  const all: Opened = { files: [], refusals: [] };
  for (const path of await filesUnder(folder)) {
    const tile = tileByName(path);
    const { files, refusals } = tile ? { files: [tile], refusals: [] } : await openFile(path, crs);
    all.files.push(...files);
    all.refusals.push(...refusals);
  }
  return all;
}

/** Changes when any file of a path that the user gave does, its side files too. */
export async function filesStamp(path: string): Promise<string> {
  const stem = basename(path).split('.')[0];
  const beside = async (): Promise<string[]> =>
    (await readdir(dirname(path)).catch(() => [basename(path)]))
      .filter((name) => name.split('.')[0] === stem)
      .map((name) => join(dirname(path), name));
  const hash = createHash('sha256').update(resolve(path));
  for (const file of (await stat(path)).isDirectory() ? await filesUnder(path) : (await beside()).sort()) {
    const stats = statSync(file, { throwIfNoEntry: false });
    hash.update(JSON.stringify([resolve(file), stats?.size, stats?.mtimeMs, stats?.ctimeMs]));
  }
  return hash.digest('hex');
}

/** The sources in a file or folder that the user gave. */
export async function userFiles(path: string, crs?: string): Promise<Source[]> {
  const name = basename(resolve(path));
  const { files, refusals } = await reading(path, async () =>
    (await stat(path)).isDirectory() ? openFolder(path, crs) : openFile(path, crs),
  );
  if (files.length === 0) {
    throw new InputError(refusals[0]?.reason ?? about(name, say('dem.empty')));
  }
  const origin: Origin = {
    id: `file:${name}`,
    name,
    kind: 'file',
    surfaceModel: files.some((file) => file.surfaceModel),
    givenCrs: files.find((file) => file.givenCrs)?.givenCrs,
    notes: [
      ...briefly(
        files.flatMap(({ name, notes = [] }) =>
          notes.map((doubt) => note('caution', 'terrain.assumed', { file: name, doubt })),
        ),
      ),
      ...briefly(
        refusals.filter(({ minor }) => !minor).map(({ reason }) => note('caution', 'terrain.left-out', { reason })),
      ),
    ],
  };
  const shaped = files.map((file) => ('corner' in file ? file : (asTile(file) ?? file)));
  const tiles = shaped.filter((file) => 'corner' in file).map((file) => tileSource(file, origin, randomUUID()));
  const rasters = shaped.filter((file) => 'transform' in file);
  return [...tiles, ...mosaicsOf(rasters).map((mosaic) => mosaicSource(mosaic, origin, randomUUID()))];
}
