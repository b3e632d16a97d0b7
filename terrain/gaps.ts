import type { Bounds } from '../common/geo.ts';

/** A square of a lattice: coarse land that a result rests on, fine ground, or neither (sea, or outside the region). */
export type Square = 'gap' | 'fine' | 'neither';

/** Few boxes that hold every gap and no fine ground. `rows` part `box` evenly, from the south-west. */
export function boxesOfGaps(box: Bounds, rows: Square[][]): Bounds[] {
  const latAt = (row: number): number => box.south + ((box.north - box.south) * row) / rows.length;
  const lonAt = (column: number): number => box.west + ((box.east - box.west) * column) / rows[0].length;
  const boxes: Bounds[] = [];
  for (const [row, squares] of rows.entries()) {
    for (let first = 0, end = 0; first < squares.length; first = end + 1) {
      end = squares.indexOf('fine', first);
      if (end < 0) end = squares.length;
      if (!squares.slice(first, end).includes('gap')) continue;
      const run = { south: latAt(row), north: latAt(row + 1), west: lonAt(first), east: lonAt(end) };
      const below = boxes.findLast(
        ({ north, west, east }) => north === run.south && west === run.west && east === run.east,
      );
      if (below) below.north = run.north;
      else boxes.push(run);
    }
  }
  return boxes;
}

/** Joins boxes that lie side by side. */
export function joinBoxes(boxes: Bounds[]): Bounds[] {
  const joined: Bounds[] = [];
  for (const box of boxes.toSorted((a, b) => a.south - b.south || a.west - b.west)) {
    const last = joined.at(-1);
    if (last?.south === box.south && last.north === box.north && last.east === box.west) last.east = box.east;
    else joined.push({ ...box });
  }
  return joined;
}
