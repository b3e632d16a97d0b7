import { ratioOf } from '../../../common/decibels.ts';
import { type Frame, project, unproject, type Xy } from '../../../common/geometry/frame.ts';
import type { Task } from '../../context.ts';
import { encode, type Grid } from '../grid.ts';

export { addStations } from '../register/stations.ts';

/** Nodes a side. Within a block, one plane maps linearly on to another. */
export const SUM_BLOCK = 32;
/** A node this near to a node of the other grid is taken to lie on it. */
const ON_NODE = 0.05;

/** Levels to be added in power. */
export interface Addends {
  /** For each platform or register, a grid for each criterion. */
  grids: Grid[][];
  /** How many platforms there are, and for each criterion the level that one stays below outside its grid. */
  count: number;
  unmappedDb: number[];
}

export interface Summing extends Addends {
  /** For each criterion. Only their nodes that have a value to begin with are filled. No addend has smaller cells. */
  totals: Grid[];
}

/** The greatest code of the nodes round a place, so that no summit is lost between two lattices. */
function codeAround({ codes, frame }: Grid, x: number, y: number): number {
  const west = Math.floor(x + ON_NODE);
  const east = Math.ceil(x - ON_NODE);
  const south = Math.floor(y + ON_NODE);
  const north = Math.ceil(y - ON_NODE);
  if (west < 0 || south < 0 || east >= frame.columns || north >= frame.rows) return 0;
  const below = south * frame.columns;
  const above = north * frame.columns;
  return Math.max(codes[below + west], codes[below + east], codes[above + west], codes[above + east]);
}

/** A disc on `target` that holds another frame. */
function discOf(frame: Frame, target: Frame): { centre: Xy; radius: number } {
  const centre = project(target, unproject(frame, (frame.columns - 1) / 2, (frame.rows - 1) / 2));
  return { centre, radius: (0.55 * Math.hypot(frame.columns, frame.rows) * frame.cellKm) / target.cellKm };
}

/** Adds one grid to a block's powers. `corners` are those of the block on that grid: south-west, south-east, north-west, north-east. */
function addBlock(grid: Grid, corners: Xy[], powers: Float64Array, counts: Int32Array): void {
  const [southWest, southEast, northWest, northEast] = corners;
  for (let row = 0; row < SUM_BLOCK; row++) {
    const between = (from: Xy, to: Xy, axis: number): number =>
      from[axis] + ((to[axis] - from[axis]) * row) / SUM_BLOCK;
    const [x, y] = [between(southWest, northWest, 0), between(southWest, northWest, 1)];
    const dx = (between(southEast, northEast, 0) - x) / SUM_BLOCK;
    const dy = (between(southEast, northEast, 1) - y) / SUM_BLOCK;
    for (let column = 0; column < SUM_BLOCK; column++) {
      const code = codeAround(grid, x + column * dx, y + column * dy);
      if (code === 0) continue;
      powers[row * SUM_BLOCK + column] += ratioOf(grid.zero + code * grid.step);
      counts[row * SUM_BLOCK + column]++;
    }
  }
}

/** Sums the transmitters' grids, in their order, over the row of blocks that starts at a row of nodes. */
export const sumGrids: Task<Summing, number, void> = {
  name: 'sum/sumGrids',
  prepare({ grids, count, unmappedDb, totals }) {
    const { frame } = totals[0];
    const discs = grids.map(([grid]) => discOf(grid.frame, frame));

    function sumBlock(west: number, south: number): void {
      const places = [south, south + SUM_BLOCK].flatMap((y) =>
        [west, west + SUM_BLOCK].map((x) => unproject(frame, x, y)),
      );
      const sums = totals.map(() => ({
        powers: new Float64Array(SUM_BLOCK * SUM_BLOCK),
        counts: new Int32Array(SUM_BLOCK * SUM_BLOCK),
      }));
      for (const [t, { centre, radius }] of discs.entries()) {
        if (Math.hypot(centre[0] - west - SUM_BLOCK / 2, centre[1] - south - SUM_BLOCK / 2) > radius + SUM_BLOCK)
          continue;
        const corners = places.map((place) => project(grids[t][0].frame, place));
        for (const [c, { powers, counts }] of sums.entries()) addBlock(grids[t][c], corners, powers, counts);
      }
      for (const [c, { powers, counts }] of sums.entries()) {
        const total = totals[c];
        for (let i = 0; i < powers.length; i++) {
          const [x, y] = [west + (i % SUM_BLOCK), south + Math.floor(i / SUM_BLOCK)];
          const node = y * frame.columns + x;
          if (x >= frame.columns || y >= frame.rows || total.codes[node] === 0) continue;
          const unmapped = (count - counts[i]) * ratioOf(unmappedDb[c]);
          total.codes[node] = counts[i] > 0 ? encode(total, 10 * Math.log10(powers[i] + unmapped)) : 0;
        }
      }
    }
    return (south) => {
      for (let west = 0; west < frame.columns; west += SUM_BLOCK) sumBlock(west, south);
    };
  },
};
