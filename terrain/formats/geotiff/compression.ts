import { promisify } from 'node:util';
import { inflate } from 'node:zlib';
import { getDecoder } from 'geotiff';
import { decodeLzw } from './lzw.ts';

/** Gives the `size` bytes of a block. */
type Decompress = (bytes: Uint8Array, size: number) => Promise<Uint8Array>;

export const [UNCOMPRESSED, LERC] = [1, 34887];

/** A copy, in a buffer that holds nothing else. */
const ownBuffer = (bytes: Uint8Array): ArrayBuffer => new Uint8Array(bytes).buffer;

const deflate: Decompress = (bytes, size) =>
  promisify(inflate)(bytes, { chunkSize: size + 64, maxOutputLength: size + 64 });

const fromLibrary =
  (compression: number): Decompress =>
  async (bytes) => {
    const unused = { tileWidth: 0, tileHeight: 0, planarConfiguration: 1, bitsPerSample: 8, predictor: 1 };
    return new Uint8Array(await (await getDecoder(compression, unused)).decodeBlock(ownBuffer(bytes)));
  };

const zstd = fromLibrary(50000);

const lzma: Decompress = async (bytes) => {
  const { XzReadableStream } = (await import('xz-decompress')).default;
  return new Uint8Array(await new Response(new XzReadableStream(new Blob([ownBuffer(bytes)]).stream())).arrayBuffer());
};

/** By the value of the Compression tag. */
export const DECOMPRESS: Record<number, Decompress | undefined> = {
  [UNCOMPRESSED]: async (bytes) => bytes,
  5: async (bytes, size) => decodeLzw(bytes, size),
  8: deflate,
  32773: fromLibrary(32773),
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
