/** Receivers along one radial, nearest first. */
export interface ReceiverList {
  count: number;
  /** Each one's point on the radial, and the ground that it stands on, which need not be the radial's own. */
  point: Int32Array;
  groundM: Float64Array;
}

/** A list that is filled one receiver at a time. */
export class Receivers implements ReceiverList {
  count = 0;
  point = new Int32Array(1);
  groundM = new Float64Array(1);

  /** Empties the list, and makes room for this many. */
  clear(most: number): void {
    this.count = 0;
    if (most <= this.point.length) return;
    this.point = new Int32Array(2 * most);
    this.groundM = new Float64Array(2 * most);
  }

  add(point: number, groundM: number): void {
    this.point[this.count] = point;
    this.groundM[this.count++] = groundM;
  }
}
