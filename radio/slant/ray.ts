import { EARTH_RADIUS_KM } from '../../common/earth.ts';
import { refractiveIndex } from './atmosphere.ts';

const BENDING_STEP_KM = 0.1;
/** Above this the bending is below a millionth of a degree. */
const BENDING_TOP_KM = 60;
const MAX_CLIMB_PER_STEP_KM = 1;

/** A ray's curvature as a share of the Earth's, −(r/n) dn/dr, which is 1 − 1/k. */
const BENDING = Float64Array.from({ length: BENDING_TOP_KM / BENDING_STEP_KM + 2 }, (_, i) => {
  const heightKm = i * BENDING_STEP_KM;
  const halfSpanKm = BENDING_STEP_KM / 2;
  const fall = Math.log(refractiveIndex(heightKm - halfSpanKm) / refractiveIndex(heightKm + halfSpanKm));
  return ((EARTH_RADIUS_KM + heightKm) * fall) / BENDING_STEP_KM;
});

/**
 * A ray through the reference atmosphere, followed by the angle φ at the Earth's centre. It is the limit of the
 * layered trace for thin layers. Below sea level it keeps the curvature that it has at sea level.
 *
 * The unknown is u = r₀/r, for which Snell's law reads u″ + u = bending · (u² + u′²)/u. Unlike the height, u stays
 * finite and gentle for a steep ray.
 */
export class Ray {
  /** r₀/r. Not positive once the ray has left for good. */
  u = 1;
  private slope = 0;
  private startRadiusKm = EARTH_RADIUS_KM;
  private readonly earthRadiusKm: number;
  private readonly bends: boolean;

  /** With a k-factor the ray is straight, over an Earth k times as large. */
  constructor(kFactor?: number) {
    this.earthRadiusKm = EARTH_RADIUS_KM * (kFactor ?? 1);
    this.bends = kFactor === undefined;
  }

  launch(heightKm: number, tanElevation: number): void {
    this.startRadiusKm = this.earthRadiusKm + heightKm;
    this.u = 1;
    this.slope = -tanElevation;
  }

  get heightKm(): number {
    return this.u > 0 ? this.startRadiusKm / this.u - this.earthRadiusKm : Infinity;
  }

  get tanElevation(): number {
    return -this.slope / this.u;
  }

  /** Moves on by a range at sea level, in steps short enough to follow the air. */
  advance(rangeKm: number): void {
    let leftKm = rangeKm;
    while (leftKm > 0) {
      const heightKm = this.heightKm;
      const climb = this.tanElevation;
      const inAir = heightKm < BENDING_TOP_KM && (heightKm > 0 || climb > 0);
      const allowedClimbKm = MAX_CLIMB_PER_STEP_KM + Math.max(0, heightKm / 8, -heightKm / 2);
      const stepKm = inAir ? Math.min(leftKm, allowedClimbKm / Math.abs(climb)) : leftKm;
      this.step(stepKm / this.earthRadiusKm);
      leftKm -= stepKm;
    }
  }

  /** One Runge-Kutta step of the fourth order. */
  private step(angle: number): void {
    const { u, slope } = this;
    const half = angle / 2;
    const curve1 = this.curve(u, slope);
    const slope2 = slope + half * curve1;
    const curve2 = this.curve(u + half * slope, slope2);
    const slope3 = slope + half * curve2;
    const curve3 = this.curve(u + half * slope2, slope3);
    const slope4 = slope + angle * curve3;
    const curve4 = this.curve(u + angle * slope3, slope4);
    this.u = u + (angle / 6) * (slope + 2 * (slope2 + slope3) + slope4);
    this.slope = slope + (angle / 6) * (curve1 + 2 * (curve2 + curve3) + curve4);
  }

  /** u″. */
  private curve(u: number, slope: number): number {
    if (!this.bends || u <= 0) return -u;
    const heightKm = this.startRadiusKm / u - EARTH_RADIUS_KM;
    if (heightKm >= BENDING_TOP_KM) return -u;
    const position = Math.max(heightKm, 0) / BENDING_STEP_KM;
    const i = position | 0;
    const bending = BENDING[i] + (position - i) * (BENDING[i + 1] - BENDING[i]);
    return (bending * (u * u + slope * slope)) / u - u;
  }
}
