/** A file that is read as it is needed, so that a national register is never in memory whole. */
import { createGunzip } from 'node:zlib';
import { InputError, messageOf } from '../../common/errors.ts';
import { through, type ZipSource } from '../../common/zip.ts';
import { say } from '../../messages/values.ts';
import { IMPORT_LIMITS } from './limits.ts';
import type { Reading } from './reading.ts';

/** Bytes in memory, or a file on a disk. */
export type ImportInput = Uint8Array | ZipSource;

export interface InputFile {
  /** Unknown for what a gzip archive holds. */
  sizeBytes?: number;
  /** From its start, each time. */
  chunks(): AsyncIterable<Uint8Array>;
  /** Where any part of it can be read at once. */
  stored?: ZipSource;
}

const CHUNK_BYTES = 2 ** 20;

export function inputFile(input: ImportInput, reading: Reading): InputFile {
  const stored = input instanceof Uint8Array ? inMemory(input) : reporting(input, reading);
  return {
    sizeBytes: stored.size,
    stored,
    async *chunks() {
      for (let offset = 0; offset < stored.size; offset += CHUNK_BYTES)
        yield await stored.read(offset, Math.min(CHUNK_BYTES, stored.size - offset));
    },
  };
}

export function inMemory(bytes: Uint8Array): ZipSource {
  const whole = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return { size: whole.length, read: async (offset, length) => whole.subarray(offset, offset + length) };
}

/** Progress is the share of the file's pieces that have been read, in whatever order and however often. */
function reporting({ size, read }: ZipSource, { onProgress }: Reading): ZipSource {
  const seen = new Set<number>();
  return {
    size,
    read(offset, length) {
      onProgress?.(seen.add(Math.floor(offset / CHUNK_BYTES)).size, Math.ceil(size / CHUNK_BYTES));
      return read(offset, length);
    },
  };
}

/** Its first bytes, and whether they are all of it. */
export async function startOf(file: InputFile, mostBytes: number): Promise<{ bytes: Buffer; whole: boolean }> {
  const chunks: Uint8Array[] = [];
  let sizeBytes = 0;
  for await (const chunk of file.chunks()) {
    chunks.push(chunk);
    sizeBytes += chunk.length;
    if (sizeBytes > mostBytes) break;
  }
  return { bytes: Buffer.concat(chunks, Math.min(sizeBytes, mostBytes)), whole: sizeBytes <= mostBytes };
}

export async function bytesOf(file: InputFile, reading: Reading): Promise<Uint8Array> {
  const { fileBytes } = IMPORT_LIMITS;
  reading.limit(file.sizeBytes ?? 0, fileBytes, 'bytes');
  if (file.stored) return file.stored.read(0, file.stored.size);
  const { bytes, whole } = await startOf(file, fileBytes);
  reading.limit(whole ? 0 : Infinity, fileBytes, 'unpacked');
  return bytes;
}

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

export function gunzipped(file: InputFile, reading: Reading): InputFile {
  return {
    async *chunks() {
      let sizeBytes = 0;
      try {
        for await (const chunk of through(file.chunks(), createGunzip({ chunkSize: CHUNK_BYTES }))) {
          sizeBytes += chunk.length;
          reading.limit(sizeBytes, IMPORT_LIMITS.streamedBytes, 'unpacked');
          yield chunk;
        }
      } catch (error) {
        throw error instanceof InputError
          ? error
          : reading.refusal(say('import.damaged-gzip', { cause: messageOf(error) }));
      }
    },
  };
}
