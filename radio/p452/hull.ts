import { pointEdge } from './diffraction.ts';

/** The points of a radial that a hull is built on. */
export interface Ground {
  distanceKm: Float64Array;
  heightM: Float64Array;
}

/**
 * The upper convex hull of the ground between a transmitter and a receiver that moves away from it, on an Earth of one
 * radius. Heights are lowered by the Earth's curve, which makes rays straight. Both horizons are vertices of the hull.
 */
export class Hull {
  /** The vertices, as a stack: their points on the radial, distances, and lowered heights above the transmitter. */
  point = new Int32Array(0);
  atKm = new Float64Array(0);
  aboveTxM = new Float64Array(0);
  size = 0;
  /** The vertex of the transmitter's horizon, and the slope to it in m/km. */
  txVertex = 0;
  txSlope = 0;

  /** Set by `aim`: the slope of the direct ray, the receiver's horizon, and how far each horizon rises above the ray. */
  raySlope = 0;
  rxVertex = 0;
  txRise = 0;
  rxRise = 0;
  /** Set by `nearestEdge`. */
  nearestPoint = 0;

  /** The fall of the Earth's surface in m, per km². */
  readonly curve: number = 0;
  private txM = 0;
  private lengthKm = 0;
  private extremeVertex = 0;

  constructor(radiusKm: number) {
    this.curve = 500 / radiusKm;
  }

  start(txM: number, capacity: number): void {
    if (this.point.length < capacity) {
      this.point = new Int32Array(2 * capacity);
      this.atKm = new Float64Array(2 * capacity);
      this.aboveTxM = new Float64Array(2 * capacity);
    }
    this.txM = txM;
    this.size = this.txVertex = this.rxVertex = this.extremeVertex = 0;
  }

  /** Takes in a point beyond all those before it. */
  add(point: number, { distanceKm, heightM }: Ground): void {
    const { atKm, aboveTxM } = this;
    const x = distanceKm[point];
    const y = heightM[point] - this.txM - this.curve * x * x;
    let top = this.size;
    while (top > 1) {
      const baseX = atKm[top - 2];
      const baseY = aboveTxM[top - 2];
      if ((aboveTxM[top - 1] - baseY) * (x - baseX) > (y - baseY) * (atKm[top - 1] - baseX)) break;
      top--;
    }
    this.point[top] = point;
    atKm[top] = x;
    aboveTxM[top] = y;
    this.size = top + 1;
    if (y > this.txSlope * x || top <= this.txVertex) {
      this.txVertex = top;
      this.txSlope = y / x;
    }
  }

  /** Catches up with the hull of a more curved Earth. What is not a vertex there cannot be one here. */
  follow(leader: Hull, ground: Ground): void {
    const latest = this.size > 0 ? this.point[this.size - 1] : 0;
    let vertex = leader.size;
    while (vertex > 0 && leader.point[vertex - 1] > latest) vertex--;
    for (; vertex < leader.size; vertex++) this.add(leader.point[vertex], ground);
  }

  /** Finds the receiver's horizon. It is seldom far from the last one, so the search walks from there. */
  aim(lengthKm: number, rxM: number): void {
    const { atKm, aboveTxM } = this;
    const last = this.size - 1;
    const rxY = rxM - this.txM - this.curve * lengthKm * lengthKm;
    let vertex = Math.min(this.rxVertex, last);
    let back = lengthKm - atKm[vertex];
    let up = aboveTxM[vertex] - rxY;
    const from = vertex;
    while (vertex < last && (aboveTxM[vertex + 1] - rxY) * back >= up * (lengthKm - atKm[vertex + 1])) {
      vertex++;
      back = lengthKm - atKm[vertex];
      up = aboveTxM[vertex] - rxY;
    }
    if (vertex === from) {
      while (vertex > 0 && (aboveTxM[vertex - 1] - rxY) * back > up * (lengthKm - atKm[vertex - 1])) {
        vertex--;
        back = lengthKm - atKm[vertex];
        up = aboveTxM[vertex] - rxY;
      }
    }
    this.lengthKm = lengthKm;
    this.rxVertex = vertex;
    this.raySlope = rxY / lengthKm;
    this.txRise = this.txSlope - this.raySlope;
    this.rxRise = up / back + this.raySlope;
  }

  /** The greatest height of the ground above the direct ray. Follows `aim`. */
  obstacleM(): number {
    let vertex = Math.min(this.extremeVertex, this.size - 1);
    while (vertex + 1 < this.size && this.aboveRayM(vertex + 1) > this.aboveRayM(vertex)) vertex++;
    while (vertex > 0 && this.aboveRayM(vertex - 1) > this.aboveRayM(vertex)) vertex--;
    this.extremeVertex = vertex;
    return this.aboveRayM(vertex);
  }

  /**
   * The greatest ν √λ of any point under a clear ray, or `floor` if none exceeds that. Follows `aim`.
   * Along the hull ν has a single peak, and the ground lies under the hull, so only the points under the two sides
   * that meet at the best vertex can do better than it.
   */
  nearestEdge({ distanceKm, heightM }: Ground, floor: number): number {
    const { lengthKm, curve, txM, raySlope } = this;
    let vertex = Math.min(this.extremeVertex, this.size - 1);
    while (vertex + 1 < this.size && this.zonesClear(vertex + 1) <= this.zonesClear(vertex)) vertex++;
    while (vertex > 0 && this.zonesClear(vertex - 1) < this.zonesClear(vertex)) vertex--;
    this.extremeVertex = vertex;

    let least = (floor * floor) / (0.002 * lengthKm);
    let edge = floor;
    const to = this.point[Math.min(vertex + 1, this.size - 1)];
    for (let point = this.point[Math.max(vertex - 1, 0)]; point <= to; point++) {
      const x = distanceKm[point];
      const aboveRayM = heightM[point] - txM - x * (curve * x + raySlope);
      if (aboveRayM * aboveRayM > least * x * (lengthKm - x)) continue;
      least = (aboveRayM * aboveRayM) / (x * (lengthKm - x));
      edge = pointEdge(aboveRayM, x, lengthKm);
      this.nearestPoint = point;
    }
    return edge;
  }

  private aboveRayM(vertex: number): number {
    return this.aboveTxM[vertex] - this.raySlope * this.atKm[vertex];
  }

  /** In proportion to ν², the number of Fresnel zones by which the ray clears a vertex. */
  private zonesClear(vertex: number): number {
    const aboveRayM = this.aboveRayM(vertex);
    return (aboveRayM * aboveRayM) / (this.atKm[vertex] * (this.lengthKm - this.atKm[vertex]));
  }
}
