import { randomUUID } from 'node:crypto';
import { readdir, realpath, stat } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { InputError } from '../../common/errors.ts';
import { type Opened, openFile, tileByName } from '../formats/open.ts';
import { reading } from '../formats/stored.ts';
import type { Origin, Source } from './source.ts';
import { tileSource } from './tile.ts';

export interface UserFiles {
  sources: Source[];
  warnings: string[];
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

async function openFolder(folder: string): Promise<Opened> {
  const all: Opened = { files: [], refusals: [] };
  for (const path of await filesUnder(folder)) {
    const tile = tileByName(path);
    const { files, refusals } = tile ? { files: [tile], refusals: [] } : await openFile(path);
    all.files.push(...files);
    all.refusals.push(...refusals);
  }
  return all;
}

/** The sources in a file or folder that the user gave, best first. */
export async function userFiles(path: string): Promise<UserFiles> {
  const name = basename(resolve(path));
  const { files, refusals } = await reading(path, async () =>
    (await stat(path)).isDirectory() ? openFolder(path) : openFile(path),
  );
  if (files.length === 0) {
    throw new InputError(
      refusals[0] ?? `${name}: no elevation data is there. rlos reads SRTM .hgt, GeoTIFF, DTED and Esri ASCII grids.`,
    );
  }
  const surfaceModel = files.some((file) => file.surfaceModel);
  const origin: Origin = { id: `file:${name}`, name, kind: 'file', surfaceModel };
  const sources = files.flatMap((file) => ('corner' in file ? [tileSource(file, origin, randomUUID())] : []));
  return { sources, warnings: refusals.map((refusal) => `Left out of the terrain: ${refusal}`) };
}
