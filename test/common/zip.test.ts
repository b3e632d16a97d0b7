import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { listZip } from '../../common/zip.ts';
import { read, zipOf } from '../formats/import/support.ts';
import { hgtBytes, offlineStore, scratchFolder } from '../support/terrain.ts';

const GUARDS = { checkCount() {}, encrypted: () => new Error('encrypted') };
const list = (bytes) =>
  listZip({ size: bytes.length, read: async (offset, length) => bytes.subarray(offset, offset + length) }, GUARDS);
const zip = (files, level: 0 | 6 = 6) => Buffer.from(zipOf(files, level));

/** Offsets in a header of the central directory (APPNOTE §4.3.12). */
const FIELD = { flags: 8, method: 10, crc32: 16, size: 24, name: 46 };
const withField = (bytes, offset, values) => {
  bytes.set(values, bytes.lastIndexOf('PK\x01\x02') + offset);
  return bytes;
};

/** Little-endian fields, each as its length in bytes and its value. */
const record = (...fields) =>
  Buffer.concat(
    fields.map(([length, value]) => {
      const bytes = Buffer.alloc(Math.max(length, 8));
      bytes.writeBigUInt64LE(BigInt(value));
      return bytes.subarray(0, length);
    }),
  );

/** A zip64 archive of one stored file that starts at `start` (APPNOTE §4.3 and §4.5.3), less all that comes before. */
function zip64Tail(start, name, content) {
  const [WIDE, size] = [0xffffffff, content.length];
  const local = Buffer.concat([record([26, 0x04034b50], [4, name.length]), Buffer.from(name), content]);
  const central = Buffer.concat([
    record([16, 0x02014b50], [4, crc32(content)], [4, WIDE], [4, WIDE], [2, name.length], [12, 28], [4, WIDE]),
    Buffer.from(name),
    record([2, 1], [2, 24], [8, size], [8, size], [8, start]),
  ]);
  const centralAt = start + local.length;
  return Buffer.concat([
    local,
    central,
    record([4, 0x06064b50], [20, 44], [8, 1], [8, 1], [8, central.length], [8, centralAt]),
    record([8, 0x07064b50], [8, centralAt + central.length], [4, 1]),
    record([8, 0x06054b50], [4, WIDE], [4, WIDE], [4, WIDE], [2, 0]),
  ]);
}

test('a member 5 GB into a zip64 archive is read without the rest', async () => {
  const start = 5e9;
  const tail = zip64Tail(start, 'far.txt', Buffer.from('beyond 32 bits'));
  let readBytes = 0;
  const readRange = async (offset, length) => {
    readBytes += length;
    const before = Buffer.alloc(Math.max(0, start - offset));
    return Buffer.concat([before, tail.subarray(Math.max(0, offset - start))]).subarray(0, length);
  };
  const [member] = await listZip({ size: start + tail.length, read: readRange }, GUARDS);
  expect([member.path, String(await member.unpack())]).toEqual(['far.txt', 'beyond 32 bits']);
  expect(readBytes).toBeLessThan(2 ** 18);
});

test('a long list of members takes few reads', async () => {
  const bytes = zip(Object.fromEntries(Array.from({ length: 3000 }, (_, i) => [`${i}.txt`, ''])), 0);
  let reads = 0;
  const readRange = async (offset, length) => {
    reads++;
    return bytes.subarray(offset, offset + length);
  };
  expect(await listZip({ size: bytes.length, read: readRange }, GUARDS)).toHaveLength(3000);
  expect(reads).toBeLessThan(10);
});

test('folders and what macOS and Windows add are left out', async () => {
  const names = ['a/', '__MACOSX/._b.csv', 'a/.DS_Store', 'a/Thumbs.db', 'desktop.ini', './b.csv', 'a\\c.csv'];
  const members = await list(zip(Object.fromEntries(names.map((name) => [name, '']))));
  expect(members.map(({ path }) => path)).toEqual(['./b.csv', 'a/c.csv']);
});

test.each([
  ['UTF-8', [0xc3, 0xbc], 'ü.csv'],
  ['code page 437', [0x81, 0x82], 'üé.csv'],
])('an unmarked name in %s is decoded', async (_, bytes, path) => {
  expect(await list(withField(zip({ 'xx.csv': '' }), FIELD.name, bytes))).toMatchObject([{ path }]);
});

describe.each([
  {
    user: 'terrain',
    name: 'N49E020.hgt',
    content: hgtBytes({ south: 49, west: 20 }, () => 640, 61),
    async open(bytes) {
      const path = join(scratchFolder(), 'file.zip');
      writeFileSync(path, bytes);
      return (await offlineStore([path]).heightAt({ lat: 49.5, lon: 20.5 })).heightM;
    },
    expected: 640,
    password: /file\.zip: it is encrypted/,
    tooMany: /more than 50000 files/,
  },
  {
    user: 'importing',
    name: 'sites.csv',
    content: 'name,lat,lon\nA,49.5,20.5\n',
    open: async (bytes) => (await read(bytes, {}, 'file.zip')).stations[0].lat,
    expected: 49.5,
    password: /file\.zip: the archive has a password/,
    tooMany: /more files in the archive than the limit of 10,000/,
  },
])('for $user', ({ name, content, open, expected, password, tooMany }) => {
  const archive = (level: 0 | 6 = 6) => zip({ [name]: content }, level);

  test.each([
    ['deflated', archive()],
    ['stored', archive(0)],
    ['zip64', zip64Tail(0, name, Buffer.from(content))],
    ['padded', Buffer.concat([archive(), Buffer.alloc(500)])],
  ])('a %s archive is read', async (_, bytes) => {
    expect(await open(bytes)).toBe(expected);
  });

  test.each([
    ['a password', withField(archive(), FIELD.flags, [1]), password],
    ['strong encryption', withField(archive(), FIELD.flags, [0x41]), password],
    ['bzip2', withField(archive(), FIELD.method, [12]), /a method other than deflate\. Unpack it first/],
    ['a wrong checksum', withField(archive(), FIELD.crc32, [0, 0, 0, 0]), /damaged .*checksum is wrong/],
    ['a broken list', withField(archive(), 0, [0]), /damaged .*list of members is broken/],
    ['no end', archive().subarray(0, -5), /damaged .*the end of the zip archive is missing/],
    ['60,000 members', archive().fill(Buffer.of(0x60, 0xea), archive().length - 14, archive().length - 10), tooMany],
  ])('an archive with %s is refused', async (_, bytes, message) => {
    await expect(open(bytes)).rejects.toMatchObject({ name: 'InputError', message: expect.stringMatching(message) });
  });
});

test('a member is not unpacked beyond the size that it declares', async () => {
  const [member] = await list(withField(zip({ a: ' '.repeat(1e6) }), FIELD.size, [10, 0, 0, 0]));
  await expect(member.unpack()).rejects.toThrow(/larger than it declares/);
});

test('an import refuses a path that leads out of the archive', async () => {
  await expect(read(zip({ '../sites.csv': 'lat,lon\n1,2' }))).rejects.toThrow(/invalid relative path/);
});

test('a comment that is cut short, or an extra field that overruns its room, does no harm', async () => {
  const cutComment = zip({ a: 'text' });
  cutComment.writeUInt16LE(500, cutComment.length - 2);
  const overrun = Buffer.from(zipSync({ a: [Buffer.from('text'), { extra: { 51966: Uint8Array.of(1, 2) } }] }));
  withField(overrun, FIELD.name + 'a'.length + 2, [200]);
  for (const bytes of [cutComment, overrun]) expect(String(await (await list(bytes))[0].unpack())).toBe('text');
});
