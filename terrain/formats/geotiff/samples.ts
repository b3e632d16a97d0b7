// From the bytes of a block to its values. `geotiff` applies the horizontal predictor before it swaps bytes, which
// misreads big-endian files, and its floating-point predictor takes most of the time of reading a Copernicus tile.
import { WordedError } from '../../../common/errors.ts';
import { say } from '../../../messages/values.ts';

/** How the samples of a block are laid out. */
export interface Layout {
  /** Samples in a row: the block's width, times the bands if they are interleaved. */
  rowSamples: number;
  interleaved: number;
  bits: number;
  /** 1 unsigned, 2 signed, 3 floating point. */
  format: number;
  /** 1 none, 2 horizontal, 3 floating point. */
  predictor: number;
  littleEndian: boolean;
}

export type Samples = ArrayLike<number | bigint>;

type View = new (buffer: ArrayBufferLike, offset: number, length: number) => Samples;

const VIEWS: Record<number, Record<number, View | undefined> | undefined> = {
  1: { 8: Uint8Array, 16: Uint16Array, 32: Uint32Array, 64: BigUint64Array },
  2: { 8: Int8Array, 16: Int16Array, 32: Int32Array, 64: BigInt64Array },
  3: { 32: Float32Array, 64: Float64Array },
};

export function canDecode({ bits, format, predictor }: Layout): boolean {
  if (!VIEWS[format]?.[bits]) return format === 1 && bits >= 1 && bits < 32 && predictor === 1;
  return predictor === 1 || predictor === 2 || (predictor === 3 && format === 3);
}

export const rowBytes = ({ rowSamples, bits }: Layout): number => Math.ceil((rowSamples * bits) / 8);

/** Samples that are not whole bytes, such as those of a mask. Each row begins on a byte. */
function unpackBits(bytes: Uint8Array, rows: number, layout: Layout): Samples {
  const { rowSamples, bits } = layout;
  const samples = new Uint32Array(rows * rowSamples);
  for (let row = 0, at = 0; row < rows; row++) {
    const line = bytes.subarray(row * rowBytes(layout));
    for (let bit = 0; bit < rowSamples * bits; at++) {
      for (const end = bit + bits; bit < end; bit++)
        samples[at] = (samples[at] << 1) | ((line[bit >> 3] >> (7 - (bit & 7))) & 1);
    }
  }
  return samples;
}

/** TIFF Technical Note 3: a row holds all the most significant bytes first, each as the change from the one before. */
function undoFloatPredictor(bytes: Uint8Array, rows: number, { rowSamples, interleaved, bits }: Layout): void {
  const size = bits / 8;
  const line = new Uint8Array(rowSamples * size);
  for (let start = 0; start < rows * line.length; start += line.length) {
    line.set(bytes.subarray(start, start + line.length));
    for (let at = interleaved; at < line.length; at++) line[at] += line[at - interleaved];
    for (let plane = 0, from = 0; plane < size; plane++) {
      for (let at = start + size - 1 - plane; at < start + line.length; at += size) bytes[at] = line[from++];
    }
  }
}

function undoHorizontalPredictor(words: Samples, { rowSamples, interleaved }: Layout): void {
  // Unsigned words of any width wrap alike, be they numbers or big integers.
  const sums = words as Uint32Array;
  for (let start = 0; start < sums.length; start += rowSamples) {
    for (let at = start + interleaved; at < start + rowSamples; at++) sums[at] += sums[at - interleaved];
  }
}

/** The first `rows` rows of a block. `bytes` is left as it was. */
export function decodeSamples(packed: Uint8Array, rows: number, layout: Layout): Samples {
  const { bits, format, predictor, littleEndian, rowSamples } = layout;
  if (packed.length < rows * rowBytes(layout)) throw new WordedError(say('dem.block-incomplete'));
  const [Values, Words] = [VIEWS[format]?.[bits], VIEWS[1]?.[bits]];
  if (!Values || !Words) return unpackBits(packed, rows, layout);
  const bytes = new Uint8Array(packed.subarray(0, rows * rowBytes(layout)));
  if (predictor === 3) undoFloatPredictor(bytes, rows, layout);
  else if (!littleEndian && bits > 8) Buffer.from(bytes.buffer)[`swap${bits as 16 | 32 | 64}`]();
  if (predictor === 2) undoHorizontalPredictor(new Words(bytes.buffer, 0, rows * rowSamples), layout);
  return new Values(bytes.buffer, 0, rows * rowSamples);
}
