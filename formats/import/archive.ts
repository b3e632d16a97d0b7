import { InputError, messageOf, WordedError } from '../../common/errors.ts';
import { listZip, type ZipMember, type ZipSource } from '../../common/zip.ts';
import { say } from '../../messages/values.ts';
import type { InputFile } from './input.ts';
import { IMPORT_LIMITS } from './limits.ts';
import type { Reading } from './reading.ts';

export interface Archive {
  /** The files, without folders and without those that macOS and Windows add. */
  names: string[];
  read(name: string): Promise<Uint8Array>;
  /** For a file that may be too large to hold. */
  open(name: string): InputFile;
}

/** Lists a zip archive. A file is unpacked only when it is read, and never beyond the size that it declares. */
export async function openZip(source: ZipSource, reading: Reading): Promise<Archive> {
  const damaged = (error: unknown): never => {
    if (error instanceof InputError) throw error;
    const cause = error instanceof WordedError ? error.words : messageOf(error).replace(/\..*/s, '');
    throw reading.refusal(say('import.damaged-zip', { cause }));
  };
  const encrypted = (): Error => reading.refusal(say('import.password'));
  const members = await listZip(source, {
    checkCount: (count) => reading.limit(count, IMPORT_LIMITS.archiveEntries, 'files'),
    encrypted,
    strictPaths: true,
  }).catch(damaged);
  const byName = new Map(members.map((member) => [member.path, member]));

  const admitted = (name: string, limit: number): ZipMember => {
    const member = byName.get(name) as ZipMember;
    if (member.unreadable === 'password') throw encrypted();
    if (member.unreadable) throw reading.refusal(say('import.packing-method', { name }));
    if (member.sizeBytes > limit) throw reading.refusal(say('import.member-too-large', { name, limit }));
    return member;
  };
  let unpackedBytes = 0;
  const read = async (name: string): Promise<Uint8Array> => {
    const { sizeBytes, unpack } = admitted(name, IMPORT_LIMITS.fileBytes);
    unpackedBytes += sizeBytes;
    reading.limit(unpackedBytes, IMPORT_LIMITS.unpackedBytes, 'unpacked');
    return unpack();
  };
  const open = (name: string): InputFile => {
    const { sizeBytes, stream } = admitted(name, IMPORT_LIMITS.streamedBytes);
    return {
      sizeBytes,
      async *chunks() {
        try {
          yield* stream();
        } catch (error) {
          damaged(error);
        }
      },
    };
  };
  return { names: [...byName.keys()], read: (name) => read(name).catch(damaged), open };
}
