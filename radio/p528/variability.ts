import { RICE_FADES_DB, RICE_K_DB, RICE_PERCENTS } from './rice-table.ts';
import type { P528Terms, Variability } from './types.ts';

/** The long-term curves of the continental temperate climate: the median, and the spreads to 10 % and to 90 %. */
const CURVES = {
  median: { c1: 1.59e-5, n1: 2.32, c2: 1.56e-11, n2: 4.08, c3: 2.77e-8, n3: 3.25, far: 0, peak: 3.9 },
  to10: { c1: 5.25e-4, n1: 1.97, c2: 1.57e-6, n2: 2.31, c3: 4.7e-7, n3: 2.9, far: 5.4, peak: 10 },
  to90: { c1: 2.93e-4, n1: 2, c2: 3.78e-8, n2: 2.88, c3: 1.02e-7, n3: 3.15, far: 3.2, peak: 8.2 },
};
const LOW = { percents: [1, 2, 5, 10], scales: [1.9507, 1.7166, 1.3265, 1], ceilingsDb: [5, 4.5, 3.7, 0] };
const FADES_AT_99_DB = RICE_FADES_DB.map((row) => row[row.length - 1]);

/** Linear between the rising `xs`, and level beyond their ends. */
function interpolate(xs: number[], x: number, yAt: (index: number) => number): number {
  const above = xs.findIndex((node) => node > x);
  if (above === 0) return yAt(0);
  if (above < 0) return yAt(xs.length - 1);
  const share = (x - xs[above - 1]) / (xs[above] - xs[above - 1]);
  return (1 - share) * yAt(above - 1) + share * yAt(above);
}

function curveDb({ c1, n1, c2, n2, c3, n3, far, peak }: typeof CURVES.median, effectiveKm: number): number {
  const tail = far + (peak - far) * Math.exp(-c2 * effectiveKm ** n2);
  return tail + (c1 * effectiveKm ** n1 - tail) * Math.exp(-c3 * effectiveKm ** n3);
}

/** The normal deviate that is exceeded with a probability of at most one half. */
function deviate(probability: number): number {
  const t = Math.sqrt(-2 * Math.log(probability));
  return t - (2.515516 + t * (0.802853 + t * 0.010328)) / (1 + t * (1.432788 + t * (0.189269 + t * 0.001308)));
}

/** The slow variation of the hourly median level at one distance. Positive strengthens the signal. */
export class LongTerm {
  private readonly medianDb: number;
  private readonly to10Db: number;
  private readonly to90Db: number;

  constructor(frequencyMHz: number, distanceKm: number, horizonKm: number) {
    const kneeKm = horizonKm + 65 * Math.cbrt(100 / frequencyMHz);
    const effectiveKm = distanceKm <= kneeKm ? (130 * distanceKm) / kneeKm : 130 + distanceKm - kneeKm;
    const swing = Math.sin(5.22 * Math.log10(frequencyMHz / 200));
    this.medianDb = curveDb(CURVES.median, effectiveKm);
    this.to10Db = curveDb(CURVES.to10, effectiveKm) * (frequencyMHz > 1600 ? 1.05 : 1.28 + 0.21 * swing);
    this.to90Db = curveDb(CURVES.to90, effectiveKm) * (frequencyMHz > 1600 ? 1.05 : 1.23 + 0.18 * swing);
  }

  /** What keeps the 10 % level within 3 dB of free space. */
  correctionDb(weight: number, excessDb: number): number {
    return Math.max(0, weight * this.rawDb(10) - excessDb - 3);
  }

  levelDb(timePercent: number, weight: number, excessDb: number): number {
    const levelDb = weight * this.rawDb(timePercent) - this.correctionDb(weight, excessDb);
    if (timePercent >= 10) return levelDb;
    return Math.min(levelDb, excessDb + interpolate(LOW.percents, timePercent, (i) => LOW.ceilingsDb[i]));
  }

  private rawDb(timePercent: number): number {
    if (timePercent === 50) return this.medianDb;
    if (timePercent > 50) return this.medianDb - (this.to90Db * deviate(1 - timePercent / 100)) / deviate(0.1);
    if (timePercent >= 10) return this.medianDb + (this.to10Db * deviate(timePercent / 100)) / deviate(0.1);
    return this.medianDb + this.to10Db * interpolate(LOW.percents, timePercent, (i) => LOW.scales[i]);
  }
}

/** The K of multipath in the air alone, along a ray of this length. */
export function atmosphericKDb(frequencyMHz: number, rayLengthKm: number): number {
  const fadeDb = 10 * Math.log10(frequencyMHz * rayLengthKm ** 3) - 84.26;
  return interpolate(FADES_AT_99_DB, fadeDb, (i) => RICE_K_DB[i]);
}

/** Long-term and short-term variation together. */
export function variability(longTerm: LongTerm, terms: P528Terms, timePercent: number): Variability {
  const longTermDb = longTerm.levelDb(timePercent, terms.longTermWeight, terms.excessDb);
  const longTermMedianDb = longTerm.levelDb(50, terms.longTermWeight, terms.excessDb);
  const fadeDb = interpolate(RICE_K_DB, terms.riceKDb, (row) =>
    interpolate(RICE_PERCENTS, timePercent, (column) => RICE_FADES_DB[row][column]),
  );
  const spreadDb = Math.hypot(longTermDb - longTermMedianDb, fadeDb);
  return { variabilityDb: longTermMedianDb + (timePercent < 50 ? spreadDb : -spreadDb), longTermDb, longTermMedianDb };
}
