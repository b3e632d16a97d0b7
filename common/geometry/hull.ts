import Delaunator from 'delaunator';
import type { Xy } from './frame.ts';

/** Twice the area of the triangle; positive when it turns left. */
export function turn(a: Xy, b: Xy, c: Xy): number {
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}

export function ringArea(ring: readonly Xy[]): number {
  return ring.reduce((sum, point, i) => sum + turn(ring[0], point, ring[(i + 1) % ring.length]), 0) / 2;
}

export function gap(a: Xy, b: Xy): number {
  return Math.hypot(b[0] - a[0], b[1] - a[1]);
}

/** Anticlockwise, by Andrew's monotone chain. */
export function convexHullOf(points: readonly Xy[]): Xy[] {
  const chain = (sorted: Xy[]): Xy[] => {
    const kept: Xy[] = [];
    for (const point of sorted) {
      while (kept.length > 1 && turn(kept[kept.length - 2], kept[kept.length - 1], point) <= 0) kept.pop();
      kept.push(point);
    }
    return kept.slice(0, -1);
  };
  const northwards = points.toSorted((a, b) => a[1] - b[1] || a[0] - b[0]);
  return [...chain(northwards), ...chain(northwards.reverse())];
}

/**
 * One simple anticlockwise ring round all the points, with no edge longer than `longestEdge` that could be avoided
 * (the χ-shape of Duckham et al., 2008). With no limit it is the convex hull.
 */
export function hullOf(points: readonly Xy[], longestEdge = Infinity): Xy[] {
  const { triangles, halfedges } = new Delaunator(Float64Array.from(points.flat()));
  const following = (edge: number): number => (edge % 3 === 2 ? edge - 2 : edge + 1);
  const lengthOf = (edge: number): number => gap(points[triangles[edge]], points[triangles[following(edge)]]);
  /** The boundary's half-edge that leaves each of its points. */
  const boundary = new Map<number, number>();
  /** Boundary edges over the limit, longest last. */
  const queue: number[] = [];
  const expose = (edge: number): void => {
    boundary.set(triangles[edge], edge);
    const length = lengthOf(edge);
    if (length > longestEdge) queue.splice(queue.findLastIndex((other) => lengthOf(other) < length) + 1, 0, edge);
  };
  halfedges.forEach((twin, edge) => {
    if (twin < 0) expose(edge);
  });
  for (let edge = queue.pop(); edge !== undefined; edge = queue.pop()) {
    const second = following(edge);
    const third = following(second);
    // Removing a triangle whose apex is on the boundary already would pinch the ring.
    if (boundary.has(triangles[third])) continue;
    expose(halfedges[second]);
    expose(halfedges[third]);
  }
  const ring: Xy[] = [];
  let [at] = boundary.keys();
  while (ring.length < boundary.size) {
    ring.push(points[at]);
    at = triangles[following(boundary.get(at) ?? 0)];
  }
  return ringArea(ring) > 0 ? ring : ring.reverse();
}
