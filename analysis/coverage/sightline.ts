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
  /** The lowest altitude in RLOS at each point, and once more after the last. */
  readonly floorM: Float64Array;
  /** The highest obstacle so far: its apparent elevation and its index on the radial. */
  elevationDeg = -90;
  obstacle = 0;
  private readonly rays: Refraction;
  private readonly stepKm: number;

  constructor(rays: Refraction, stepKm: number, points: number) {
    this.rays = rays;
    this.stepKm = stepKm;
    this.floorM = new Float64Array(points + 1);
  }

  scan(relief: Relief): void {
    const { floorM } = this;
    const { heightM } = relief;
    const count = floorM.length - 1;
    floorM[0] = heightM[0];
    floorM[1] = heightM[1];
    this.graze(1, heightM[1]);
    for (let from = 1; from < count - 1; ) {
      // Near the antenna the tilts are large, so the spans start short.
      const to = Math.min(from + Math.min(from, SPAN), count - 1);
      const obstacle = this.followSpan(relief, from, to);
      if (obstacle > 0) {
        this.graze(obstacle, heightM[obstacle]);
        if (obstacle < to) floorM[to] = this.rayM(to);
      }
      from = to;
    }
    floorM[count] = floorM[count - 1];
  }

  /** Fills the floor after `from`, up to `to`. Returns the last point that lifted the ray, or 0. */
  private followSpan(relief: Relief, from: number, to: number): number {
    const { floorM } = this;
    const steps = to - from;
    const startM = floorM[from];
    const endM = this.rayM(to);
    const bendM = (2 * (startM + endM - 2 * this.rayM((from + to) / 2))) / (steps * steps);
    const climbM = (endM - startM) / steps - bendM * steps;
    const leastM = Math.min(startM, endM) - (Math.abs(bendM) * steps * steps) / 4;
    if (!relief.mayReach(from, to, leastM)) {
      for (let t = 1; t <= steps; t++) floorM[from + t] = startM + t * (climbM + t * bendM);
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
