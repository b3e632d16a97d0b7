import { column } from '../column';
import { CAPACITY, distanceKm, heightM } from './columns';
import { Hull } from './hull';

// The highest ground between the two horizons of a trans-horizon path, above a sloping line: the roughness h_m.
// It is a vertex of the flat-Earth hull of the points between them. Each point keeps a link to the vertex before it on
// the hull that ends at that point, so the receiver's horizon may move either way.

const before = column<i32>(CAPACITY);
/** Points up to this one have their links. The transmitter's horizon only ever moves to a point beyond it. */
let linked = 0;

export function startRidge(): void {
  linked = 0;
}

/** The greatest height less `slope` times distance, between the horizons of an aimed hull. */
export function ridgeM(hull: Hull, slope: f64): f64 {
  const first = hull.point[hull.txVertex];
  let point = hull.point[hull.rxVertex];
  if (point > linked) link(hull);
  let highestM = heightM[point] - slope * distanceKm[point];
  while (point > first) {
    point = before[point];
    const nextM = heightM[point] - slope * distanceKm[point];
    if (nextM < highestM) break;
    highestM = nextM;
  }
  return highestM;
}

/** Only vertices of the curved Earth's hull can be vertices on a flat one. */
function link(hull: Hull): void {
  const first = hull.point[hull.txVertex];
  let vertex = hull.rxVertex;
  while (vertex > hull.txVertex && hull.point[vertex] > linked) vertex--;
  for (; vertex < hull.rxVertex; vertex++) {
    const point = hull.point[vertex + 1];
    let top = hull.point[vertex];
    while (top > first) {
      const base = before[top];
      const topSide = (heightM[top] - heightM[base]) * (distanceKm[point] - distanceKm[base]);
      if (topSide > (heightM[point] - heightM[base]) * (distanceKm[top] - distanceKm[base])) break;
      top = base;
    }
    before[point] = top;
  }
  linked = hull.point[hull.rxVertex];
}
