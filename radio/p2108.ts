import { InputError } from '../common/errors.ts';
import { RAD_PER_DEG } from '../common/numbers.ts';
import { km, say } from '../messages/values.ts';
import type { Terminal } from './types.ts';

// Statistical clutter loss at one end of a path, for a terminal among urban or suburban buildings (Rec. ITU-R
// P.2108-1). The loss is not exceeded at `percent` of locations, so a small percentage is cautious for interference.

/** On a path along the ground (§3.2). It must be 0.25 km long for the loss to apply at one end, and 1 km for both. */
export function terrestrialClutterDb(frequencyGHz: number, distanceKm: number, percent: number): number {
  checkRange('frequency', frequencyGHz, 0.5, 67);
  if (!(distanceKm >= 0.25)) {
    throw new InputError(say('model.clutter-short', { distance: km(distanceKm), least: km(0.25) }));
  }
  const deviate = normalDeviate(percent);
  const lgFrequency = Math.log10(frequencyGHz);
  const longDb = -2 * Math.log10(10 ** (-5 * lgFrequency - 12.5) + 10 ** -16.5);
  const longWeight = 10 ** (-0.2 * longDb);
  const lossDb = (lengthKm: number): number => {
    const shortWeight = 10 ** (-0.2 * (32.98 + 23.9 * Math.log10(lengthKm) + 3 * lgFrequency));
    const spreadDb = Math.sqrt((16 * longWeight + 36 * shortWeight) / (longWeight + shortWeight));
    return -5 * Math.log10(longWeight + shortWeight) + spreadDb * deviate;
  };
  return Math.min(lossDb(distanceKm), lossDb(2));
}

/** On a path up to an aircraft or a satellite (§3.3). At a high elevation it may be slightly negative. */
export function slantClutterDb(frequencyGHz: number, elevationDeg: number, percent: number): number {
  checkRange('frequency', frequencyGHz, 10, 100);
  checkRange('elevation', elevationDeg, 0, 90);
  const deviate = normalDeviate(percent);
  const angle = 0.05 * (1 - elevationDeg / 90) + elevationDeg * RAD_PER_DEG;
  const cotangent = Math.max(0, 1 / Math.tan(angle));
  const base = -93 * frequencyGHz ** 0.175 * Math.log1p(-percent / 100) * cotangent;
  return base ** ((90 - elevationDeg) / 180) - 1 + 0.6 * deviate;
}

/** −Q⁻¹(p / 100), by the approximation of the reference implementation, which is good to 4.5·10⁻⁴. */
export function normalDeviate(percent: number): number {
  if (!(percent > 0 && percent < 100)) {
    throw new InputError(say('model.clutter-share', { value: percent }));
  }
  const t = Math.sqrt(-2 * Math.log(Math.min(percent, 100 - percent) / 100));
  const size = t - (2.515517 + t * (0.802853 + t * 0.010328)) / (1 + t * (1.432788 + t * (0.189269 + t * 0.001308)));
  return percent > 50 ? size : -size;
}

function checkRange(name: 'frequency' | 'elevation', value: number, low: number, high: number): void {
  if (value >= low && value <= high) return;
  throw new InputError(say('model.clutter-range', { name, value, low, high }));
}

/** The clutter of two ends, each as `clutterPercentOf` gives it. P.2108-1 §3.2 needs 0.25 km for one and 1 km for both. */
export function groundClutterDb(
  one: number | undefined,
  other: number | undefined,
  frequencyGHz: number,
  distanceKm: number,
): number {
  if ((one === undefined && other === undefined) || distanceKm < 0.25) return 0;
  const lossesDb = [one, other]
    .filter((percent) => percent !== undefined)
    .map((percent) => terrestrialClutterDb(frequencyGHz, distanceKm, percent));
  return distanceKm < 1 ? Math.min(...lossesDb) : lossesDb.reduce((sum, lossDb) => sum + lossDb);
}

/** The share of locations for the clutter loss of P.2108, which is only for an antenna down among the buildings. */
export function clutterPercentOf(
  { airborne, clutterPercent, clutterHeightM = 0 }: Terminal,
  heightM: number,
): number | undefined {
  return airborne || heightM > clutterHeightM ? undefined : clutterPercent;
}
