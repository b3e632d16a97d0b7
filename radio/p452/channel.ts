import { inverseNormal, pathGasDbPerKm, scatterGasDbPerKm } from './plain/climate.ts';
import { longWaveDb } from './plain/ducting.ts';
import { wavelengthM } from './plain/path.ts';
import { scatterFrequencyDb } from './plain/troposcatter.ts';
import type { P452Case, P452Climate } from './types.ts';

/** For the sweep and the bounds: the terms of P.452 that depend only on frequency, time percentage and climate. */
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
    const { n0, pressureHpa, temperatureC } = climate;
    this.frequencyGHz = frequencyGHz;
    this.cbrtFrequency = Math.cbrt(frequencyGHz);
    this.wavelengthM = wavelengthM(frequencyGHz);
    this.lnPercent = Math.log(timePercent);
    this.lgFromMedian = Math.log10(timePercent / 50);
    this.quantile = inverseNormal(timePercent / 100);
    this.freeSpaceDb = 92.4 + 20 * lgFrequency;
    this.scatterDb = 190 + scatterFrequencyDb(frequencyGHz) - 0.15 * n0 - 10.1 * Math.abs(this.lgFromMedian) ** 0.7;
    this.ductDb = 102.45 + 20 * lgFrequency + longWaveDb(frequencyGHz);
    this.scatterGasDbPerKm = scatterGasDbPerKm(frequencyGHz, pressureHpa, temperatureC);
    this.gasDbPerKm = pathGasDbPerKm(frequencyGHz, pressureHpa, temperatureC, seaShare);
  }
}

/** I(p / 100), from ln p. */
export function normalQuantile(lnPercent: number): number {
  return inverseNormal(Math.exp(lnPercent) / 100);
}
