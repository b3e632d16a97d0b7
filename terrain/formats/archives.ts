import { basename } from 'node:path';
import { promisify } from 'node:util';
import zlib from 'node:zlib';
import { LRUCache } from 'lru-cache';
import { InputError } from '../../common/errors.ts';
import { HEAD_BYTES, MOST_SIDECAR_BYTES, type Stored, withoutExtension } from './stored.ts';
import { zipDirectory } from './zip-directory.ts';

/** A packed file cannot be read by window, so it is unpacked whole. */
const MOST_UNPACKED_BYTES = 2 ** 29;
const [STORED, DEFLATED] = [0, 8];
const LOCAL_HEADER_BYTES = 30;
const PARTIAL = { finishFlush: zlib.constants.Z_SYNC_FLUSH };

/** A reader that goes by window comes back many times for the same file. */
const unpacked = new LRUCache<object, Promise<Buffer>>({ max: 2, ttl: 2000, ttlAutopurge: true });

function packed(file: Omit<Stored, 'read'>, unpack: (options: zlib.ZlibOptions) => Promise<Buffer>): Stored {
  const { name, size } = file;
  return {
    ...file,
    async read(offset, length) {
      if (size > MOST_UNPACKED_BYTES) {
        throw new InputError(`${name}: it unpacks to more than 512 MiB, or is damaged. Unpack it first.`);
      }
      // One chunk for all of it: a single trip to the thread pool, and no copy.
      const options = { chunkSize: size + 64, maxOutputLength: size + 64 };
      if (offset === 0 && length >= size) return unpack(options);
      const bytes = unpacked.get(file) ?? unpack(options);
      unpacked.set(file, bytes);
      return (await bytes).subarray(offset, offset + length);
    },
  };
}

export const isGzip = (head: Buffer): boolean => head[0] === 0x1f && head[1] === 0x8b && head[2] === DEFLATED;
export const isZip = (head: Buffer): boolean => head.toString('latin1', 0, 4) === 'PK\x03\x04';

export async function gunzipped(file: Stored): Promise<Stored> {
  const size = (await file.read(file.size - 4, 4)).readUInt32LE();
  const head = async (): Promise<Buffer> => zlib.gunzipSync(await file.read(0, 4 * HEAD_BYTES), PARTIAL);
  return packed({ name: file.name, size, head, sidecar: file.sidecar }, async (options) =>
    promisify(zlib.gunzip)(await file.read(0, file.size), options),
  );
}

/** The files in a zip archive, less the folders and what macOS adds. */
export async function zipMembers(archive: Stored): Promise<Stored[]> {
  const entries = (await zipDirectory(archive)).filter(({ path }) => !/\/$|(^|\/)(__MACOSX\/|\.[^/])/.test(path));
  const byName = new Map<string, Stored>();
  for (const entry of entries) {
    const name = `${basename(entry.path)} in ${archive.name}`;
    const { method, packedSize, size, offset } = entry;
    if (entry.encrypted || (method !== STORED && method !== DEFLATED)) {
      throw new InputError(`${name}: it is encrypted, or packed by a method other than deflate. Unpack it first.`);
    }
    const raw = async (length: number): Promise<Buffer> => {
      const header = await archive.read(offset, LOCAL_HEADER_BYTES);
      const start = offset + LOCAL_HEADER_BYTES + header.readUInt16LE(26) + header.readUInt16LE(28);
      return archive.read(start, Math.min(length, packedSize));
    };
    const head = async (): Promise<Buffer> => {
      const bytes = await raw(4 * HEAD_BYTES);
      return method === STORED ? bytes : zlib.inflateRawSync(bytes, PARTIAL);
    };
    const sidecar = async (extension: string): Promise<string | undefined> => {
      const other = byName.get(`${withoutExtension(entry.path)}.${extension}`.toLowerCase());
      return (await other?.read(0, MOST_SIDECAR_BYTES))?.toString('latin1');
    };
    const member = packed({ name, size, head, sidecar }, async (options) => {
      const stored = await raw(packedSize);
      const bytes = method === STORED ? stored : await promisify(zlib.inflateRaw)(stored, options);
      if (zlib.crc32(bytes) !== entry.crc32) throw new Error('its checksum is wrong');
      return bytes;
    });
    byName.set(entry.path.toLowerCase(), member);
  }
  return [...byName.values()];
}
