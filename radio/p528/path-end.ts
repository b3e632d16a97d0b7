import type { GasProfile } from '../slant/gas.ts';
import { type Trace, traceFromLevel } from '../slant/layers.ts';
import { EFFECTIVE_RADIUS_KM } from './constants.ts';

/** One end of a path, with the ray that reaches it from its smooth-Earth horizon. */
export interface PathEnd {
  heightKm: number;
  /** The height that has the same horizon on the effective Earth. */
  effectiveHeightKm: number;
  horizon: Trace;
}

export function pathEnd(heightM: number, gas: GasProfile): PathEnd {
  const horizon = traceFromLevel(0, heightM / 1000, gas);
  const effectiveHeightKm = EFFECTIVE_RADIUS_KM / Math.cos(horizon.rangeKm / EFFECTIVE_RADIUS_KM) - EFFECTIVE_RADIUS_KM;
  return { heightKm: heightM / 1000, effectiveHeightKm, horizon };
}
