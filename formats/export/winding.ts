import type { Position } from 'geojson';
import type { AreaGeometry } from '../../study/schema/geometry.ts';

/** Whether a ring breaks the right-hand rule: the first ring of a polygon runs anticlockwise, and its holes clockwise. */
export function isLeftHanded(ring: Position[], index: number): boolean {
  const twiceArea = ring.reduce((sum, [x, y], k) => sum + (k > 0 ? (ring[k - 1][0] - x) * (ring[k - 1][1] + y) : 0), 0);
  return index === 0 ? twiceArea < 0 : twiceArea > 0;
}

/** An area wound by the right-hand rule. `reversed` lists the rings that were turned, for an import to turn back. */
export function rightHanded(area: AreaGeometry): { geometry: AreaGeometry; reversed: number[] } {
  const geometry = structuredClone(area);
  const polygons =
    geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.type === 'MultiPolygon' ? geometry.coordinates : [];
  const reversed = polygons.flatMap((rings) => rings.map(isLeftHanded)).flatMap((turn, i) => (turn ? [i] : []));
  const rings = polygons.flat();
  for (const i of reversed) rings[i].reverse();
  return { geometry, reversed };
}
