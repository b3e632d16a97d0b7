import type { Refraction } from '../../../radio/slant/refraction.ts';
import type { Scratch } from './kernel.ts';
import { followGround, followRay } from './kernel.ts';

/** The samples that are skipped or taken together. */
export const SPAN = 32;
/** Over this distance a ray follows a parabola to within centimetres. */
const PARABOLA_KM = 9;
/** Stands for the height of a ray that is too steep ever to reach a range. */
const SKY_M = 1e6;

/** The ground of a radial, sampled only where it may matter. Its first two heights are always there. */
export interface Relief {
  /** From a `Scratch`. */
  readonly heightM: Float64Array;
  /** False if the ground after `from`, up to `to`, is sure to stay below `rayM`. Otherwise it is in `heightM`. */
  mayReach(from: number, to: number, rayM: number): boolean;
}

/**
 * The lowest ray that clears the ground, followed outwards along a radial. The ray is traced at the middle and end of
 * a few spans. Ground that rises above it within a span tilts it about the antenna, and it is then traced afresh.
 */
export class Sightline {
  /** The lowest altitude in RLOS at each point, and once more after the last. The next scan fills it. */
  floorM: Float32Array;
  /** The highest obstacle so far: its apparent elevation and its index on the radial. */
  elevationDeg = -90;
  obstacle = 0;
  /** For each span, the point at which it ends and a height that the floor keeps above. */
  private readonly spanEnd: number[] = [];
  private readonly spanLeastM: Float64Array;
  private readonly spansAParabola: number;
  private readonly rays: Refraction;
  private readonly stepKm: number;

  constructor(rays: Refraction, stepKm: number, points: number, scratch: Scratch) {
    this.rays = rays;
    this.stepKm = stepKm;
    this.spansAParabola = Math.max(1, Math.floor(PARABOLA_KM / (SPAN * stepKm))) | 0;
    this.floorM = scratch.take(Float32Array, points + 1);
    // Near the antenna the tilts are large, so the spans start short.
    for (let from = 1; from < points - 1; ) {
      from = Math.min(from + Math.min(from, SPAN), points - 1);
      this.spanEnd.push(from);
    }
    this.spanLeastM = new Float64Array(this.spanEnd.length);
  }

  scan(relief: Relief): void {
    const { floorM, spanEnd } = this;
    const { heightM } = relief;
    const [floorAt, heightAt] = [floorM.byteOffset, heightM.byteOffset];
    floorM[0] = heightM[0];
    floorM[1] = heightM[1];
    this.graze(1, heightM[1]);
    // The parabola's height and climb at `from`, and the span from which it no longer holds.
    let startM = heightM[1];
    let climbM = 0;
    let bendM = 0;
    let stale = 0;
    for (let span = 0, from = 1; span < spanEnd.length; from = spanEnd[span++]) {
      if (span >= stale) {
        stale = Math.min(span + (from < SPAN ? 1 : this.spansAParabola), spanEnd.length);
        const reach = spanEnd[stale - 1] - from;
        const farM = this.rayM(from + reach);
        bendM = (2 * (startM + farM - 2 * this.rayM(from + reach / 2))) / (reach * reach);
        climbM = (farM - startM) / reach - bendM * reach;
      }
      const to = spanEnd[span];
      const steps = to - from;
      let endM = startM + steps * (climbM + steps * bendM);
      const leastM = Math.min(startM, endM) - 0.25 * Math.abs(bendM) * steps * steps;
      this.spanLeastM[span] = leastM;
      if (relief.mayReach(from, to, leastM)) {
        const obstacle = followGround(floorAt, heightAt, from, to, startM, climbM, bendM);
        if (obstacle > 0) {
          this.graze(obstacle, heightM[obstacle]);
          floorM[to] = endM = obstacle < to ? this.rayM(to) : heightM[to];
          stale = 0;
        }
      } else followRay(floorAt, from, to, startM, climbM, bendM);
      startM = endM;
      climbM += 2 * bendM * steps;
    }
    floorM[floorM.length - 1] = floorM[floorM.length - 2];
  }

  /** A range beyond which the floor stays above an altitude. */
  farthestBelowKm(altitudeM: number): number {
    let span = this.spanEnd.length - 1;
    while (span > 0 && this.spanLeastM[span] > altitudeM) span--;
    return (this.spanEnd[span] ?? 1) * this.stepKm;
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
export function between(values: ArrayLike<number>, position: number): number {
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
