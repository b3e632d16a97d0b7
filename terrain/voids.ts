import { M_PER_DEG } from '../common/earth.ts';
import { RAD_PER_DEG } from '../common/numbers.ts';
import { type Grid, VOID } from './grid.ts';

/** A void up to about one cell of the coarse relief is better told by its surroundings than by that relief. */
const SMALL_KM2 = 60;
const LONG_BORDER = 50;
const SMOOTHING_PASSES = 40;

export interface Void {
  nodes: Int32Array;
  small: boolean;
  /** It runs along the border of the grid: this is where the data ends, rather than a hole in it. */
  open: boolean;
}

const isVoid = (height: number): boolean => !(height > VOID);

/** Puts the nodes to the north, south, west and east into `out`, and returns how many there are. */
function neighbours({ columns, heights }: Grid, at: number, out: Int32Array): number {
  let count = 0;
  if (at >= columns) out[count++] = at - columns;
  if (at + columns < heights.length) out[count++] = at + columns;
  if (at % columns > 0) out[count++] = at - 1;
  if (at % columns < columns - 1) out[count++] = at + 1;
  return count;
}

function nextVoid(heights: Grid['heights'], from: number): number {
  if (heights instanceof Int16Array) return heights.indexOf(VOID, from);
  for (let at = from; at < heights.length; at++) if (Number.isNaN(heights[at])) return at;
  return -1;
}

function voidNodes(heights: Grid['heights']): Int32Array {
  let nodes = new Int32Array(1024);
  let count = 0;
  for (let at = nextVoid(heights, 0); at >= 0; at = isVoid(heights[at + 1] ?? 0) ? at + 1 : nextVoid(heights, at + 1)) {
    if (count === nodes.length) {
      const longer = new Int32Array(Math.min(4 * count, heights.length));
      longer.set(nodes);
      nodes = longer;
    }
    nodes[count++] = at;
  }
  return nodes.subarray(0, count);
}

/** The connected groups of nodes without data. */
export function findVoids(grid: Grid): Void[] {
  const { heights } = grid;
  const all = voidNodes(heights);
  const middleLat = grid.north - grid.rows / 2 / grid.rowsPerDeg;
  const nodeKm2 = ((M_PER_DEG / 1000) ** 2 * Math.cos(middleLat * RAD_PER_DEG)) / grid.rowsPerDeg / grid.columnsPerDeg;
  const seen = new Uint8Array(all.length > 0 ? heights.length : 0);
  const queue = new Int32Array(all.length);
  const around = new Int32Array(4);
  const voids: Void[] = [];
  for (let i = 0, end = 0; end < all.length; i++) {
    const first = all[i];
    if (seen[first]) continue;
    const start = end;
    let onBorder = 0;
    seen[first] = 1;
    queue[end++] = first;
    for (let next = start; next < end; next++) {
      const count = neighbours(grid, queue[next], around);
      if (count < 4) onBorder++;
      for (let k = 0; k < count; k++) {
        if (seen[around[k]] || !isVoid(heights[around[k]])) continue;
        seen[around[k]] = 1;
        queue[end++] = around[k];
      }
    }
    const size = end - start;
    const open = onBorder >= Math.min(LONG_BORDER, grid.rows, grid.columns);
    voids.push({
      nodes: queue.subarray(start, end),
      small: size * nodeKm2 <= SMALL_KM2 && size < heights.length,
      open,
    });
  }
  return voids;
}

/** Fills `nodes` inwards from the ground around them, then relaxes them towards a taut surface (Laplace's equation). */
export function fillFromSurroundings(grid: Grid, nodes: ArrayLike<number>): void {
  const { heights } = grid;
  const around = new Int32Array(4);
  const meanAround = (at: number): number => {
    let [sum, known] = [0, 0];
    for (let k = neighbours(grid, at, around) - 1; k >= 0; k--) {
      if (isVoid(heights[around[k]])) continue;
      sum += heights[around[k]];
      known++;
    }
    return heights instanceof Int16Array ? Math.round(sum / known) : sum / known;
  };

  for (let ring = Array.from(nodes).filter((at) => !Number.isNaN(meanAround(at))); ring.length > 0; ) {
    const means = ring.map(meanAround);
    for (let i = 0; i < ring.length; i++) heights[ring[i]] = means[i];
    const inner = new Set<number>();
    for (const at of ring) {
      for (let k = neighbours(grid, at, around) - 1; k >= 0; k--) if (isVoid(heights[around[k]])) inner.add(around[k]);
    }
    ring = [...inner];
  }
  for (let pass = 0; pass < Math.min(SMOOTHING_PASSES, nodes.length - 1); pass++) {
    for (let i = 0; i < nodes.length; i++) heights[nodes[i]] = meanAround(nodes[i]);
  }
}
