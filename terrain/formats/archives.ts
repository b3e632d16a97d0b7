import { basename } from 'node:path';
import { promisify } from 'node:util';
import zlib from 'node:zlib';
import { LRUCache } from 'lru-cache';
import type { Entry } from 'yauzl';
import { InputError } from '../../common/errors.ts';
import { HEAD_BYTES, MOST_SIDECAR_BYTES, type Stored, withoutExtension } from './stored.ts';

/** A packed file cannot be read by window, so it is unpacked whole. */
const MOST_UNPACKED_BYTES = 2 ** 29;
const MOST_MEMBERS = 50_000;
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

async function zipEntries(path: string): Promise<Entry[]> {
  const { default: yauzl } = await import('yauzl');
  return new Promise((resolve, reject) => {
    yauzl.open(path, (error, zip) => {
      if (error) return reject(error);
      if (zip.entryCount > MOST_MEMBERS) {
        zip.close();
        reject(new InputError(`${basename(path)}: it holds more than ${MOST_MEMBERS} files. Unpack it first.`));
      }
      const entries: Entry[] = [];
      zip.on('entry', (entry) => entries.push(entry));
      zip.on('error', reject).on('end', () => resolve(entries));
    });
  });
}

/** The files in a zip archive, less the folders and what macOS adds. */
export async function zipMembers(path: string, archive: Stored): Promise<Stored[]> {
  const entries = (await zipEntries(path)).filter(({ fileName }) => !/\/$|(^|\/)(__MACOSX\/|\.)/.test(fileName));
  const byName = new Map<string, Stored>();
  for (const entry of entries) {
    const name = `${basename(entry.fileName)} in ${archive.name}`;
    const { compressionMethod, compressedSize, uncompressedSize: size, relativeOffsetOfLocalHeader: offset } = entry;
    if (entry.isEncrypted() || (compressionMethod !== STORED && compressionMethod !== DEFLATED)) {
      throw new InputError(`${name}: it is encrypted, or packed by a method other than deflate. Unpack it first.`);
    }
    const raw = async (length: number): Promise<Buffer> => {
      const header = await archive.read(offset, LOCAL_HEADER_BYTES);
      const start = offset + LOCAL_HEADER_BYTES + header.readUInt16LE(26) + header.readUInt16LE(28);
      return archive.read(start, Math.min(length, compressedSize));
    };
    const head = async (): Promise<Buffer> => {
      const bytes = await raw(4 * HEAD_BYTES);
      return compressionMethod === STORED ? bytes : zlib.inflateRawSync(bytes, PARTIAL);
    };
    const sidecar = async (extension: string): Promise<string | undefined> => {
      const other = byName.get(`${withoutExtension(entry.fileName)}.${extension}`.toLowerCase());
      return (await other?.read(0, MOST_SIDECAR_BYTES))?.toString('latin1');
    };
    const member = packed({ name, size, head, sidecar }, async (options) => {
      const stored = await raw(compressedSize);
      const bytes = compressionMethod === STORED ? stored : await promisify(zlib.inflateRaw)(stored, options);
      if (zlib.crc32(bytes) !== entry.crc32) throw new Error('its checksum is wrong');
      return bytes;
    });
    byName.set(entry.fileName.toLowerCase(), member);
  }
  return [...byName.values()];
}
