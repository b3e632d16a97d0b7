import { gasDbPerKm } from '../p676.ts';
import type { P452Case, P452Climate } from './types.ts';

/** The terms of P.452 that depend only on the frequency, the time percentage and the climate. */
export interface Channel {
  frequencyGHz: number;
  cbrtFrequency: number;
  wavelengthM: number;
  /** ln p, with p in per cent. */
  lnPercent: number;
  /** lg(p / 50). */
  lgFromMedian: number;
  /** I(p / 100), the normal quantile. */
  quantile: number;
  /** The constant terms of each mechanism. */
  freeSpaceDb: number;
  scatterDb: number;
  ductDb: number;
  scatterGasDbPerKm: number;
  /** For every mechanism but troposcatter. It follows the path's share of sea, so whoever knows that sets it. */
  gasDbPerKm: number;
}

export function makeChannel({ frequencyGHz, timePercent }: P452Case, climate: P452Climate, seaShare: number): Channel {
  const lgFrequency = Math.log10(frequencyGHz);
  const lgFromMedian = Math.log10(timePercent / 50);
  const lnPercent = Math.log(timePercent);
  const scatterFrequencyDb = 25 * lgFrequency - 2.5 * Math.log10(frequencyGHz / 2) ** 2;
  const longWaveDb = frequencyGHz < 0.5 ? 45.375 - 137 * frequencyGHz + 92.5 * frequencyGHz ** 2 : 0;
  return {
    frequencyGHz,
    cbrtFrequency: Math.cbrt(frequencyGHz),
    wavelengthM: wavelengthM(frequencyGHz),
    lnPercent,
    lgFromMedian,
    quantile: normalQuantile(lnPercent),
    freeSpaceDb: 92.4 + 20 * lgFrequency,
    scatterDb: 190 + scatterFrequencyDb - 0.15 * climate.n0 - 10.1 * Math.abs(lgFromMedian) ** 0.7,
    ductDb: 102.45 + 20 * lgFrequency + longWaveDb,
    scatterGasDbPerKm: gasAt(frequencyGHz, climate, 3),
    gasDbPerKm: pathGasDbPerKm(frequencyGHz, climate, seaShare),
  };
}

/** With the Recommendation's rounded speed of light. */
export function wavelengthM(frequencyGHz: number): number {
  return 0.2998 / frequencyGHz;
}

/** The air is damper over the sea (§4.1). */
export function pathGasDbPerKm(frequencyGHz: number, climate: P452Climate, seaShare: number): number {
  return gasAt(frequencyGHz, climate, 7.5 + 2.5 * seaShare);
}

function gasAt(frequencyGHz: number, { pressureHpa, temperatureC }: P452Climate, vapourGm3: number): number {
  return gasDbPerKm(frequencyGHz, pressureHpa, temperatureC + 273.15, vapourGm3);
}

/** The approximate inverse normal distribution of Attachment 3, from the logarithm of a percentage up to 50. */
export function normalQuantile(lnPercent: number): number {
  const t = Math.sqrt(4 * Math.LN10 - 2 * lnPercent);
  return (2.515516698 + t * (0.802853 + t * 0.010328)) / (1 + t * (1.432788 + t * (0.189269 + t * 0.001308))) - t;
}
