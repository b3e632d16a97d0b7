import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { crc32, gunzipSync } from 'node:zlib';
import yauzl from 'yauzl';
import { InputError, messageOf } from '../../common/errors.ts';
import { IMPORT_LIMITS } from './limits.ts';
import type { Reading } from './reading.ts';

export interface Archive {
  /** The files, without folders and without those that macOS and Windows add. */
  names: string[];
  read(name: string): Promise<Uint8Array>;
}

const LITTER = /\/$|(^|\/)(__MACOSX\/|\.|Thumbs\.db$|desktop\.ini$)/i;

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5);
}

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** Lists a zip archive. A file is unpacked only when it is read, and never beyond the size that it declares. */
export async function openZip(bytes: Uint8Array, reading: Reading): Promise<Archive> {
  const damaged = (error: unknown): never => {
    if (error instanceof InputError) throw error;
    throw reading.refusal(`the zip archive is damaged or cut short (${messageOf(error).replace(/\..*/s, '')}).`);
  };
  const open = promisify<Buffer, yauzl.Options, yauzl.ZipFile>(yauzl.fromBuffer);
  const zip = await open(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), { lazyEntries: true }).catch(
    damaged,
  );
  reading.limit(zip.entryCount, IMPORT_LIMITS.archiveEntries, 'files in the archive');

  const entries = new Map<string, yauzl.Entry>();
  await new Promise((resolve, reject) => {
    zip.on('error', reject).on('end', resolve);
    zip.on('entry', (entry: yauzl.Entry) => {
      if (!LITTER.test(entry.fileName)) entries.set(entry.fileName, entry);
      zip.readEntry();
    });
    zip.readEntry();
  }).catch(damaged);

  let unpackedBytes = 0;
  const read = async (name: string): Promise<Uint8Array> => {
    const entry = entries.get(name) as yauzl.Entry;
    if (entry.isEncrypted()) throw reading.refusal('the archive has a password. Unpack it first.');
    unpackedBytes += entry.uncompressedSize;
    reading.limit(entry.uncompressedSize, IMPORT_LIMITS.fileBytes, `unpacked bytes in ${name}`);
    reading.limit(unpackedBytes, IMPORT_LIMITS.unpackedBytes, 'unpacked bytes');
    const content = await buffer(
      await promisify<yauzl.Entry, NodeJS.ReadableStream>(zip.openReadStream).call(zip, entry),
    );
    if (crc32(content) !== entry.crc32) throw new Error(`a checksum is wrong`);
    return content;
  };
  return { names: [...entries.keys()], read: (name) => read(name).catch(damaged) };
}

export function gunzip(bytes: Uint8Array, reading: Reading): Uint8Array {
  try {
    return gunzipSync(bytes, { maxOutputLength: IMPORT_LIMITS.fileBytes });
  } catch (error) {
    if (error instanceof RangeError) reading.limit(Infinity, IMPORT_LIMITS.fileBytes, 'unpacked bytes');
    throw reading.refusal(`the gzip file is damaged or cut short (${messageOf(error)}).`);
  }
}
