import { column } from '../column';
import { CAPACITY, distanceKm, heightM } from './columns';

/** A stretch of fewer points is not worth sifting. */
const FEWEST_SIFTED = 12;
const siftedPoint = column<i32>(CAPACITY);
const siftedKm = column<f64>(CAPACITY);
const siftedM = column<f64>(CAPACITY);

/** Drops each sifted point that is not above the chord between its neighbours. Returns how many are left. */
function sift(count: i32): i32 {
  let kept = 1;
  let backKm = siftedKm[1] - siftedKm[0];
  let backM = siftedM[1] - siftedM[0];
  let x = siftedKm[1];
  let y = siftedM[1];
  for (let i = 2; i < count; i++) {
    const aheadKm = siftedKm[i] - x;
    const aheadM = siftedM[i] - y;
    siftedPoint[kept] = siftedPoint[i - 1];
    siftedKm[kept] = x;
    siftedM[kept] = y;
    kept += (backM * aheadKm > aheadM * backKm) as i32;
    backKm = aheadKm;
    backM = aheadM;
    x = siftedKm[i];
    y = siftedM[i];
  }
  siftedPoint[kept] = siftedPoint[count - 1];
  siftedKm[kept] = x;
  siftedM[kept] = y;
  return kept + 1;
}

/**
 * The upper convex hull of the ground between a transmitter and a receiver that moves away from it, on an Earth of one
 * radius. Heights are lowered by the Earth's curve, which makes rays straight. Both horizons are vertices of the hull.
 */
export class Hull {
  /** The vertices, as a stack: their points on the radial, distances, and lowered heights above the transmitter. */
  readonly point: StaticArray<i32> = column<i32>(CAPACITY);
  readonly atKm: StaticArray<f64> = column<f64>(CAPACITY);
  readonly aboveTxM: StaticArray<f64> = column<f64>(CAPACITY);
  size: i32 = 0;
  /** The fall of the Earth's surface in m, per km². */
  curve: f64 = 0;
  txM: f64 = 0;
  /** The vertex of the transmitter's horizon, and the slope to it in m/km. */
  txVertex: i32 = 0;
  txSlope: f64 = 0;

  /** Set by `aim`: the direct ray, the receiver's horizon, and how far each horizon rises above the ray. */
  lengthKm: f64 = 0;
  raySlope: f64 = 0;
  rxVertex: i32 = 0;
  txRise: f64 = 0;
  rxRise: f64 = 0;
  /** Where the last search for an extreme ended. The next one starts there. */
  extremeVertex: i32 = 0;

  start(curve: f64, txM: f64): void {
    this.curve = curve;
    this.txM = txM;
    this.size = this.txVertex = this.rxVertex = this.extremeVertex = 0;
  }

  /** Takes in a point beyond all those before it. */
  add(point: i32): void {
    const atKm = this.atKm;
    const aboveTxM = this.aboveTxM;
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

  /**
   * Takes in the points from `first` up to `end`. The processor cannot foresee which of them `add` will drop, so most
   * are first sifted out with no branch.
   */
  addAll(first: i32, end: i32): void {
    let count = end - first;
    if (count < FEWEST_SIFTED) {
      for (let point = first; point < end; point++) this.add(point);
      return;
    }
    for (let i = 0; i < count; i++) {
      const x = distanceKm[first + i];
      siftedPoint[i] = first + i;
      siftedKm[i] = x;
      siftedM[i] = heightM[first + i] - this.curve * x * x;
    }
    for (let before = 2 * count; count > 4 && 5 * count < 4 * before; ) {
      before = count;
      count = sift(count);
    }
    for (let i = 0; i < count; i++) this.add(siftedPoint[i]);
  }

  /** Catches up with the hull of a more curved Earth. What is not a vertex there cannot be one here. */
  follow(leader: Hull): void {
    const latest = this.size > 0 ? this.point[this.size - 1] : 0;
    let vertex = leader.size;
    while (vertex > 0 && leader.point[vertex - 1] > latest) vertex--;
    for (; vertex < leader.size; vertex++) this.add(leader.point[vertex]);
  }

  /** Finds the receiver's horizon. It is seldom far from the last one, so the search walks from there. */
  aim(lengthKm: f64, rxM: f64): void {
    const atKm = this.atKm;
    const aboveTxM = this.aboveTxM;
    const last = this.size - 1;
    const rxY = rxM - this.txM - this.curve * lengthKm * lengthKm;
    const from = min(this.rxVertex, last);
    let vertex = from;
    let back = lengthKm - atKm[vertex];
    let up = aboveTxM[vertex] - rxY;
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
    const raySlope = rxY / lengthKm;
    this.lengthKm = lengthKm;
    this.rxVertex = vertex;
    this.raySlope = raySlope;
    this.txRise = this.txSlope - raySlope;
    this.rxRise = up / back + raySlope;
  }

  /** The greatest height of the ground above the direct ray. Follows `aim`. */
  obstacleM(): f64 {
    let vertex = min(this.extremeVertex, this.size - 1);
    while (vertex + 1 < this.size && this.aboveRayM(vertex + 1) > this.aboveRayM(vertex)) vertex++;
    while (vertex > 0 && this.aboveRayM(vertex - 1) > this.aboveRayM(vertex)) vertex--;
    this.extremeVertex = vertex;
    return this.aboveRayM(vertex);
  }

  aboveRayM(vertex: i32): f64 {
    return this.aboveTxM[vertex] - this.raySlope * this.atKm[vertex];
  }
}
