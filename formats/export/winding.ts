import type { Position } from 'geojson';
import { isClockwise } from '../../common/geometry/arcs.ts';
import type { Drawn } from '../../common/geometry/rfc7946.ts';

/** Whether a ring breaks the right-hand rule: the first ring of a polygon runs anticlockwise, and its holes clockwise. */
export function isLeftHanded(ring: Position[], index: number): boolean {
  return isClockwise(index === 0 ? ring : ring.toReversed());
}

/** An area wound by the right-hand rule. `reversed` lists the rings that were turned, for an import to turn back. */
export function rightHanded(area: Drawn): { geometry: Drawn; reversed: number[] } {
  const geometry = structuredClone(area);
  const polygons =
    geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.type === 'MultiPolygon' ? geometry.coordinates : [];
  const reversed = polygons.flatMap((rings) => rings.map(isLeftHanded)).flatMap((turn, i) => (turn ? [i] : []));
  const rings = polygons.flat();
  for (const i of reversed) rings[i].reverse();
  return { geometry, reversed };
}
