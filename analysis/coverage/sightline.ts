import type { Refraction } from '../../radio/slant/refraction.ts';

/** Over this many samples a ray follows a parabola to within centimetres. */
export const SPAN = 32;
/** Stands for the height of a ray that is too steep ever to reach a range. */
const SKY_M = 1e6;

/** The ground of a radial, sampled only where it may matter. Its first two heights are always there. */
export interface Relief {
  readonly heightM: Float64Array;
  /** False if the ground after `from`, up to `to`, is sure to stay below `rayM`. Otherwise it is in `heightM`. */
  mayReach(from: number, to: number, rayM: number): boolean;
}

/**
 * The lowest ray that clears the ground, followed outwards along a radial. The ray is traced at the middle and end of
 * each span. Ground that rises above it within the span tilts it about the antenna, and it is then traced afresh.
 */
export class Sightline {
  /** The lowest altitude in RLOS at each point, and once more after the last. The next scan fills it. */
  floorM: Float64Array;
  /** The highest obstacle so far: its apparent elevation and its index on the radial. */
  elevationDeg = -90;
  obstacle = 0;
  /** For each span, the point at which it ends and a height that the floor keeps above. */
  private readonly spanEnd: number[] = [];
  private readonly spanLeastM: Float64Array;
  private readonly rays: Refraction;
  private readonly stepKm: number;

  constructor(rays: Refraction, stepKm: number, points: number) {
    this.rays = rays;
    this.stepKm = stepKm;
    this.floorM = new Float64Array(points + 1);
    // Near the antenna the tilts are large, so the spans start short.
    for (let from = 1; from < points - 1; ) {
      from = Math.min(from + Math.min(from, SPAN), points - 1);
      this.spanEnd.push(from);
    }
    this.spanLeastM = new Float64Array(this.spanEnd.length);
  }

  scan(relief: Relief): void {
    const { floorM } = this;
    const { heightM } = relief;
    const count = floorM.length - 1;
    floorM[0] = heightM[0];
    floorM[1] = heightM[1];
    this.graze(1, heightM[1]);
    for (let span = 0, from = 1; span < this.spanEnd.length; span++) {
      const to = this.spanEnd[span];
      const obstacle = this.followSpan(relief, span, from, to);
      if (obstacle > 0) {
        this.graze(obstacle, heightM[obstacle]);
        if (obstacle < to) floorM[to] = this.rayM(to);
      }
      from = to;
    }
    floorM[count] = floorM[count - 1];
  }

  /** A range beyond which the floor stays above an altitude. */
  farthestBelowKm(altitudeM: number): number {
    let span = this.spanEnd.length - 1;
    while (span > 0 && this.spanLeastM[span] > altitudeM) span--;
    return (this.spanEnd[span] ?? 1) * this.stepKm;
  }

  /** Fills the floor after `from`, up to `to`. Returns the last point that lifted the ray, or 0. */
  private followSpan(relief: Relief, span: number, from: number, to: number): number {
    const { floorM } = this;
    const steps = to - from;
    const startM = floorM[from];
    const endM = this.rayM(to);
    const bendM = (2 * (startM + endM - 2 * this.rayM((from + to) / 2))) / (steps * steps);
    const climbM = (endM - startM) / steps - bendM * steps;
    const leastM = Math.min(startM, endM) - (Math.abs(bendM) * steps * steps) / 4;
    this.spanLeastM[span] = leastM;
    if (!relief.mayReach(from, to, leastM)) {
      for (let i = from + 1, rayM = startM, riseM = climbM + bendM; i <= to; i++, riseM += 2 * bendM) {
        rayM += riseM;
        floorM[i] = rayM;
      }
      return 0;
    }
    const { heightM } = relief;
    let tiltM = 0;
    let obstacle = 0;
    for (let i = from + 1; i <= to; i++) {
      const t = i - from;
      let rayM = startM + t * (climbM + t * bendM) + i * tiltM;
      if (heightM[i] > rayM) {
        tiltM += (heightM[i] - rayM) / i;
        rayM = heightM[i];
        obstacle = i;
      }
      floorM[i] = rayM;
    }
    return obstacle;
  }

  private graze(index: number, heightM: number): void {
    this.obstacle = index;
    this.elevationDeg = this.rays.elevationDeg(index * this.stepKm, heightM);
  }

  private rayM(index: number): number {
    return Math.min(this.rays.rayHeightM(this.elevationDeg, index * this.stepKm), SKY_M);
  }
}

/** The value at a fractional index of a radial. */
export function between(values: Float64Array, position: number): number {
  const i = position | 0;
  return values[i] + (position - i) * (values[i + 1] - values[i]);
}

/** The range beyond which a ray stays above an altitude, at most `limitKm`. */
export function rangeBelowKm(rays: Refraction, elevationDeg: number, altitudeM: number, limitKm: number): number {
  let rangeKm = limitKm;
  // A ray may dip and rise again, so come in from the far end.
  while (rangeKm > 1 && rays.rayHeightM(elevationDeg, rangeKm * 0.98) > altitudeM) rangeKm *= 0.98;
  return rangeKm;
}
