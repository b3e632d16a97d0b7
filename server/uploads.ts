import { mkdir, mkdtemp, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { writeAtomically } from '../common/atomic-write.ts';
import { safeFileName } from '../formats/export/names.ts';
import type { TerrainStore } from '../terrain/store.ts';

/** The elevation files added in earlier runs, oldest first. */
export async function uploadedFiles(uploadDir: string): Promise<string[]> {
  const entries = await readdir(uploadDir, { recursive: true, withFileTypes: true }).catch(() => []);
  const files = entries.filter((entry) => entry.isFile() && !entry.name.startsWith('.'));
  return files.map((entry) => join(entry.parentPath, entry.name)).sort();
}

/** Keeps an elevation file, if the store can read it, and gives the name that it is kept under. */
export async function addUpload(
  store: TerrainStore,
  uploadDir: string,
  name: string,
  bytes: Uint8Array,
): Promise<string> {
  // An SRTM tile has its place only in its name, so each file keeps its name and gets a folder of its own.
  const lastPart = name.split(/[\\/]/).at(-1) ?? '';
  const safeName = safeFileName(lastPart);
  await mkdir(uploadDir, { recursive: true });
  const folder = await mkdtemp(join(uploadDir, `${new Date().toISOString().replace(/\D/g, '')}-`));
  try {
    await writeAtomically(join(folder, safeName), bytes);
    await store.addFile(join(folder, safeName));
    return safeName;
  } catch (error) {
    await rm(folder, { recursive: true, force: true });
    throw error;
  }
}
