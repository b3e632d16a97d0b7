// Passes over a whole grid. `kernels/bands` cannot see shared memory, so the grid goes through it in bands.
import { type Exported, type KernelMemory, loadKernel } from '../common/kernel.ts';
import type { Grid } from './grid.ts';

type Heights = Grid['heights'];

interface BandsKernel extends Record<'band' | 'output' | 'CAPACITY', Exported> {
  foldRows(rows: number, columns: number, least: boolean, more: boolean): void;
  foldColumns(columns: number, side: number, least: boolean): void;
  swapBytes(count: number): number;
  highestInSquares(rows: number, columns: number, side: number, whole: boolean): void;
  markUnexceeded(count: number, columns: number, whole: boolean): void;
}

/** Nodes at a time: few enough to stay in the processor's cache. */
const BAND = 2 ** 15;

let loaded: (BandsKernel & KernelMemory) | undefined;

/** The kernel, with these heights in its band, from node `offset` on. */
function holding(heights: Heights | Uint16Array, offset = 0): BandsKernel & KernelMemory {
  loaded ??= loadKernel<BandsKernel>('bands');
  if (offset + heights.length > loaded.CAPACITY.value) throw new RangeError('A grid has too many columns.');
  const bytes = new Uint8Array(heights.buffer, heights.byteOffset, heights.byteLength);
  new Uint8Array(loaded.memory.buffer, loaded.band.value).set(bytes, offset * heights.BYTES_PER_ELEMENT);
  return loaded;
}

/** Turns big-endian heights round, in place. Calls `check` for each stretch that may hold any outside 0 to 8191 m. */
export function swapBytes(heights: Int16Array, check: (first: number, end: number) => void): void {
  for (let first = 0; first < heights.length; first += BAND) {
    const part = heights.subarray(first, first + BAND);
    const kernel = holding(part);
    const unusual = kernel.swapBytes(part.length);
    part.set(new Int16Array(kernel.memory.buffer, kernel.band.value, part.length));
    if (unusual) check(first, first + part.length);
  }
}

/** Fills `highestM` with the greatest height in each square of nodes, or −∞ where it has no data. */
export function highestInSquares(heights: Heights, columns: number, side: 2 | 4, highestM: Heights): void {
  const nodes = side * columns * Math.ceil(BAND / (side * columns));
  for (let first = 0, square = 0; first < heights.length; first += nodes) {
    const part = heights.subarray(first, first + nodes);
    const rows = part.length / columns;
    const kernel = holding(part);
    kernel.highestInSquares(rows, columns, side, heights instanceof Int16Array);
    const count = Math.ceil(rows / side) * Math.ceil(columns / side);
    highestM.set(new Float32Array(kernel.memory.buffer, kernel.output.value, count), square);
    square += count;
  }
}

/** The greatest or least code in each run of `side` columns of some rows. The next pass overwrites the result. */
export function foldCodes(codes: Uint16Array, columns: number, side: number, least: boolean): Uint16Array {
  const nodes = columns * Math.ceil(BAND / columns);
  let kernel: BandsKernel & KernelMemory;
  let first = 0;
  do {
    const part = codes.subarray(first, first + nodes);
    kernel = holding(part);
    kernel.foldRows(part.length / columns, columns, least, first > 0);
    first += nodes;
  } while (first < codes.length);
  kernel.foldColumns(columns, side, least);
  return new Uint16Array(kernel.memory.buffer, kernel.output.value, Math.ceil(columns / side));
}

/** A bit for each node that has data and no higher neighbour. Those on the grid's edges mean nothing. */
export function unexceededBits({ heights, columns }: Grid): Int32Array {
  const bits = new Int32Array(Math.ceil(heights.length / 32));
  const bytes = new Uint8Array(bits.buffer);
  const reach = columns + 1;
  const end = heights.length - reach;
  // Whole bytes are copied out, so the first band may begin a few nodes before it has its neighbours.
  for (let first = reach & ~7; first < end; first += BAND) {
    const count = Math.min(BAND, end - first);
    const part = heights.subarray(Math.max(0, first - reach), first + count + reach);
    const kernel = holding(part, Math.max(0, reach - first));
    kernel.markUnexceeded(count, columns, heights instanceof Int16Array);
    bytes.set(new Uint8Array(kernel.memory.buffer, kernel.output.value, Math.ceil(count / 8)), first / 8);
  }
  return bits;
}
