import { InputError } from '../../common/errors.ts';
import type { Stored } from './stored.ts';

// The zip libraries either read the whole archive or take longer to load than a dozen tiles take to unpack.

export interface ZipEntry {
  path: string;
  encrypted: boolean;
  method: number;
  crc32: number;
  size: number;
  packedSize: number;
  /** Of its local header. */
  offset: number;
}

const MOST_MEMBERS = 50_000;
const IN_ZIP64 = 0xffffffff;
const signature = (a: number, b: number): Buffer => Buffer.of(0x50, 0x4b, a, b);
const uint64 = (bytes: Buffer, at: number): number => Number(bytes.readBigUInt64LE(at));

/** APPNOTE §4.3.14 and §4.3.16. */
async function findDirectory(archive: Stored): Promise<{ count: number; size: number; offset: number }> {
  const tail = await archive.read(Math.max(0, archive.size - 66_000), 66_000);
  const end = tail.lastIndexOf(signature(5, 6));
  if (end < 0) throw new Error('the end of the zip archive is missing');
  const end64 =
    end >= 20 && tail.indexOf(signature(6, 7), end - 20) === end - 20 ? tail.lastIndexOf(signature(6, 6), end) : -1;
  if (end64 >= 0)
    return { count: uint64(tail, end64 + 32), size: uint64(tail, end64 + 40), offset: uint64(tail, end64 + 48) };
  return { count: tail.readUInt16LE(end + 10), size: tail.readUInt32LE(end + 12), offset: tail.readUInt32LE(end + 16) };
}

/** APPNOTE §4.5.3: the fields that did not fit in 32 bits follow in this order. */
function widen(entry: ZipEntry, extra: Buffer): ZipEntry {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== 1) continue;
    const wide = (['size', 'packedSize', 'offset'] as const).filter((field) => entry[field] === IN_ZIP64);
    for (const [i, field] of wide.entries()) entry[field] = uint64(extra, at + 4 + 8 * i);
  }
  return entry;
}

/** The central directory (APPNOTE §4.3.12). */
export async function zipDirectory(archive: Stored): Promise<ZipEntry[]> {
  const { count, size, offset } = await findDirectory(archive);
  if (count > MOST_MEMBERS) {
    throw new InputError(`${archive.name}: it holds more than ${MOST_MEMBERS} files, or is damaged. Unpack it first.`);
  }
  const bytes = await archive.read(offset, Math.min(size, 2 ** 26));
  const entries: ZipEntry[] = [];
  for (let at = 0; entries.length < count; ) {
    if (bytes.indexOf(signature(1, 2), at) !== at) throw new Error('its list of members is broken');
    const extraAt = at + 46 + bytes.readUInt16LE(at + 28);
    const commentAt = extraAt + bytes.readUInt16LE(at + 30);
    const entry = {
      path: bytes.toString('utf8', at + 46, extraAt).replaceAll('\\', '/'),
      encrypted: (bytes[at + 8] & 1) === 1,
      method: bytes.readUInt16LE(at + 10),
      crc32: bytes.readUInt32LE(at + 16),
      packedSize: bytes.readUInt32LE(at + 20),
      size: bytes.readUInt32LE(at + 24),
      offset: bytes.readUInt32LE(at + 42),
    };
    entries.push(widen(entry, bytes.subarray(extraAt, commentAt)));
    at = commentAt + bytes.readUInt16LE(at + 32);
  }
  return entries;
}
