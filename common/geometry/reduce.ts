import { extentOf, type Xy } from './frame.ts';
import { gap, hullOf, turn } from './hull.ts';

/** A way to lose one vertex and only gain ground: `drop` vertices, from this one on, give way to `insert`. */
interface Move {
  cost: number;
  drop: number;
  insert: Xy[];
}

const NO_MOVE: Move = { cost: Infinity, drop: 0, insert: [] };

/**
 * A simple anticlockwise ring of at most `maxVertices` whole-numbered vertices that contains `ring`, but for the
 * rounding of new vertices. `aspect` is the length of a unit of x in units of y.
 */
export function reduceOutwards(ring: readonly Xy[], maxVertices: number, aspect: number): Xy[] {
  const concave = reduceGreedily([...ring], maxVertices, aspect);
  if (concave.length <= maxVertices) return concave;
  const convex = reduceGreedily(hullOf(concave), maxVertices, aspect);
  if (convex.length <= maxVertices) return convex;
  // No pair of a parallelogram's sides meets.
  const { west, east, south, north } = extentOf(convex);
  const half = Math.ceil((east - west) / 2);
  return [
    [west - half, south],
    [east + half, south],
    [west + half, 2 * north - south + 2],
  ];
}

function reduceGreedily(ring: Xy[], maxVertices: number, aspect: number): Xy[] {
  const moves = ring.map((_, i) => moveAt(ring, i, aspect));
  while (ring.length > maxVertices) {
    let best = 0;
    for (let i = 1; i < moves.length; i++) if (moves[i].cost < moves[best].cost) best = i;
    const move = moves[best];
    if (move === NO_MOVE) break;
    if (isBlocked(ring, best, move)) {
      moves[best] = NO_MOVE;
      continue;
    }
    if (move.drop === 2) ring[(best + 1) % ring.length] = move.insert[0];
    ring.splice(best, 1);
    moves.splice(best, 1);
    for (let offset = -2; offset <= 1; offset++) {
      const i = (best + offset + ring.length) % ring.length;
      moves[i] = moveAt(ring, i, aspect);
    }
  }
  return ring;
}

function moveAt(ring: readonly Xy[], i: number, aspect: number): Move {
  const [a, b, c, d] = [-1, 0, 1, 2].map((offset) => ring[(i + offset + ring.length) % ring.length]);
  const bend = turn(a, b, c);
  if (bend <= 0) return { cost: -bend, drop: 1, insert: [] };

  // Both ends of the edge b-c are convex: extend the edges on either side until they meet.
  const converge = (b[0] - a[0]) * (d[1] - c[1]) - (b[1] - a[1]) * (d[0] - c[0]);
  if (turn(b, c, d) <= 0 || converge <= 0) return NO_MOVE;
  const along = turn(b, c, d) / converge;
  const tip: Xy = [Math.round(b[0] + along * (b[0] - a[0])), Math.round(b[1] + along * (b[1] - a[1]))];
  // A needle adds little ground but reaches far, so its length is charged too.
  const length = Math.min(...[b, c].map((end) => gap([end[0] * aspect, end[1]], [tip[0] * aspect, tip[1]])));
  return { cost: Math.abs(turn(b, tip, c)) + (0.1 * length * length) / aspect, drop: 2, insert: [tip] };
}

/** Whether the move's new edges would meet the rest of the ring. */
function isBlocked(ring: readonly Xy[], i: number, move: Move): boolean {
  const count = ring.length;
  const chain = [ring[(i + count - 1) % count], ...move.insert, ring[(i + move.drop) % count]];
  const box = extentOf(chain);
  for (let k = i + move.drop; k < i + count - 1; k++) {
    const p = ring[k % count];
    const q = ring[(k + 1) % count];
    if (Math.max(p[0], q[0]) < box.west || Math.min(p[0], q[0]) > box.east) continue;
    if (Math.max(p[1], q[1]) < box.south || Math.min(p[1], q[1]) > box.north) continue;
    for (let piece = 1; piece < chain.length; piece++) if (meet(chain[piece - 1], chain[piece], p, q)) return true;
  }
  return false;
}

/** Whether two segments cross or touch anywhere but at a vertex that they share. */
function meet(a: Xy, b: Xy, p: Xy, q: Xy): boolean {
  const liesOn = (point: Xy, from: Xy, to: Xy): boolean =>
    point !== from &&
    point !== to &&
    turn(from, to, point) === 0 &&
    (point[0] - from[0]) * (point[0] - to[0]) + (point[1] - from[1]) * (point[1] - to[1]) <= 0;
  if (turn(a, b, p) * turn(a, b, q) < 0 && turn(p, q, a) * turn(p, q, b) < 0) return true;
  return liesOn(p, a, b) || liesOn(q, a, b) || liesOn(a, p, q) || liesOn(b, p, q);
}
