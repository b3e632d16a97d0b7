import type { Ground, Hull } from './hull.ts';

/**
 * The highest ground between the two horizons of a trans-horizon path, above a sloping line: the roughness h_m.
 * It is a vertex of the flat-Earth hull of the points between them. Each point keeps a link to the vertex before it on
 * the hull that ends at that point, so the receiver's horizon may move either way.
 */
export class Ridge {
  private before = new Int32Array(0);
  /** Points up to this one have their links. The transmitter's horizon only ever moves to a point beyond it. */
  private linked = 0;

  start(capacity: number): void {
    if (this.before.length < capacity) this.before = new Int32Array(2 * capacity);
    this.linked = 0;
  }

  /** The greatest height less `slope` times distance, between the horizons of an aimed hull. */
  highestM(hull: Hull, ground: Ground, slope: number): number {
    const { distanceKm, heightM } = ground;
    const first = hull.point[hull.txVertex];
    let point = hull.point[hull.rxVertex];
    if (point > this.linked) this.link(hull, ground);
    let highestM = heightM[point] - slope * distanceKm[point];
    while (point > first) {
      point = this.before[point];
      const nextM = heightM[point] - slope * distanceKm[point];
      if (nextM < highestM) break;
      highestM = nextM;
    }
    return highestM;
  }

  /** Only vertices of the curved Earth's hull can be vertices on a flat one. */
  private link(hull: Hull, { distanceKm, heightM }: Ground): void {
    const { before } = this;
    const first = hull.point[hull.txVertex];
    let vertex = hull.rxVertex;
    while (vertex > hull.txVertex && hull.point[vertex] > this.linked) vertex--;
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
    this.linked = hull.point[hull.rxVertex];
  }
}
