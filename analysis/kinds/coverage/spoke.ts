import type { Frame } from '../../../common/geometry/frame.ts';
import { DEG_PER_RAD, wrap360 } from '../../../common/numbers.ts';

/** The number of spokes of a sweep: one to each node on a side of the square round the circle. */
export function spokeCount(radiusKm: number, cellKm: number): number {
  return 2 * Math.ceil(radiusKm / cellKm);
}

/**
 * The nodes that lie nearer to one radial than to any other, from the centre outwards. The four sides of the square
 * (north, east, south and west) are alike, so one list serves four radials.
 */
export class Spoke {
  /** −1 until they are listed. */
  private count = -1;
  /** In cells towards the side, and clockwise along it. */
  private readonly out: Int32Array;
  private readonly aside: Int32Array;
  /** The fractional index of each node's range on the radial. */
  readonly position: Float64Array;
  /** The nodes from this one on lie within a cell of the radius. */
  firstOnRim = 0;
  /** Where that last cell begins. */
  readonly rimKm: number;
  private across = 0;
  private readonly half: number;
  private readonly radiusCells: number;
  private readonly stepsPerCell: number;

  constructor(radiusKm: number, cellKm: number, stepKm: number) {
    this.half = spokeCount(radiusKm, cellKm) / 2;
    this.radiusCells = radiusKm / cellKm;
    this.rimKm = radiusKm - cellKm;
    this.stepsPerCell = cellKm / stepKm;
    this.out = new Int32Array(this.half + 1);
    this.aside = new Int32Array(this.half + 1);
    this.position = new Float64Array(this.half + 1);
  }

  azimuthDeg(side: number): number {
    return wrap360(90 * side + Math.atan2(this.across, this.half) * DEG_PER_RAD);
  }

  turnTo(index: number): void {
    this.across = index - this.half + 1;
    this.count = -1;
  }

  /** The index in a frame, centred on the site, of a listed node. */
  nodeOf(n: number, side: number, { origin, columns }: Frame): number {
    const offset = side % 2 === 0 ? this.out[n] * columns + this.aside[n] : this.out[n] - this.aside[n] * columns;
    return origin[1] * columns + origin[0] + (side < 2 ? offset : -offset);
  }

  /** Lists the nodes, unless that is done, and returns how many there are. */
  listNodes(): number {
    if (this.count >= 0) return this.count;
    const { half, across, radiusCells, stepsPerCell } = this;
    let count = 0;
    let inner = 0;
    for (let out = across === 1 - half ? 0 : 1; out <= half; out++) {
      // The spoke holds the nodes from (across − ½) to short of (across + ½) times out / half.
      const aside = Math.ceil(((across - 0.5) * out) / half) | 0;
      if (out > 0 && aside * half >= (across + 0.5) * out) continue;
      const cells = Math.sqrt(out * out + aside * aside);
      if (cells > radiusCells) break;
      this.out[count] = out;
      this.aside[count] = aside;
      this.position[count++] = cells * stepsPerCell;
      if (cells <= radiusCells - 1) inner = count;
    }
    this.count = count;
    this.firstOnRim = inner;
    return count;
  }
}
