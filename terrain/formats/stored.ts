import { open, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { InputError, wordsOf } from '../../common/errors.ts';
import { about, say } from '../../messages/values.ts';

/** The bytes of a file, be it on disk, gzipped or a member of a zip archive. */
export interface Stored {
  /** For messages and results: no folders. */
  name: string;
  size: number;
  /** Shorter than asked at the end of the file. It may use `spare`, which is of that length, to save a copy. */
  read(offset: number, length: number, spare?: Buffer): Promise<Buffer>;
  /** The first kilobyte or more, without unpacking the rest. */
  head(): Promise<Buffer>;
  /** The text of the file beside it that has this extension instead. */
  sidecar(extension: string): Promise<string | undefined>;
  /** The EPSG code that the user gave, in case it names no coordinate system. */
  crs?: string;
}

export const HEAD_BYTES = 1024;
export const MOST_SIDECAR_BYTES = 2 ** 16;

export function withoutExtension(name: string): string {
  return name.replace(/\.[^./\\]*$/, '');
}

/** What the files beside it are named by. */
export function stemOf(path: string): string {
  return withoutExtension(path.replace(/\.gz$/i, ''));
}

/** Runs a step of reading a file, and turns whatever a decoder throws into an error that names the file. */
export async function reading<Value>(name: string, step: () => Promise<Value>): Promise<Value> {
  try {
    return await step();
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code } = Object(error) as NodeJS.ErrnoException;
    if (code === 'ENOENT') throw new InputError(about(name, say('dem.missing')));
    if (code === 'EACCES') throw new InputError(about(name, say('dem.forbidden')));
    throw new InputError(about(name, say('dem.damaged', { cause: wordsOf(error) })));
  }
}

export async function readRange(path: string, offset: number, bytes: Buffer): Promise<Buffer> {
  const file = await open(path);
  try {
    let filled = 0;
    while (filled < bytes.length) {
      const { bytesRead } = await file.read(bytes, filled, bytes.length - filled, offset + filled);
      if (bytesRead === 0) break;
      filled += bytesRead;
    }
    return bytes.subarray(0, filled);
  } finally {
    await file.close();
  }
}

export async function storedOnDisk(path: string): Promise<Stored> {
  const { size } = await stat(path);
  const read = (offset: number, length: number, spare?: Buffer): Promise<Buffer> =>
    readRange(path, offset, spare ?? Buffer.allocUnsafeSlow(Math.max(0, Math.min(length, size - offset))));
  return {
    name: basename(path),
    size,
    read,
    head: () => read(0, HEAD_BYTES),
    async sidecar(extension) {
      const stem = stemOf(path);
      for (const spelling of [extension, extension.toUpperCase()]) {
        const bytes = await readRange(`${stem}.${spelling}`, 0, Buffer.alloc(MOST_SIDECAR_BYTES)).catch(
          () => undefined,
        );
        if (bytes) return bytes.toString('latin1');
      }
      return undefined;
    },
  };
}

export function storedInMemory(name: string, bytes: Buffer): Stored {
  return {
    name,
    size: bytes.length,
    read: async (offset, length) => bytes.subarray(offset, offset + length),
    head: async () => bytes.subarray(0, HEAD_BYTES),
    sidecar: async () => undefined,
  };
}
