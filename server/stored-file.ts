import { stat } from 'node:fs/promises';
import type { ZipSource } from '../common/zip.ts';
import { readRange } from '../terrain/formats/stored.ts';

/** A file on a disk, to be read a part at a time. */
export async function storedFile(path: string): Promise<ZipSource> {
  const { size } = await stat(path);
  const read = (offset: number, length: number): Promise<Buffer> =>
    readRange(path, offset, Buffer.allocUnsafe(Math.max(0, Math.min(length, size - offset))));
  return { size, read };
}
