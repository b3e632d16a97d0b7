import { gasDbPerKm } from '../p676.ts';
import type { P452Case, P452Climate } from './types.ts';

/** The terms of P.452 that depend only on the frequency, the time percentage and the climate. */
export class Channel {
  readonly frequencyGHz: number = NaN;
  readonly cbrtFrequency: number = NaN;
  readonly wavelengthM: number = NaN;
  /** ln p, with p in per cent. */
  readonly lnPercent: number = NaN;
  /** lg(p / 50). */
  readonly lgFromMedian: number = NaN;
  /** I(p / 100), the normal quantile. */
  readonly quantile: number = NaN;
  /** The constant terms of each mechanism. */
  readonly freeSpaceDb: number = NaN;
  readonly scatterDb: number = NaN;
  readonly ductDb: number = NaN;
  readonly scatterGasDbPerKm: number = NaN;
  /** For every mechanism but troposcatter. It follows the path's share of sea. */
  gasDbPerKm = NaN;

  constructor({ frequencyGHz, timePercent }: P452Case, climate: P452Climate, seaShare: number) {
    const lgFrequency = Math.log10(frequencyGHz);
    const scatterFrequencyDb = 25 * lgFrequency - 2.5 * Math.log10(frequencyGHz / 2) ** 2;
    const longWaveDb = frequencyGHz < 0.5 ? 45.375 - 137 * frequencyGHz + 92.5 * frequencyGHz ** 2 : 0;
    this.frequencyGHz = frequencyGHz;
    this.cbrtFrequency = Math.cbrt(frequencyGHz);
    this.wavelengthM = wavelengthM(frequencyGHz);
    this.lnPercent = Math.log(timePercent);
    this.lgFromMedian = Math.log10(timePercent / 50);
    this.quantile = normalQuantile(this.lnPercent);
    this.freeSpaceDb = 92.4 + 20 * lgFrequency;
    this.scatterDb = 190 + scatterFrequencyDb - 0.15 * climate.n0 - 10.1 * Math.abs(this.lgFromMedian) ** 0.7;
    this.ductDb = 102.45 + 20 * lgFrequency + longWaveDb;
    this.scatterGasDbPerKm = gasAt(frequencyGHz, climate, 3);
    this.gasDbPerKm = pathGasDbPerKm(frequencyGHz, climate, seaShare);
  }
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
