import { InputError } from '../../common/errors.ts';
import { clamp, round } from '../../common/numbers.ts';
import { ghz, say } from '../../messages/values.ts';
import type { P452Case, P452Climate } from '../p452/types.ts';
import { P528_RANGE } from '../p528/constants.ts';
import type { AirCase } from '../p528/shielded.ts';
import { slantClutterDb } from '../p2108.ts';
import type { Polarization, Terminal } from '../types.ts';

export const LEAST_PERCENT = P528_RANGE.timePercent[0];
const HIGHEST_GHZ = P528_RANGE.frequencyGHz[1];
const LOWEST_CLUTTER_GHZ = 10;

export type AirClimate = P452Climate & { waterVapourGm3: number };

export interface AirConditions {
  frequencyGHz: number;
  /** 0.001 to 50. */
  timePercent: number;
  polarization: Polarization;
  climate: AirClimate;
}

/** The polarisation of the path is circular, the worse of both, unless the two terminals agree. */
export function airConditions(
  one: Terminal,
  other: Terminal,
  { frequencyGHz, timePercent }: P452Case,
  climate: AirClimate,
): AirConditions {
  return {
    frequencyGHz,
    timePercent,
    climate,
    polarization: one.polarization === other.polarization ? one.polarization : 'circular',
  };
}

/** Each table of P.528 takes time and memory, so in a search the channels within 50 MHz of one frequency share it. */
export function tabulated(conditions: AirConditions): AirConditions {
  return { ...conditions, frequencyGHz: round(conditions.frequencyGHz, 1) };
}

/** The case as P.528 can take it. Refuses a frequency beyond the model. */
export function airCaseOf({ frequencyGHz, timePercent, polarization, climate }: AirConditions): AirCase {
  if (frequencyGHz > HIGHEST_GHZ) {
    throw new InputError(
      say('model.air-frequency', { frequency: ghz(frequencyGHz), low: 0.1, high: ghz(HIGHEST_GHZ) }),
    );
  }
  const { waterVapourGm3 } = climate;
  return { frequencyGHz, timePercent: Math.max(timePercent, LEAST_PERCENT), polarization, waterVapourGm3 };
}

/** The clutter loss at a terminal on the ground, towards an aircraft (P.2108-1 §3.3, which starts at 10 GHz). */
export function airClutterDb(percent: number | undefined, frequencyGHz: number, elevationDeg: number): number {
  if (percent === undefined || frequencyGHz < LOWEST_CLUTTER_GHZ) return 0;
  return slantClutterDb(frequencyGHz, clamp(elevationDeg, 0, 90), percent);
}
