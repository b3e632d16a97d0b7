import { basename } from 'node:path';
import { promisify } from 'node:util';
import zlib from 'node:zlib';
import { LRUCache } from 'lru-cache';
import { InputError } from '../../common/errors.ts';
import { listZip } from '../../common/zip.ts';
import { about, say } from '../../messages/values.ts';
import { HEAD_BYTES, MOST_SIDECAR_BYTES, type Stored, withoutExtension } from './stored.ts';

/** A packed file cannot be read by window, so it is unpacked whole. */
const MOST_UNPACKED_BYTES = 2 ** 29;
const MOST_MEMBERS = 50_000;
const DEFLATED = 8;

/** A reader that goes by window comes back many times for the same file. */
const unpacked = new LRUCache<object, Promise<Buffer>>({ max: 2, ttl: 2000, ttlAutopurge: true });

function packed(file: Omit<Stored, 'read'>, unpack: () => Promise<Buffer>): Stored {
  const { name, size } = file;
  return {
    ...file,
    async read(offset, length) {
      if (size > MOST_UNPACKED_BYTES) {
        throw new InputError(about(name, say('dem.unpacks-large')));
      }
      if (offset === 0 && length >= size) return unpack();
      const bytes = unpacked.get(file) ?? unpack();
      unpacked.set(file, bytes);
      return (await bytes).subarray(offset, offset + length);
    },
  };
}

export const isGzip = (head: Buffer): boolean => head[0] === 0x1f && head[1] === 0x8b && head[2] === DEFLATED;

export async function gunzipped(file: Stored): Promise<Stored> {
  const size = (await file.read(file.size - 4, 4)).readUInt32LE();
  const head = async (): Promise<Buffer> =>
    zlib.gunzipSync(await file.read(0, 4 * HEAD_BYTES), { finishFlush: zlib.constants.Z_SYNC_FLUSH });
  // One chunk for all of it: a single trip to the thread pool, and no copy.
  const options = { chunkSize: size + 64, maxOutputLength: size + 64 };
  return packed({ name: file.name, size, head, sidecar: file.sidecar }, async () =>
    promisify(zlib.gunzip)(await file.read(0, file.size), options),
  );
}

const cannotUnpack = (name: string): InputError => new InputError(about(name, say('dem.encrypted')));

export async function zipMembers(archive: Stored): Promise<Stored[]> {
  const members = await listZip(archive, {
    checkCount(count) {
      if (count <= MOST_MEMBERS) return;
      throw new InputError(about(archive.name, say('dem.many-members', { most: MOST_MEMBERS })));
    },
    encrypted: () => cannotUnpack(archive.name),
  });
  const byName = new Map<string, Stored>();
  for (const { path, sizeBytes, unreadable, head, unpack } of members) {
    const name = `${basename(path)} in ${archive.name}`;
    if (unreadable) throw cannotUnpack(name);
    const sidecar = async (extension: string): Promise<string | undefined> => {
      const other = byName.get(`${withoutExtension(path)}.${extension}`.toLowerCase());
      return (await other?.read(0, MOST_SIDECAR_BYTES))?.toString('latin1');
    };
    byName.set(
      path.toLowerCase(),
      packed({ name, size: sizeBytes, head: () => head(4 * HEAD_BYTES), sidecar }, unpack),
    );
  }
  return [...byName.values()];
}
