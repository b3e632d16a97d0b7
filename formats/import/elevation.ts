import { say, type Value } from '../../messages/values.ts';

/** The sizes of SRTM tiles, which have no header: 3 and 1 arc-seconds. */
const HGT_BYTES = [2 * 1201 ** 2, 2 * 3601 ** 2];

/** The name of the elevation format that a file is in, if any. Its first kilobyte is enough, with its whole `size`. */
export function elevationFormat(bytes: Uint8Array, fileName = '', size = bytes.length): Value | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 1000));
  if (['II*\0', 'II+\0', 'MM\0*', 'MM\0+'].includes(start.slice(0, 4))) return 'GeoTIFF';
  if (/^(UHL1|(VOL|HDR)1[\s\S]{76,156}UHL1)/.test(start)) return 'DTED';
  const words = start.replaceAll('\0', '');
  if (/^\W{0,6}(ncols|nrows)\s+\d+\s+(ncols|nrows)\s/i.test(words.replace(/^[\x80-\xff]+/, '')))
    return say('import.ascii-grid');
  const binary = bytes.subarray(0, 1000).some((byte) => byte < 9 || byte > 0xf4);
  return /\.hgt$/i.test(fileName) || (binary && HGT_BYTES.includes(size)) ? say('import.srtm-tile') : undefined;
}

export function isElevationFile(bytes: Uint8Array, fileName?: string, size?: number): boolean {
  return elevationFormat(bytes, fileName, size) !== undefined;
}

/** APPNOTE §4.3.7, §4.3.12 and §4.3.16: the header before a member, its entry in the list, and the last record. */
const [HEADER_BYTES, ENTRY_BYTES, END_BYTES] = [30, 46, 22];
const END_SIGNATURE = 0x06054b50;
const MOST_COMMENT_BYTES = 0xffff;
const DEFLATED = 8;
const HEAD_BYTES = 1024;
const MOST_TRIED = 32;
/** What makes an archive one of stations, tracks or areas, whatever else it holds. */
const ENTRIES = /\.(csv|tsv|xlsx|dat|shp|km[lz]|wpml|gpx|geojson|gpkg|rels)$/i;

interface Member {
  name: string;
  size: number;
  deflated: boolean;
  offset: number;
}

const viewOf = async (part: Blob): Promise<DataView> => new DataView(await part.arrayBuffer());

/** The page cannot use the server's reader of archives, and must not load a large one whole. */
async function membersOf(zip: Blob): Promise<Member[]> {
  const tail = await viewOf(zip.slice(-(END_BYTES + MOST_COMMENT_BYTES)));
  let end = tail.byteLength - END_BYTES;
  while (tail.getUint32(end, true) !== END_SIGNATURE) end--;
  const start = tail.getUint32(end + 16, true);
  const list = await viewOf(zip.slice(start, start + tail.getUint32(end + 12, true)));
  const members: Member[] = [];
  for (let at = 0; at + ENTRY_BYTES <= list.byteLength; ) {
    const [nameBytes, extraBytes, commentBytes] = [28, 30, 32].map((field) => list.getUint16(at + field, true));
    members.push({
      name: new TextDecoder().decode(new Uint8Array(list.buffer, at + ENTRY_BYTES, nameBytes)),
      size: list.getUint32(at + 24, true),
      deflated: list.getUint16(at + 10, true) === DEFLATED,
      offset: list.getUint32(at + 42, true),
    });
    at += ENTRY_BYTES + nameBytes + extraBytes + commentBytes;
  }
  return members.filter(({ name }) => !name.startsWith('__MACOSX'));
}

/** As much as the start of a packed stream unpacks to. */
async function unpackedHead(packed: Blob, format: 'Inflate' | 'Gunzip'): Promise<Uint8Array> {
  let head: Uint8Array = new Uint8Array();
  const unpacker = new (await import('fflate'))[format]((bytes) => {
    if (head.length === 0) head = bytes;
  });
  unpacker.push(await headOf(packed));
  return head;
}

const headOf = async (file: Blob): Promise<Uint8Array> => new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer());

async function isElevationZip(zip: Blob): Promise<boolean> {
  const members = await membersOf(zip);
  if (members.some(({ name }) => ENTRIES.test(name))) return false;
  for (const { name, size, deflated, offset } of members.sort((a, b) => b.size - a.size).slice(0, MOST_TRIED)) {
    const header = await viewOf(zip.slice(offset, offset + HEADER_BYTES));
    const data = zip.slice(offset + HEADER_BYTES + header.getUint16(26, true) + header.getUint16(28, true));
    if (isElevationFile(await (deflated ? unpackedHead(data, 'Inflate') : headOf(data)), name, size)) return true;
  }
  return false;
}

/** Whether a dropped file is terrain: plain, gzipped or in a zip archive. A damaged archive is left to the importer. */
export async function holdsElevation(file: Blob, name: string): Promise<boolean> {
  const head = await headOf(file);
  const start = String.fromCharCode(...head.subarray(0, 4));
  try {
    if (start === 'PK\x03\x04') return await isElevationZip(file);
    if (!start.startsWith('\x1f\x8b\x08')) return isElevationFile(head, name, file.size);
    const size = (await viewOf(file.slice(-4))).getUint32(0, true);
    return isElevationFile(await unpackedHead(file, 'Gunzip'), name.replace(/\.gz$/i, ''), size);
  } catch {
    return false;
  }
}
