import type { Refraction } from '../../radio/slant/refraction.ts';
import type { Radial } from '../../terrain/types.ts';

/** Samples between exactly traced heights of a ray. Over 32 steps of 90 m a level ray leaves its chord by 0.13 m. */
const CHORD = 32;
const SAG_M_PER_KM2 = 0.04;
const FIRST_CHORDS = 4;

/** The lowest ray that clears the ground, followed outwards along a radial. */
export class Sightline {
  /** The lowest altitude in RLOS at each point. */
  floorM = new Float64Array(0);
  /** The highest obstacle so far: its apparent elevation and its index on the radial. */
  elevationDeg = -90;
  obstacle = 0;
  private readonly rays: Refraction;

  constructor(rays: Refraction) {
    this.rays = rays;
  }

  /** Fills `count` points of `floorM`. Past the end of the radial, no ground may rise above the ray. */
  scan(radial: Radial, heightM: Float64Array, count: number): void {
    if (this.floorM.length <= count) this.floorM = new Float64Array(count + 1);
    const { floorM, rays } = this;
    const stepKm = radial.distanceKm[1];
    const known = radial.count;
    let elevationDeg = rays.elevationDeg(stepKm, heightM[1]);
    let obstacle = 1;
    floorM[0] = heightM[0];
    floorM[1] = heightM[1];
    for (let from = 1; from < count - 1; ) {
      // Ground that is in view tends to stay in view, so a chord from a fresh obstacle is kept short.
      const to = Math.min(from + (from === obstacle ? FIRST_CHORDS : CHORD), count - 1);
      const startM = floorM[from];
      const endM = Math.min(rays.rayHeightM(elevationDeg, to * stepKm), 1e6);
      const climbM = (endM - startM) / (to - from);
      const doubtM = (SAG_M_PER_KM2 + 0.01 * Math.abs(elevationDeg)) * ((to - from) * stepKm) ** 2 + 0.01;
      let i = from + 1;
      for (; i <= to; i++) {
        floorM[i] = startM + (i - from) * climbM;
        if (i >= known || heightM[i] < floorM[i] - doubtM) continue;
        const seenDeg = rays.elevationDeg(i * stepKm, heightM[i]);
        if (seenDeg <= elevationDeg) continue;
        elevationDeg = seenDeg;
        obstacle = i;
        floorM[i] = heightM[i];
        break;
      }
      from = Math.min(i, to);
    }
    floorM[count] = floorM[count - 1];
    this.elevationDeg = elevationDeg;
    this.obstacle = obstacle;
  }
}

/** The range beyond which a ray stays above an altitude, at most `limitKm`. */
export function rangeBelowKm(rays: Refraction, elevationDeg: number, altitudeM: number, limitKm: number): number {
  let rangeKm = limitKm;
  // A ray may dip and rise again, so come in from the far end.
  while (rangeKm > 1 && rays.rayHeightM(elevationDeg, rangeKm * 0.98) > altitudeM) rangeKm *= 0.98;
  return rangeKm;
}
