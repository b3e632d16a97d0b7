// Straight lines between points above a sphere. `u` is the first point's distance from the centre over the second's,
// and `angle` lies between them at the centre.

import { EARTH_RADIUS_KM } from '../../common/earth.ts';

/** tan(angle/2) by a Padé approximant: within 10⁻⁸ up to 1 rad, and several times faster than a sine and a cosine. */
function tanHalf(angle: number): number {
  const square = (angle * angle) / 4;
  return ((angle / 2) * (945 - square * (105 - square))) / (945 - square * (420 - 15 * square));
}

/** The tangent of the line's elevation at the first point: (cos φ − u) / sin φ. */
export function chordSlope(angle: number, u: number): number {
  const t = tanHalf(angle);
  return (1 - u - (1 + u) * t * t) / (2 * t);
}

/** The inverse of `chordSlope`: cos φ − slope · sin φ. */
export function chordU(angle: number, slope: number): number {
  const t = tanHalf(angle);
  return (1 - t * (t + 2 * slope)) / (1 + t * t);
}

/** The straight distance between two heights that lie `rangeKm` apart at sea level. */
export function straightKm(fromM: number, toM: number, rangeKm: number): number {
  const t = tanHalf(rangeKm / EARTH_RADIUS_KM);
  const riseKm = (toM - fromM) / 1000;
  const radiiKm2 = (EARTH_RADIUS_KM + fromM / 1000) * (EARTH_RADIUS_KM + toM / 1000);
  return Math.sqrt(riseKm * riseKm + (4 * radiiKm2 * t * t) / (1 + t * t));
}
