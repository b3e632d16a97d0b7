import type { Stretch } from '../../common/geometry/depth.ts';
import { type Frame, frameAround, project, unproject, type Xy } from '../../common/geometry/frame.ts';
import { maxOf, minOf } from '../../common/numbers.ts';
import { coarsen, createGrid, DECIBELS, encode, endOfRun, type Grid, wholeLevelCode } from '../sweep/grid.ts';
import { paintDisc } from '../sweep/paint.ts';

const MOST_CELLS_A_SIDE = 1500;
/** A row of one plane is straight on another over this many nodes. */
const STRAIGHT_NODES = 24;

/** A plane that holds the regions above 0 of some grids, each with `spareCells` of its own cells all round. */
export function frameOver(grids: Grid[], spareCells: number): Frame | undefined {
  const corners = grids.flatMap((grid) => {
    const stretches = stretchesOf(grid);
    if (stretches.length === 0) return [];
    const [west, east] = [minOf(stretches, (one) => one[0]), maxOf(stretches, (one) => one[1])];
    const [south, north] = [stretches[0][2], stretches[stretches.length - 1][2]];
    const shares = [0, 0.25, 0.5, 0.75, 1];
    return shares.flatMap((u) =>
      shares.map((v) => {
        const x = west - spareCells + u * (east - west + 2 * spareCells);
        return unproject(grid.frame, x, south - spareCells + v * (north - south + 2 * spareCells));
      }),
    );
  });
  if (corners.length === 0) return undefined;
  const finestKm = minOf(grids, ({ frame }) => frame.cellKm) / 2;
  const { columns, rows } = frameAround(corners, 0, finestKm);
  const cellKm = finestKm * Math.max(1, Math.max(columns, rows) / MOST_CELLS_A_SIDE);
  return frameAround(corners, 8 * cellKm, cellKm);
}

/**
 * A grid that is above 0 wherever one of some others is. With `clearanceCells` it is sure to hold each of them, and that
 * many of its own cells all round.
 */
export function united(grids: Grid[], frame: Frame, clearanceCells?: number): Grid {
  const union = createGrid(frame, DECIBELS);
  for (const fine of grids) {
    const factor = Math.floor(frame.cellKm / fine.frame.cellKm);
    const grid = factor > 1 ? coarsen(fine, factor, 'grow') : fine;
    const { codes, frame: own } = grid;
    const cellReachKm = Math.SQRT1_2 * own.cellKm;
    const radiusKm =
      clearanceCells === undefined
        ? cellReachKm
        : cellReachKm + Math.SQRT1_2 * frame.cellKm + clearanceCells * fine.frame.cellKm;
    const threshold = wholeLevelCode(grid, 0);
    const moved = (x: number, y: number): Xy => project(frame, unproject(own, x, y));
    for (const [west, east, y] of stretchesOf(grid)) {
      for (let first = west; first <= east; first += STRAIGHT_NODES) {
        const steps = Math.min(STRAIGHT_NODES - 1, east - first);
        const from = moved(first, y);
        const to = steps > 0 ? moved(first + steps, y) : from;
        for (let k = 0; k <= steps; k++) {
          const node = y * own.columns + first + k;
          const inner = Math.min(
            codes[node - 1],
            codes[node + 1],
            codes[node - own.columns],
            codes[node + own.columns],
          );
          const share = k / (steps || 1);
          const [atX, atY] = [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
          // Only the edge needs its clearance.
          const reachKm = inner > threshold ? 1.05 * cellReachKm : radiusKm;
          paintDisc(union, atX, atY, reachKm, 1);
        }
      }
    }
  }
  return union;
}

/** A grid that is above 0 on some stretches alone. */
export function gridOf(frame: Frame, stretches: Stretch[]): Grid {
  const grid = createGrid(frame, DECIBELS);
  for (const [west, east, y] of stretches)
    grid.codes.fill(encode(grid, 1), y * frame.columns + west, y * frame.columns + east + 1);
  return grid;
}

function stretchesOf(grid: Grid): Stretch[] {
  const { codes, frame } = grid;
  const threshold = wholeLevelCode(grid, 0);
  const stretches: Stretch[] = [];
  for (let i = 0, next = 0; i < codes.length; i = next) {
    next = endOfRun(codes, i, codes.length, threshold);
    const y = Math.floor(i / frame.columns);
    if (codes[i] > threshold) stretches.push([i - y * frame.columns, next - 1 - y * frame.columns, y]);
  }
  return stretches;
}
