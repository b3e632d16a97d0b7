import type { Path } from './path.ts';

/** The points of a radial that a hull is built on. */
export interface Ground {
  count: number;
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
  txSlope = NaN;

  /** Set by `aim`: the slope of the direct ray, the receiver's horizon, and how far each horizon rises above the ray. */
  raySlope = NaN;
  rxVertex = 0;
  txRise = NaN;
  rxRise = NaN;
  /** Set by `nearestEdge`, and 0 until then. */
  nearestPoint = 0;

  /** The fall of the Earth's surface in m, per km². */
  readonly curve: number = NaN;
  readonly radiusKm: number = NaN;
  private ground: Ground;
  private txM = NaN;
  private lengthKm = NaN;
  private extremeVertex = 0;
  private leastZones = NaN;

  constructor(radiusKm: number, ground: Ground) {
    this.ground = ground;
    this.radiusKm = radiusKm;
    this.curve = 500 / radiusKm;
  }

  start(ground: Ground, txM: number): void {
    const capacity = ground.count;
    this.ground = ground;
    if (this.point.length < capacity) {
      this.point = new Int32Array(2 * capacity);
      this.atKm = new Float64Array(2 * capacity);
      this.aboveTxM = new Float64Array(2 * capacity);
    }
    this.txM = txM;
    this.size = this.txVertex = this.rxVertex = this.extremeVertex = 0;
  }

  /** Takes in a point beyond all those before it. */
  add(point: number): void {
    const { distanceKm, heightM } = this.ground;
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
  follow(leader: Hull): void {
    const latest = this.size > 0 ? this.point[this.size - 1] : 0;
    let vertex = leader.size;
    while (vertex > 0 && leader.point[vertex - 1] > latest) vertex--;
    for (; vertex < leader.size; vertex++) this.add(leader.point[vertex]);
  }

  /** Finds the receiver's horizon. It is seldom far from the last one, so the search walks from there. */
  aim({ lengthKm, rxM }: Path): void {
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
    this.nearestPoint = 0;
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
   * The greatest ν √λ of any point under a clear ray. Follows `aim`.
   * Along the hull ν has a single peak, and the ground lies under the hull, so only the points under the two sides
   * that meet at the best vertex can do better than it.
   */
  nearestEdge(): number {
    if (this.nearestPoint === 0) this.findNearest();
    return -Math.sqrt(0.002 * this.lengthKm * this.leastZones);
  }

  private findNearest(): void {
    const from = Math.min(this.extremeVertex, this.size - 1);
    let vertex = from;
    let least = this.zonesClear(from);
    for (let way = 1; way >= -1 && vertex === from; way -= 2) {
      for (let next = from + way; next >= 0 && next < this.size; next += way) {
        const zones = this.zonesClear(next);
        if (zones > least) break;
        least = zones;
        vertex = next;
      }
    }
    this.extremeVertex = vertex;
    this.nearestPoint = this.point[vertex];
    this.leastZones = least;
    if (vertex > 0) this.searchUnder(vertex, -1);
    if (vertex + 1 < this.size) this.searchUnder(vertex, 1);
  }

  /** Walks from a vertex towards its neighbour, for as long as the hull's side would beat the best point so far. */
  private searchUnder(vertex: number, way: number): void {
    const { distanceKm, heightM } = this.ground;
    const { lengthKm, curve, txM, raySlope } = this;
    const fromKm = this.atKm[vertex];
    const fromM = this.aboveRayM(vertex);
    const sideSlope = (this.aboveRayM(vertex + way) - fromM) / (this.atKm[vertex + way] - fromKm);
    const end = this.point[vertex + way];
    for (let point = this.point[vertex] + way; point !== end; point += way) {
      const x = distanceKm[point];
      const limit = this.leastZones * x * (lengthKm - x);
      const sideM = fromM + sideSlope * (x - fromKm);
      if (sideM * sideM > limit) return;
      const aboveRayM = heightM[point] - txM - x * (curve * x + raySlope);
      if (aboveRayM * aboveRayM > limit) continue;
      this.leastZones = (aboveRayM * aboveRayM) / (x * (lengthKm - x));
      this.nearestPoint = point;
    }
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
