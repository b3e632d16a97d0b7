import { type GasProfile, gasProfile } from '../../slant/gas.ts';
import { traceFromLevel } from '../../slant/layers.ts';
import { EFFECTIVE_RADIUS_KM as ae, wavelengthKm } from '../constants.ts';
import type { P528Input } from '../types.ts';

/** One end of a path, with the ray that reaches it from its horizon on the smooth Earth. */
export interface Terminal {
  /** Its height, and the height that has the same horizon on the effective Earth. */
  h: number;
  g: number;
  /** The ray's ground range, length, absorption and angle of arrival. */
  d: number;
  S: number;
  A: number;
  epsilon: number;
}

export interface Path {
  /** Terminals 1 and 2. */
  low: Terminal;
  high: Terminal;
  /** The longest line of sight, the Recommendation's d_ML. */
  dL: number;
  f: number;
  lambda: number;
  gas: GasProfile;
}

/** A path this close to the horizon counts as beyond it. */
export const HORIZON_MARGIN_KM = 0.001;

/** Both terminals, in the model's units (§3, steps 1 and 2). */
export function pathOf(input: Pick<P528Input, 'frequencyGHz' | 'lowHeightM' | 'highHeightM' | 'waterVapourGm3'>): Path {
  const gas = gasProfile(input.frequencyGHz, input.waterVapourGm3);
  const low = terminal(input.lowHeightM / 1000, gas);
  const high = terminal(input.highHeightM / 1000, gas);
  return pathBetween(low, high, 1000 * input.frequencyGHz, gas);
}

/** The geometry of a terminal at height h (§4). */
export function terminal(h: number, gas: GasProfile): Terminal {
  const { rangeKm: d, lengthKm: S, gasDb: A, arrivalRad: epsilon } = traceFromLevel(0, h, gas);
  const g = ae / Math.cos(d / ae) - ae;
  return { h, g, d, S, A, epsilon };
}

/** Two terminals, and the longest line of sight between them (§3, step 2). */
export function pathBetween(low: Terminal, high: Terminal, f: number, gas: GasProfile): Path {
  return { low, high, dL: low.d + high.d, f, lambda: wavelengthKm(f), gas };
}

/** Whether the distance d lies within the horizon (§3, step 4). */
export function isLineOfSight({ dL }: Path, d: number): boolean {
  return dL - d > HORIZON_MARGIN_KM;
}
