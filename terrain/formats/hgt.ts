import { InputError, WordedError } from '../../common/errors.ts';
import { about, say } from '../../messages/values.ts';
import { swapBytes } from '../bands.ts';
import { cornerInName, RANK } from '../cell.ts';
import { isHeight, memoryFor, tileLattice, VOID } from '../grid.ts';
import type { Format, TileFile } from './format.ts';
import { reading, type Stored } from './stored.ts';

export const HGT_NAME = /\.hgt($|\.gz$|\.zip$| in )/i;

/** Rows and columns by size in bytes: 3″, 1″, and the 1″ tiles of half the width that lie beyond 50°. */
const SHAPES = new Map([
  [2 * 1201 * 1201, [1201, 1201]],
  [2 * 3601 * 3601, [3601, 3601]],
  [2 * 3601 * 1801, [3601, 1801]],
]);

function shapeOf({ name, size }: Stored): number[] {
  const side = Math.sqrt(size / 2);
  // A square of another size is taken only if its nodes are a whole number of seconds apart, unlike a cut file's.
  const shape = SHAPES.get(size) ?? (side > 2 && Number.isInteger(3600 / (side - 1)) ? [side, side] : undefined);
  if (shape) return shape;
  throw new InputError(about(name, say('dem.hgt-size', { size })));
}

/** Swaps the bytes in place, and marks the voids. Returns how many there are. */
function decode(heights: Int16Array, name: string): number {
  let voids = 0;
  let wild = 0;
  swapBytes(heights, (first, end) => {
    for (let at = first; at < end; at++) {
      if (isHeight(heights[at]) && heights[at] !== -9999) continue;
      if (heights[at] > VOID + 1 && heights[at] !== -9999) wild++;
      heights[at] = VOID;
      voids++;
    }
  });
  if (wild > heights.length / 20) {
    throw new InputError(about(name, say('dem.hgt-values')));
  }
  return voids;
}

/** The place is known from the name alone, so a folder of tiles is indexed without opening any of them. */
export function hgtTile(name: string, open: () => Promise<Stored>): TileFile {
  const corner = cornerInName(name);
  if (!corner) {
    throw new InputError(about(name, say('dem.hgt-name')));
  }
  return {
    name,
    corner,
    surfaceModel: true,
    measure: () =>
      reading(name, async () => {
        const file = await open();
        return { rows: shapeOf(file)[0], bytes: file.size };
      }),
    read: (use) =>
      reading(name, async () => {
        const file = await open();
        const [rows, columns] = shapeOf(file);
        const memory = memoryFor(file.size, use);
        const bytes = await file.read(0, file.size, Buffer.from(memory, 0, file.size));
        if (bytes.length !== file.size)
          throw new WordedError(say('dem.bytes', { size: bytes.length, whole: file.size }));
        if (bytes.buffer !== memory) new Uint8Array(memory).set(bytes);
        const heights = new Int16Array(memory, 0, rows * columns);
        const solid = decode(heights, name) === 0;
        const grid = { ...tileLattice(corner.south, corner.west, rows, columns), heights };
        return { grid, rank: RANK.fullTile, solid };
      }),
  };
}

/** SRTM: big-endian 16-bit metres, north row first, with no header. So it is known by its name or its size. */
export const HGT: Format = {
  recognises: (_, { name, size }) => HGT_NAME.test(name) || (SHAPES.has(size) && !/\.(bil|num|raw|swb)\b/i.test(name)),
  async open(file) {
    shapeOf(file);
    return hgtTile(file.name, async () => file);
  },
};
