import { createRequire } from 'node:module';
import { Clipper64, ClipType, FillRule, intersect, type Path64, type PolyPath64, PolyTree64 } from 'clipper2-ts';
import type { Feature, MultiPolygon, Polygon, Position } from 'geojson';
import { feature } from 'topojson-client';
import type { GeometryCollection, GeometryObject, Topology } from 'topojson-specification';
import { wrap180 } from '../../common/numbers.ts';
import { UNITS_PER_DEG } from '../../terrain/embedded.ts';

const require = createRequire(import.meta.url);

export type Scale = '10m' | '50m';

type Atlas = Topology<{ land: GeometryCollection; countries: GeometryCollection<{ name: string }> }>;

/** Natural Earth, as the `world-atlas` package has it. */
export function atlas(scale: Scale): Atlas {
  return structuredClone(require(`world-atlas/countries-${scale}.json`));
}

export function polygonsOf(topology: Atlas, object: GeometryObject<object>): Position[][][] {
  const { geometry } = feature(topology, object) as Feature<Polygon | MultiPolygon>;
  return geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates;
}

/** A ring whose longitudes never jump, so that they may pass ±180. One that circles the south pole is closed over it. */
function unwrap(ring: Position[]): Position[] {
  const flat = [ring[0]];
  for (const [lon, lat] of ring.slice(1)) {
    const before = flat[flat.length - 1][0];
    flat.push([lon + 360 * Math.round((before + wrap180(lon - before) - lon) / 360), lat]);
  }
  const [first, last] = [flat[0], flat[flat.length - 1]];
  if (Math.abs(last[0] - first[0]) > 180) flat.push([last[0], -90], [first[0], -90], first);
  return flat;
}

function pathOf(ring: Position[], turnDeg = 0): Path64 {
  return ring.map(([lon, lat]) => ({
    x: Math.round((lon + turnDeg) * UNITS_PER_DEG),
    y: Math.round(lat * UNITS_PER_DEG),
  }));
}

const WORLD = pathOf([
  [-180, -90],
  [180, -90],
  [180, 90],
  [-180, 90],
]);

/** Valid polygons with right-hand winding that cover the same ground as `polygons`, cut at the antimeridian. */
export function flatten(polygons: Position[][][]): Position[][][] {
  const clipper = new Clipper64();
  for (const polygon of polygons) {
    const rings = polygon.map(unwrap);
    const turns = rings.some((ring) => ring.some(([lon]) => Math.abs(lon) > 180)) ? [-360, 0, 360] : [0];
    const paths = turns.flatMap((turnDeg) => rings.map((ring) => pathOf(ring, turnDeg)));
    clipper.addSubject(intersect(paths, [WORLD], FillRule.EvenOdd));
  }
  const tree = new PolyTree64();
  clipper.execute(ClipType.Union, FillRule.NonZero, tree);

  const childrenOf = (node: PolyPath64): PolyPath64[] => Array.from({ length: node.count }, (_, i) => node.child(i));
  const ringOf = ({ polygon }: PolyPath64): Position[] =>
    [...(polygon ?? []), ...(polygon ?? []).slice(0, 1)].map(({ x, y }) => [x / UNITS_PER_DEG, y / UNITS_PER_DEG]);
  const within = (node: PolyPath64): Position[][][] =>
    childrenOf(node).flatMap((outer) => [
      [outer, ...childrenOf(outer)].map(ringOf),
      ...childrenOf(outer).flatMap(within),
    ]);
  return within(tree);
}

export function land(scale: Scale): Position[][][] {
  const topology = atlas(scale);
  return flatten(topology.objects.land.geometries.flatMap((object) => polygonsOf(topology, object)));
}
