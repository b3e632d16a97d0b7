import type { GeoTIFFImage } from 'geotiff';
import { LRUCache } from 'lru-cache';
import { InputError, WordedError } from '../../../common/errors.ts';
import { about, say, sentences } from '../../../messages/values.ts';
import { inParallel } from '../../in-parallel.ts';
import { type Window, windowSize } from '../format.ts';
import type { Stored } from '../stored.ts';
import { DECOMPRESS, decodeLerc, LERC, UNCOMPRESSED } from './compression.ts';
import { canDecode, decodeSamples, type Layout, rowBytes, type Samples } from './samples.ts';

/** A window of one band: NaN where the file leaves a block out. */
export type BandReader = (window: Window) => Promise<Float32Array>;

const MOST_BLOCK_BYTES = 2 ** 28;
/** Uncompressed blocks are read in slices of about this size, since a whole file may be one block. */
const SLICE_BYTES = 2 ** 20;
const SEPARATE_PLANES = 2;
const REWRITE = say('dem.convert', {
  command: 'gdal_translate -ot Float32 -co TILED=YES -co COMPRESS=DEFLATE FILE out.tif',
});

/** Looking up many single heights comes back to the same blocks. */
const recent = new LRUCache<string, Samples>({ maxSize: 2 ** 23, sizeCalculation: ({ length }) => length });
let bandsOpened = 0;

/** Rows of one strip or tile that are decoded together. */
interface Slice {
  block: number;
  left: number;
  top: number;
  rows: number;
  /** Rows of the block before it. */
  skipped: number;
}

async function blockTable(image: GeoTIFFImage, file: Stored, blocks: number): Promise<number[][]> {
  const tags = image.getFileDirectory();
  const kind = image.isTiled ? 'Tile' : 'Strip';
  const [offsets, sizes] = [await tags.loadValue(`${kind}Offsets`), await tags.loadValue(`${kind}ByteCounts`)].map(
    (values) => Array.from(values ?? [], Number),
  );
  if (!(blocks > 0 && offsets.length >= blocks && sizes.length >= blocks))
    throw new WordedError(say('dem.blocks-short'));
  if (offsets.some((offset, i) => offset + sizes[i] > file.size)) throw new WordedError(say('dem.pixels-beyond'));
  return [offsets, sizes];
}

export async function openBand(image: GeoTIFFImage, band: number, file: Stored): Promise<BandReader> {
  const tags = image.getFileDirectory();
  const [width, height] = [image.getWidth(), image.getHeight()];
  const [blockWidth, blockHeight] = [image.getTileWidth(), image.getTileHeight()];
  const [across, down] = [Math.ceil(width / blockWidth), Math.ceil(height / blockHeight)];
  const separate = image.planarConfiguration === SEPARATE_PLANES;
  const interleaved = separate ? 1 : image.getSamplesPerPixel();
  const layout: Layout = {
    rowSamples: blockWidth * interleaved,
    interleaved,
    bits: image.getBitsPerSample(),
    format: image.getSampleFormat(),
    predictor: (await tags.loadValue('Predictor')) || 1,
    littleEndian: image.littleEndian,
  };
  const compression = tags.getValue('Compression') ?? UNCOMPRESSED;
  const decompress = DECOMPRESS[compression];
  const blockBytes = blockHeight * rowBytes(layout);
  const sliceRows = compression === UNCOMPRESSED ? Math.ceil(SLICE_BYTES / rowBytes(layout)) : blockHeight;
  if (!decompress && !(compression === LERC && interleaved === 1)) {
    throw new InputError(
      about(file.name, sentences(say('dem.compression', { compression: String(compression) }), REWRITE)),
    );
  }
  if (!canDecode(layout) || sliceRows * rowBytes(layout) > MOST_BLOCK_BYTES) {
    throw new InputError(about(file.name, sentences(say('dem.samples'), REWRITE)));
  }
  const firstBlock = separate ? band * across * down : 0;
  const [offsets, sizes] = await blockTable(image, file, firstBlock + across * down);
  const id = bandsOpened++;

  const decode = async ({ block, rows, skipped }: Slice): Promise<Samples> => {
    const bytes =
      compression === UNCOMPRESSED
        ? await file.read(offsets[block] + skipped * rowBytes(layout), rows * rowBytes(layout))
        : await file.read(offsets[block], sizes[block]);
    if (decompress) return decodeSamples(await decompress(bytes, blockBytes), rows, layout);
    return decodeLerc(bytes, (await tags.loadValue('LercParameters'))?.[1] ?? 0, blockBytes);
  };

  /** Those that hold a wanted row. */
  const slicesOf = ({ left, top, right, bottom, stride }: Window): Slice[] => {
    const slices = [];
    for (let row = top; row < bottom; ) {
      const blockRow = Math.floor(row / blockHeight);
      const skipped = Math.floor((row % blockHeight) / sliceRows) * sliceRows;
      const first = blockRow * blockHeight + skipped;
      const rows = Math.min(sliceRows, blockHeight - skipped, height - first);
      for (let column = Math.floor(left / blockWidth); column * blockWidth < right; column++) {
        slices.push({
          block: firstBlock + blockRow * across + column,
          left: column * blockWidth,
          top: first,
          rows,
          skipped,
        });
      }
      row += stride * Math.ceil((first + rows - row) / stride);
    }
    return slices.filter(({ block }) => sizes[block] > 0);
  };

  return async (window) => {
    const { left, top, stride } = window;
    const { columns, rows } = windowSize(window);
    const values = new Float32Array(rows * columns).fill(Number.NaN);
    await inParallel(slicesOf(window), 4, async (slice) => {
      const key = `${id} ${slice.block} ${slice.skipped}`;
      const samples = recent.get(key) ?? (await decode(slice));
      if (values.length <= 4) recent.set(key, samples);
      const firstColumn = Math.max(0, Math.ceil((slice.left - left) / stride));
      const endColumn = Math.min(columns, Math.ceil((slice.left + blockWidth - left) / stride));
      const endRow = Math.min(rows, Math.ceil((slice.top + slice.rows - top) / stride));
      for (let row = Math.max(0, Math.ceil((slice.top - top) / stride)); row < endRow; row++) {
        const pixel = (top + row * stride - slice.top) * blockWidth + left + firstColumn * stride - slice.left;
        let from = pixel * interleaved + (separate ? 0 : band);
        for (let at = row * columns + firstColumn; at < row * columns + endColumn; at++, from += stride * interleaved) {
          values[at] = Number(samples[from]);
        }
      }
    });
    return values;
  };
}
