// Passes over every node of a large grid, one band at a time. `terrain/bands.ts` is the caller.
import { column } from '../column';
import { all, max as maxOfLanes, read, write } from '../lanes';

export const CAPACITY = 1 << 20;
/** The band: 16-bit whole metres if `whole`, otherwise floats with NaN for no data. */
export const band = column<f32>(CAPACITY);
export const output = column<f32>(CAPACITY);
const line = column<f32>(CAPACITY);

function fourAt(node: i32, whole: bool): v128 {
  if (!whole) return read(band, node);
  return f32x4.convert_i32x4_s(v128.load16x4_s(changetype<usize>(band) + ((node as usize) << 1)));
}

/** Writes the greatest code in each column of a band of 16-bit codes, or the least. With `more` it adds to the last. */
export function foldRows(rows: i32, columns: i32, least: bool, more: bool): void {
  const rowBytes = (columns as usize) << 1;
  const end = changetype<usize>(band) + rows * rowBytes;
  for (let x: usize = 0; x < rowBytes; x += 16) {
    let best = v128.load(changetype<usize>(more ? output : band) + x);
    for (let at = changetype<usize>(band) + x; at < end; at += rowBytes) {
      best = least ? i16x8.min_u(best, v128.load(at)) : i16x8.max_u(best, v128.load(at));
    }
    v128.store(changetype<usize>(output) + x, best);
  }
}

/** Folds each run of `side` of those codes into one, in place. */
export function foldColumns(columns: i32, side: i32, least: bool): void {
  const codes = changetype<StaticArray<u16>>(output);
  for (let x = 0, square = 0; x < columns; square++) {
    let best = codes[x];
    for (const end = min(x + side, columns); x < end; x++) best = least ? min(best, codes[x]) : max(best, codes[x]);
    codes[square] = best;
  }
}

/** Turns big-endian whole metres round, in place. True if any may lie outside 0 to 8191 m. */
export function swapBytes(count: i32): bool {
  let seen = i16x8.splat(0);
  for (let at = changetype<usize>(band), end = at + ((count as usize) << 1); at < end; at += 16) {
    const stored = v128.load(at);
    const heights = v128.or(i16x8.shl(stored, 8), i16x8.shr_u(stored, 8));
    v128.store(at, heights);
    seen = v128.or(seen, heights);
  }
  return v128.any_true(i16x8.shr_u(seen, 13));
}

/** Writes the greatest height in each square of `side` nodes, or −∞ where it has no data. */
export function highestInSquares(rows: i32, columns: i32, side: i32, whole: bool): void {
  let square = 0;
  for (let top = 0; top < rows; top += side) {
    const end = min(top + side, rows) * columns;
    for (let x = 0; x < columns; x += 4) {
      let highest = all(-Infinity);
      for (let node = top * columns + x; node < end; node += columns)
        highest = maxOfLanes(highest, fourAt(node, whole));
      write(line, x, highest);
    }
    write(line, columns, all(-Infinity));
    for (let x = 0; x < columns; x += side) {
      let highest = read(line, x);
      highest = maxOfLanes(highest, v128.shuffle<f32>(highest, highest, 1, 0, 3, 2));
      if (side === 4) highest = maxOfLanes(highest, v128.shuffle<f32>(highest, highest, 2, 3, 0, 1));
      output[square++] = f32x4.extract_lane(highest, 0);
    }
  }
}

/**
 * Writes a bit for each of `count` nodes, set if it has data and no neighbour is higher. The band begins with the
 * north-western neighbour of the first.
 */
export function markUnexceeded(count: i32, columns: i32, whole: bool): void {
  for (let node = 0; node < count; node += 8) {
    const bits = unexceededAt(node, columns, whole) | (unexceededAt(node + 4, columns, whole) << 4);
    store<u8>(changetype<usize>(output) + ((node as usize) >> 3), bits);
  }
}

function unexceededAt(corner: i32, columns: i32, whole: bool): i32 {
  const own = fourAt(corner + columns + 1, whole);
  const highest = highestOfThree(
    highestOfThree(highestOfThree(own, corner, whole), corner + columns, whole),
    corner + 2 * columns,
    whole,
  );
  return i32x4.bitmask(f32x4.eq(own, highest));
}

function highestOfThree(highest: v128, node: i32, whole: bool): v128 {
  return maxOfLanes(
    maxOfLanes(maxOfLanes(highest, fourAt(node, whole)), fourAt(node + 1, whole)),
    fourAt(node + 2, whole),
  );
}
