import { booleanOpWithPolyTree, ClipType, FillRule, type Path64, type PolyPath64, PolyTree64 } from 'clipper2-ts';
import type { Position } from 'geojson';

/** Clipper works in whole numbers: millionths of a degree, the precision of every export. */
export const UNITS_PER_DEG = 1e6;

export function toPath(ring: readonly Position[], shiftDeg = 0): Path64 {
  return ring.map(([lon, lat]) => ({
    x: Math.round((lon + shiftDeg) * UNITS_PER_DEG),
    y: Math.round(lat * UNITS_PER_DEG),
  }));
}

function toRing(path: Path64): Position[] {
  return [...path, path[0]].map(({ x, y }) => [x / UNITS_PER_DEG, y / UNITS_PER_DEG]);
}

export function boxPath(west: number, south: number, east: number, north: number): Path64 {
  return toPath([
    [west, south],
    [east, south],
    [east, north],
    [west, north],
  ]);
}

const OPERATIONS = { and: ClipType.Intersection, minus: ClipType.Difference };

/** Combines two sets of rings into GeoJSON polygons. With `positive` filling, clockwise rings are holes. */
export function combine(
  subject: Path64[],
  operation: keyof typeof OPERATIONS,
  clip: Path64[],
  fill: 'positive' | 'even-odd' = 'positive',
): Position[][][] {
  const tree = new PolyTree64();
  const rule = fill === 'positive' ? FillRule.Positive : FillRule.EvenOdd;
  booleanOpWithPolyTree(OPERATIONS[operation], subject, clip, tree, rule);
  const polygons: Position[][][] = [];
  const collect = (parent: PolyPath64): void => {
    for (const outer of childrenOf(parent)) {
      const holes = childrenOf(outer);
      polygons.push([outer, ...holes].map((node) => toRing(node.poly ?? [])));
      holes.forEach(collect);
    }
  };
  collect(tree);
  return polygons;
}

function childrenOf(node: PolyPath64): PolyPath64[] {
  return Array.from({ length: node.count }, (_, i) => node.child(i));
}
