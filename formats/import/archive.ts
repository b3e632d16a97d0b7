import { gunzipSync } from 'node:zlib';
import { InputError, messageOf, WordedError } from '../../common/errors.ts';
import { listZip, type ZipMember } from '../../common/zip.ts';
import { say } from '../../messages/values.ts';
import { IMPORT_LIMITS } from './limits.ts';
import type { Reading } from './reading.ts';

export interface Archive {
  /** The files, without folders and without those that macOS and Windows add. */
  names: string[];
  read(name: string): Promise<Uint8Array>;
}

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** Lists a zip archive. A file is unpacked only when it is read, and never beyond the size that it declares. */
export async function openZip(bytes: Uint8Array, reading: Reading): Promise<Archive> {
  const damaged = (error: unknown): never => {
    if (error instanceof InputError) throw error;
    const cause = error instanceof WordedError ? error.words : messageOf(error).replace(/\..*/s, '');
    throw reading.refusal(say('import.damaged-zip', { cause }));
  };
  const encrypted = (): Error => reading.refusal(say('import.password'));
  const whole = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const members = await listZip(
    { size: whole.length, read: async (offset, length) => whole.subarray(offset, offset + length) },
    {
      checkCount: (count) => reading.limit(count, IMPORT_LIMITS.archiveEntries, 'files'),
      encrypted,
      strictPaths: true,
    },
  ).catch(damaged);
  const byName = new Map(members.map((member) => [member.path, member]));

  let unpackedBytes = 0;
  const read = async (name: string): Promise<Uint8Array> => {
    const { unreadable, sizeBytes, unpack } = byName.get(name) as ZipMember;
    if (unreadable === 'password') throw encrypted();
    if (unreadable) throw reading.refusal(say('import.packing-method', { name }));
    unpackedBytes += sizeBytes;
    if (sizeBytes > IMPORT_LIMITS.fileBytes)
      throw reading.refusal(say('import.member-too-large', { name, limit: IMPORT_LIMITS.fileBytes }));
    reading.limit(unpackedBytes, IMPORT_LIMITS.unpackedBytes, 'unpacked');
    return unpack();
  };
  return { names: [...byName.keys()], read: (name) => read(name).catch(damaged) };
}

export function gunzip(bytes: Uint8Array, reading: Reading): Uint8Array {
  try {
    return gunzipSync(bytes, { maxOutputLength: IMPORT_LIMITS.fileBytes });
  } catch (error) {
    if (error instanceof RangeError) reading.limit(Infinity, IMPORT_LIMITS.fileBytes, 'unpacked');
    throw reading.refusal(say('import.damaged-gzip', { cause: messageOf(error) }));
  }
}
