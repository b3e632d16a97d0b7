/**
 * Finished results on disk, each in one file that is named by the digest of its job. Any of it may be deleted at any
 * time: what is missing or damaged is computed again. The main thread and the job threads all use it.
 */
import { mkdir, readdir, rm, stat, utimes } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import { z } from 'zod';
import { sweepUnfinished, writeAtomically } from '../../common/atomic-write.ts';
import { readRange } from '../../terrain/formats/stored.ts';

export interface CacheSettings {
  folder: string;
  mostBytes: number;
}

/** A file is the length of this header, the header, and then each part, gzipped. */
const headerSchema = z.object({
  key: z.string(),
  /** The downloaded terrain that it rests on, for `TerrainStore.hasTiles`. */
  tiles: z.record(z.string(), z.string()),
  parts: z.array(z.object({ name: z.string(), bytes: z.int().min(0) })),
});
export type CacheHeader = z.infer<typeof headerSchema>;

/** It is made only when its turn comes, since a raster takes much memory. */
export type Part = [name: string, make: () => Uint8Array | Float32Array];

const LENGTH_BYTES = 4;
const FILE = /^[0-9a-f]+\.result$/;

export const RESULT_PART = 'result';
export const rasterPart = (id: string): string => `raster ${id}`;

/** A result's key begins with the digest of its job. */
export function jobOfKey(key: string): string | undefined {
  return /^([0-9a-f]+)\./.exec(key)?.[1];
}

export class ResultCache {
  readonly settings: CacheSettings;

  constructor(settings: CacheSettings) {
    this.settings = settings;
  }

  #path(job: string): string {
    return join(this.settings.folder, `${job}.result`);
  }

  async #open(job: string): Promise<{ header: CacheHeader; start: number } | undefined> {
    try {
      const path = this.#path(job);
      const [{ size }, first] = await Promise.all([stat(path), readRange(path, 0, Buffer.alloc(LENGTH_BYTES))]);
      const length = Math.min(first.readUInt32LE(), size);
      const header = headerSchema.parse(JSON.parse(String(await readRange(path, LENGTH_BYTES, Buffer.alloc(length)))));
      const start = LENGTH_BYTES + length;
      return header.parts.reduce((sum, { bytes }) => sum + bytes, start) === size ? { header, start } : undefined;
    } catch {
      return undefined;
    }
  }

  async header(job: string): Promise<CacheHeader | undefined> {
    const opened = await this.#open(job);
    // The least recently used go first.
    if (opened) await utimes(this.#path(job), new Date(), new Date()).catch(() => {});
    return opened?.header;
  }

  async part(key: string, name: string): Promise<Buffer | undefined> {
    const job = jobOfKey(key);
    const opened = job === undefined ? undefined : await this.#open(job);
    const index = opened?.header.key === key ? opened.header.parts.findIndex((part) => part.name === name) : -1;
    if (job === undefined || !opened || index < 0) return undefined;
    const { parts } = opened.header;
    const offset = parts.slice(0, index).reduce((sum, { bytes }) => sum + bytes, opened.start);
    try {
      return await promisify(gunzip)(await readRange(this.#path(job), offset, Buffer.alloc(parts[index].bytes)));
    } catch {
      await rm(this.#path(job), { force: true }).catch(() => {});
      return undefined;
    }
  }

  async keep(job: string, about: Omit<CacheHeader, 'parts'>, parts: Part[]): Promise<void> {
    const { folder, mostBytes } = this.settings;
    if (mostBytes === 0) return;
    const packed: Buffer[] = [];
    for (const [, make] of parts) packed.push(await promisify(gzip)(make(), { level: 1 }));
    const header = Buffer.from(
      JSON.stringify({ ...about, parts: parts.map(([name], i) => ({ name, bytes: packed[i].length })) }),
    );
    const content = [Buffer.from(Uint32Array.of(header.length).buffer), header, ...packed];
    const sizeBytes = content.reduce((sum, { length }) => sum + length, 0);
    if (sizeBytes > mostBytes) return;
    await mkdir(folder, { recursive: true, mode: 0o700 });
    await this.trim(mostBytes - sizeBytes);
    await writeAtomically(this.#path(job), content);
  }

  /** Removes the least recently used results until the rest fit. */
  async trim(mostBytes = this.settings.mostBytes): Promise<void> {
    const { folder } = this.settings;
    await sweepUnfinished(folder);
    const paths = (await readdir(folder).catch(() => []))
      .filter((name) => FILE.test(name))
      .map((name) => join(folder, name));
    const files = await Promise.all(
      paths.map(async (path) => ({ path, stats: await stat(path).catch(() => undefined) })),
    );
    let totalBytes = 0;
    for (const { path, stats } of files.sort((a, b) => (b.stats?.mtimeMs ?? 0) - (a.stats?.mtimeMs ?? 0))) {
      totalBytes += stats?.size ?? 0;
      if (totalBytes > mostBytes) await rm(path, { force: true }).catch(() => {});
    }
  }
}
