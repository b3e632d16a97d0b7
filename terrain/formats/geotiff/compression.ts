import { promisify } from 'node:util';
import { crc32, inflate } from 'node:zlib';
import { getDecoder } from 'geotiff';
import { decodeLzw } from './lzw.ts';

/** Gives the `size` bytes of a block. */
type Decompress = (bytes: Uint8Array, size: number) => Promise<Uint8Array>;

export const [UNCOMPRESSED, LERC] = [1, 34887];
const PACKBITS = 32773;

/** A copy, in a buffer that holds nothing else. */
const ownBuffer = (bytes: Uint8Array): ArrayBuffer => new Uint8Array(bytes).buffer;

const deflate: Decompress = (bytes, size) =>
  promisify(inflate)(bytes, { chunkSize: size + 64, maxOutputLength: size + 64 });

const packBits: Decompress = async (bytes) => {
  const unused = { tileWidth: 0, tileHeight: 0, planarConfiguration: 1, bitsPerSample: 8, predictor: 1 };
  return new Uint8Array(await (await getDecoder(PACKBITS, unused)).decodeBlock(ownBuffer(bytes)));
};

/** In one call: the streaming decoder, which `geotiff` uses, never returns from damaged data. */
const zstd: Decompress = async (bytes, size) => {
  const decoder = new (await import('zstddec')).ZSTDDecoder();
  await decoder.init();
  return decoder.decode(bytes, size);
};

/** An xz block header that names the delta filter and then LZMA2 (The .xz File Format §3.1), and where it begins. */
const DELTA_THEN_LZMA2 = Buffer.of(2, 1, 3, 1, 0, 0x21, 1);
const BLOCK_HEADER = 12;

/** libtiff adds xz's delta filter, which the decoder lacks. So it is struck from the header and undone here. */
const lzma: Decompress = async (bytes) => {
  const { XzReadableStream } = (await import('xz-decompress')).default;
  const stream = Buffer.from(ownBuffer(bytes));
  const hasDelta = stream.indexOf(DELTA_THEN_LZMA2) === BLOCK_HEADER;
  if (hasDelta) {
    const header = Buffer.of(2, 0, 0x21, 1, stream[BLOCK_HEADER + 7], 0, 0, 0);
    stream.set(header, BLOCK_HEADER);
    stream.writeUInt32LE(crc32(header), BLOCK_HEADER + header.length);
  }
  const output = new Uint8Array(await new Response(new XzReadableStream(new Blob([stream]).stream())).arrayBuffer());
  if (hasDelta) for (let at = 1; at < output.length; at++) output[at] += output[at - 1];
  return output;
};

/** By the value of the Compression tag. */
export const DECOMPRESS: Record<number, Decompress | undefined> = {
  [UNCOMPRESSED]: async (bytes) => bytes,
  5: async (bytes, size) => decodeLzw(bytes, size),
  8: deflate,
  [PACKBITS]: packBits,
  32946: deflate,
  34925: lzma,
  50000: zstd,
};

/** LERC gives values, not bytes, and keeps its voids in a mask, which `geotiff` would drop. It may be packed again. */
export async function decodeLerc(bytes: Uint8Array, packing: number, size: number): Promise<Float32Array> {
  const { default: lerc } = await import('lerc');
  const unpacked = packing === 0 ? bytes : await (packing === 1 ? deflate : zstd)(bytes, 2 * size + 1024);
  const { pixels, mask } = lerc.decode(ownBuffer(unpacked));
  return Float32Array.from(pixels[0], (value, at) => (mask?.[at] === 0 ? Number.NaN : value));
}
