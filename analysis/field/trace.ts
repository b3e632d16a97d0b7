import type { Xy } from '../../common/geometry/frame.ts';
import { clamp } from '../../common/numbers.ts';
import { endOfRun, type Grid, levelCode, wholeLevelCode } from '../sweep/grid.ts';

/** An anticlockwise outer ring, then its clockwise holes. Rings are not closed. */
export type PlanePolygon = Xy[][];

export interface TraceOptions {
  /** Which way doubt is settled: `grow` joins nodes that touch only at a corner, `shrink` parts them. */
  side: 'grow' | 'shrink';
  /** Place the boundary between nodes by interpolation, instead of half-way. */
  smooth?: boolean;
}

/** Longer straight runs would bend visibly on the way from the plane to latitude and longitude. */
export const LONGEST_RUN = 8;
/** Boundaries keep this far from a node, and a dropped vertex moves one by far less, so rings never touch. */
const NODE_CLEARANCE = 0.15;
const STRAIGHT_WITHIN = 0.05;

const EAST = 0;
const WEST = 2;
const DX = [1, 0, -1, 0];
const DY = [0, 1, 0, -1];

/**
 * The region above a level, by marching squares. It is written out here because it is a hot loop on grids of
 * tens of millions of nodes, and because its rings are valid by construction. The grid's rim must be empty.
 */
export function traceRegion(grid: Grid, level: number, options: TraceOptions): PlanePolygon[] {
  const { codes } = grid;
  const threshold = wholeLevelCode(grid, level);
  const polygons: PlanePolygon[] = [];
  /** The polygon of each traced crossing of a row, by the index of the node on its west. */
  const owners = new Map<number, PlanePolygon>();
  let current: PlanePolygon = [];
  const last = codes.length - 1;
  for (
    let i = endOfRun(codes, 0, last + 1, threshold) - 1;
    i < last;
    i = endOfRun(codes, i + 1, last + 1, threshold) - 1
  ) {
    const known = owners.get(i);
    if (known) {
      current = known;
      continue;
    }
    // A ring first met on leaving the region is a hole in the polygon that the scan last crossed into.
    const leaving = codes[i] > threshold;
    if (!leaving) {
      current = [];
      polygons.push(current);
    }
    const owner = current;
    const ring = walk(grid, level, options, leaving ? i : i + 1, leaving ? EAST : WEST, (at) => owners.set(at, owner));
    owner.push(dropStraight(ring));
  }
  return polygons;
}

/** Walks one ring with the region on the left, from an inside node and the direction of its outside neighbour. */
function walk(
  grid: Grid,
  level: number,
  options: TraceOptions,
  startNode: number,
  startOutward: number,
  onRowCrossing: (westNode: number) => void,
): Xy[] {
  const { codes } = grid;
  const { columns } = grid.frame;
  const threshold = levelCode(grid, level);
  const offsets = [1, columns, -1, -columns];
  const ring: Xy[] = [];
  let [node, outward] = [startNode, startOutward];
  do {
    const outside = node + offsets[outward];
    if (outward === EAST || outward === WEST) onRowCrossing(Math.min(node, outside));
    const share =
      options.smooth && codes[outside] > 0
        ? clamp((codes[node] - threshold) / (codes[node] - codes[outside]), NODE_CLEARANCE, 1 - NODE_CLEARANCE)
        : 0.5;
    const row = Math.floor(node / columns);
    ring.push([node - row * columns + share * DX[outward], row + share * DY[outward]]);

    const forward = (outward + 1) & 3;
    const aheadInside = codes[node + offsets[forward]] > threshold;
    if (codes[outside + offsets[forward]] > threshold && (aheadInside || options.side === 'grow')) {
      node = outside + offsets[forward];
      outward = (outward + 3) & 3;
    } else if (aheadInside) node += offsets[forward];
    else outward = forward;
  } while (node !== startNode || outward !== startOutward);
  return ring;
}

function dropStraight(ring: Xy[]): Xy[] {
  const kept: Xy[] = [];
  for (let from = 0; from < ring.length; ) {
    kept.push(ring[from]);
    let to = from + 1;
    while (to < ring.length && to - from < LONGEST_RUN && isStraight(ring, from, to + 1)) to++;
    from = to;
  }
  return kept.length >= 3 ? kept : ring;
}

function isStraight(ring: Xy[], from: number, to: number): boolean {
  const start = ring[from];
  const end = ring[to % ring.length];
  const dx = end[0] - start[0];
  const dy = end[1] - start[1];
  const limit = STRAIGHT_WITHIN * Math.sqrt(dx * dx + dy * dy);
  for (let i = from + 1; i < to; i++) {
    if (Math.abs((ring[i][0] - start[0]) * dy - (ring[i][1] - start[1]) * dx) >= limit) return false;
  }
  return true;
}
