import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import { pipeline, Readable, type Transform } from 'node:stream';
import { promisify } from 'node:util';
import zlib from 'node:zlib';
import type { Entry, RandomAccessReader, ZipFile } from 'yauzl';
import { say } from '../messages/values.ts';
import { messageOf, WordedError, wordsOf } from './errors.ts';

/** An archive's bytes, in memory or on disk. */
export interface ZipSource {
  size: number;
  /** Shorter than asked at the end. */
  read(offset: number, length: number): Promise<Buffer>;
}

export interface ZipMember {
  /** With forward slashes. */
  path: string;
  /** Unpacked, as the archive declares it. Check it before `unpack`, which takes that much memory and no more. */
  sizeBytes: number;
  /** Why it cannot be unpacked, if it cannot. */
  unreadable?: 'password' | 'method';
  /** As much as its first `packedBytes` unpack to, unchecked. */
  head(packedBytes: number): Promise<Buffer>;
  unpack(): Promise<Buffer>;
  /** The same a piece at a time. Damage may show only after the last. */
  stream(): AsyncIterable<Buffer>;
}

/** What the caller refuses, in its own words. Any other error that is thrown means a damaged archive. */
export interface ZipGuards {
  /** Throws if there are too many to list. */
  checkCount(members: number): void;
  /** For encryption that hides the list of members. */
  encrypted(): Error;
  /** Takes an absolute path, or one with "..", for damage. */
  strictPaths?: boolean;
}

type Yauzl = typeof import('yauzl');

const [STORED, DEFLATED] = [0, 8];
const UTF8_FLAG = 0x800;
/** APPNOTE §4.3.16: the last record, which ends with the length of a comment of up to 64 KiB. */
const END_RECORD = { signature: 'PK\x05\x06', bytes: 22 };
/** APPNOTE §4.3.12: the header of a member in the list. */
const ENTRY = { signature: 'PK\x01\x02', bytes: 46 };
/** Enough for the last record and its comment. */
const WINDOW_BYTES = 66_000;
const PIECE_BYTES = 2 ** 20;
/** Folders, and what macOS and Windows add. */
const LITTER = /\/$|(^|\/)(__MACOSX\/|\.[^/]|Thumbs\.db$|desktop\.ini$)/i;

/** An empty archive starts with its last record. */
export function isZip(head: Uint8Array): boolean {
  return ['PK\x03\x04', END_RECORD.signature].includes(String.fromCharCode(...head.subarray(0, 4)));
}

/** Pieces of bytes, unpacked as they are asked for. An error on either side is thrown to the one who asks. */
export function through(pieces: AsyncIterable<Uint8Array>, unpacker: Transform): AsyncIterable<Buffer> {
  return pipeline(Readable.from(pieces, { highWaterMark: 1 }), unpacker, () => {});
}

/** Reads ahead until `stop`, since yauzl reads twice for each member that it lists. */
function readingAhead(source: ZipSource): ZipSource & { stop(): void } {
  let window: { start: number; bytes: Buffer } | undefined = { start: 0, bytes: Buffer.alloc(0) };
  return {
    size: source.size,
    async read(offset, length) {
      if (!window) return source.read(offset, length);
      if (offset < window.start || offset + length > window.start + window.bytes.length) {
        window = { start: offset, bytes: await source.read(offset, Math.max(length, WINDOW_BYTES)) };
      }
      return window.bytes.subarray(offset - window.start, offset - window.start + length);
    },
    stop() {
      window = undefined;
    },
  };
}

/** Without its comment, which may be cut short, or any padding that a transfer has added. yauzl would refuse both. */
async function trueSizeBytes(source: ZipSource): Promise<number> {
  const start = Math.max(0, source.size - WINDOW_BYTES);
  const tail = await source.read(start, source.size - start);
  const end = tail.lastIndexOf(END_RECORD.signature) + END_RECORD.bytes;
  if (end < END_RECORD.bytes || end > tail.length) throw new WordedError(say('zip.no-end'));
  return start + end;
}

/** APPNOTE §4.5.1: cuts the last extra field of a member to the room that it has. Some tools that align members overrun it. */
function mendExtraFields(extra: Buffer): void {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    extra.writeUInt16LE(Math.min(extra.readUInt16LE(at + 2), extra.length - at - 4), at + 2);
  }
}

/** Gives yauzl the archive with its harmless flaws mended. It reads a member's header, and then the rest of its entry. */
function readerOf(yauzl: Yauzl, source: ZipSource, sizeBytes: number): RandomAccessReader {
  let extra: { offset: number; from: number; bytes: number } | undefined;
  return new (class extends yauzl.RandomAccessReader {
    override read(into: Buffer, at: number, length: number, offset: number, done: (error: Error | null) => void): void {
      source.read(offset, length).then((bytes) => {
        const copy = into.subarray(at, at + length);
        if (bytes.copy(copy) < length) return done(new WordedError(say('zip.ends-early')));
        if (offset + length === sizeBytes) copy.fill(0, length - 2);
        if (offset === extra?.offset) mendExtraFields(copy.subarray(extra.from, extra.from + extra.bytes));
        else if (length === ENTRY.bytes && copy.toString('latin1', 0, 4) === ENTRY.signature)
          extra = { offset: offset + length, from: copy.readUInt16LE(28), bytes: copy.readUInt16LE(30) };
        done(null);
      }, done);
    }
  })();
}

/** macOS and Linux write UTF-8 without saying so. Other unmarked names are in code page 437. */
function pathOf(yauzl: Yauzl, { generalPurposeBitFlag, fileNameRaw, extraFields }: Entry): string {
  const flags = generalPurposeBitFlag | (isUtf8(fileNameRaw) ? UTF8_FLAG : 0);
  return yauzl.getFileNameLowLevel(flags, fileNameRaw, extraFields, false);
}

function memberOf(source: ZipSource, zip: ZipFile, entry: Entry, path: string): ZipMember {
  const { compressionMethod, compressedSize, uncompressedSize: sizeBytes } = entry;
  const packed = async (mostBytes: number): Promise<Buffer> => {
    const { fileDataStart } = await zip.readLocalFileHeaderPromise(entry, { minimal: true });
    return source.read(fileDataStart, Math.min(mostBytes, compressedSize));
  };
  async function* packedPieces(): AsyncGenerator<Buffer> {
    const { fileDataStart } = await zip.readLocalFileHeaderPromise(entry, { minimal: true });
    for (let at = 0; at < Math.min(compressedSize, source.size); at += PIECE_BYTES)
      yield source.read(fileDataStart + at, Math.min(PIECE_BYTES, compressedSize - at));
  }
  const inflate = (bytes: Buffer): Promise<Buffer> =>
    // One chunk for all of it: a single trip to the thread pool, and no copy.
    promisify(zlib.inflateRaw)(bytes, { chunkSize: sizeBytes + 64, maxOutputLength: sizeBytes + 64 }).catch((error) => {
      throw error instanceof RangeError ? new WordedError(say('zip.larger')) : error;
    });
  const isKnown = compressionMethod === STORED || compressionMethod === DEFLATED;
  return {
    path,
    sizeBytes,
    unreadable: entry.isEncrypted() ? 'password' : isKnown ? undefined : 'method',
    async head(packedBytes) {
      const bytes = await packed(packedBytes);
      if (compressionMethod === STORED) return bytes;
      return zlib.inflateRawSync(bytes, { finishFlush: zlib.constants.Z_SYNC_FLUSH });
    },
    async unpack() {
      const bytes = compressionMethod === STORED ? await packed(sizeBytes) : await inflate(await packed(Infinity));
      if (bytes.length !== sizeBytes) throw new WordedError(say('zip.wrong-size'));
      if (zlib.crc32(bytes) !== entry.crc32) throw new WordedError(say('zip.checksum'));
      return bytes;
    },
    async *stream() {
      const pieces = packedPieces();
      const inflater = compressionMethod === STORED ? undefined : zlib.createInflateRaw({ chunkSize: PIECE_BYTES });
      let [length, crc32] = [0, 0];
      for await (const piece of inflater ? through(pieces, inflater) : pieces) {
        length += piece.length;
        if (length > sizeBytes) throw new WordedError(say('zip.larger'));
        crc32 = zlib.crc32(piece, crc32);
        yield piece;
      }
      if (length !== sizeBytes) throw new WordedError(say('zip.wrong-size'));
      if (crc32 !== entry.crc32) throw new WordedError(say('zip.checksum'));
    },
  };
}

/** The files in a zip archive. Only its list of members is read until one of them is asked for. */
export async function listZip(source: ZipSource, guards: ZipGuards): Promise<ZipMember[]> {
  // Loaded here, so that a command that meets no archive does not wait for it. `import` takes three times as long.
  const yauzl: Yauzl = createRequire(import.meta.url)('yauzl');
  const ahead = readingAhead(source);
  const options = { autoClose: false, decodeStrings: false, validateEntrySizes: false };
  const sizeBytes = await trueSizeBytes(ahead);
  const zip = await yauzl.fromRandomAccessReaderPromise(readerOf(yauzl, ahead, sizeBytes), sizeBytes, options);
  guards.checkCount(zip.entryCount);

  const members: ZipMember[] = [];
  try {
    for await (const entry of zip.eachEntry()) {
      const path = pathOf(yauzl, entry);
      const fault = guards.strictPaths && yauzl.validateFileName(path);
      if (fault) throw new Error(fault);
      if (!LITTER.test(path)) members.push(memberOf(source, zip, entry, path));
    }
  } catch (error) {
    // yauzl's errors have no codes.
    if (messageOf(error).startsWith('strong encryption')) throw guards.encrypted();
    throw new WordedError(say('zip.broken-list', { cause: wordsOf(error) }));
  }
  ahead.stop();
  return members;
}
