import { clamp, RAD_PER_DEG } from '../common/numbers.ts';
import type { Polarization } from './types.ts';

/** The rate in mm/h exceeded for 0.01 % of the year in each rain zone of P.837-1 (superseded). */
export const RAIN_ZONES_MM_H = {
  A: 8,
  B: 12,
  C: 15,
  D: 19,
  E: 22,
  F: 28,
  G: 30,
  H: 32,
  J: 35,
  K: 42,
  L: 60,
  M: 63,
  N: 95,
  P: 145,
  Q: 115,
} as const;

/** The longest path, and the greatest share of the year, for which P.530-17 §2.4.1 is stated. */
const TERRESTRIAL_RANGE = { distanceKm: 60, timePercent: 1 } as const;
const EFFECTIVE_EARTH_RADIUS_KM = 8500;

const COS_TWICE_TILT: Record<Polarization, number> = { horizontal: 1, vertical: -1, circular: 0 };

interface Curve {
  a: number[];
  b: number[];
  c: number[];
  slope: number;
  offset: number;
}

// P.838-3 Tables 1 to 4.
const LOG_K_HORIZONTAL: Curve = {
  a: [-5.3398, -0.35351, -0.23789, -0.94158],
  b: [-0.10008, 1.2697, 0.86036, 0.64552],
  c: [1.13098, 0.454, 0.15354, 0.16817],
  slope: -0.18961,
  offset: 0.71147,
};
const LOG_K_VERTICAL: Curve = {
  a: [-3.80595, -3.44965, -0.39902, 0.50167],
  b: [0.56934, -0.22911, 0.73042, 1.07319],
  c: [0.81061, 0.51059, 0.11899, 0.27195],
  slope: -0.16398,
  offset: 0.63297,
};
const ALPHA_HORIZONTAL: Curve = {
  a: [-0.14318, 0.29591, 0.32177, -5.3761, 16.1721],
  b: [1.82442, 0.77564, 0.63773, -0.9623, -3.2998],
  c: [-0.55187, 0.19822, 0.13164, 1.47828, 3.4399],
  slope: 0.67849,
  offset: -1.95537,
};
const ALPHA_VERTICAL: Curve = {
  a: [-0.07771, 0.56727, -0.20238, -48.2991, 48.5833],
  b: [2.3384, 0.95545, 1.1452, 0.791669, 0.791459],
  c: [-0.76284, 0.54039, 0.26809, 0.116226, 0.116479],
  slope: -0.053739,
  offset: 0.83433,
};

function curveAt({ a, b, c, slope, offset }: Curve, frequencyGHz: number): number {
  const logF = Math.log10(frequencyGHz);
  return a.reduce((sum, _, j) => sum + a[j] * Math.exp(-(((logF - b[j]) / c[j]) ** 2)), slope * logF + offset);
}

export interface RainConditions {
  frequencyGHz: number;
  polarization: Polarization;
  /** Exceeded for 0.01 % of the year. */
  rateMmH: number;
  /** The share of the year for which the attenuation *is* exceeded. */
  timePercent: number;
}

/** A ray from its lower end. Heights are above sea level. */
export interface RainRay {
  lengthKm: number;
  elevationDeg: number;
  /** The height of its upper end. */
  highKm: number;
  /** The height of its lowest point, and how far along that lies: at 0 unless the ray starts downward. */
  lowestKm: number;
  lowestAtKm: number;
}

/** Rain attenuation at one frequency, rate and percentage of time, on any path. */
export class Rain {
  private readonly conditions: RainConditions;
  private readonly k: { horizontal: number; vertical: number };
  private readonly alpha: { horizontal: number; vertical: number };

  constructor(conditions: RainConditions) {
    const f = conditions.frequencyGHz;
    this.conditions = conditions;
    this.k = { horizontal: 10 ** curveAt(LOG_K_HORIZONTAL, f), vertical: 10 ** curveAt(LOG_K_VERTICAL, f) };
    this.alpha = { horizontal: curveAt(ALPHA_HORIZONTAL, f), vertical: curveAt(ALPHA_VERTICAL, f) };
  }

  /** P.838-3 equations 1, 4 and 5. */
  specific(elevationDeg: number): { k: number; alpha: number; dbPerKm: number } {
    const q = Math.cos(elevationDeg * RAD_PER_DEG) ** 2 * COS_TWICE_TILT[this.conditions.polarization];
    const horizontal = (this.k.horizontal * (1 + q)) / 2;
    const vertical = (this.k.vertical * (1 - q)) / 2;
    const k = horizontal + vertical;
    const alpha = (horizontal * this.alpha.horizontal + vertical * this.alpha.vertical) / k;
    return { k, alpha, dbPerKm: k * this.conditions.rateMmH ** alpha };
  }

  /** A level path that lies wholly in the rain (P.530-17 §2.4.1). */
  terrestrialDb(distanceKm: number): number {
    const { frequencyGHz: f, rateMmH, timePercent: p } = this.conditions;
    const { alpha, dbPerKm } = this.specific(0);
    const shortening =
      0.477 * distanceKm ** 0.633 * rateMmH ** (0.073 * alpha) * f ** 0.123 -
      10.579 * (1 - Math.exp(-0.024 * distanceKm));
    const referenceDb = (dbPerKm * distanceKm) / Math.max(shortening, 0.4);
    const c0 = f >= 10 ? 0.12 + 0.4 * Math.log10(f / 10) ** 0.8 : 0.12;
    const c1 = 0.07 ** c0 * 0.12 ** (1 - c0);
    const c2 = 0.855 * c0 + 0.546 * (1 - c0);
    const c3 = 0.139 * c0 + 0.043 * (1 - c0);
    return referenceDb * c1 * p ** -(c2 + c3 * Math.log10(p));
  }

  /** An Earth-space path that climbs at `elevationDeg` ≥ 0 through `depthKm` of rain (P.618-14 §2.2.1.1). */
  slantDb(depthKm: number, elevationDeg: number, latitudeDeg: number): number {
    return depthKm > 0 ? this.wetDb(slantKm(depthKm, elevationDeg), depthKm, elevationDeg, latitudeDeg) : 0;
  }

  /**
   * A ray between any two heights. One that climbs out of the rain is P.618's own case. The rest is our convention:
   * P.618 over the length that lies below the rain height, and at least P.530 where that applies too.
   */
  rayDb(ray: RainRay, rainHeightKm: number, latitudeDeg: number): number {
    const { lengthKm, elevationDeg, highKm, lowestKm, lowestAtKm } = ray;
    const depthKm = rainHeightKm - lowestKm;
    if (depthKm <= 0 || lengthKm <= 0) return 0;
    const climbs = elevationDeg > 0;
    if (climbs && highKm >= rainHeightKm) return this.slantDb(depthKm, elevationDeg, latitudeDeg);

    const reachKm = slantKm(depthKm, 0);
    const allWet = highKm < rainHeightKm;
    const wetKm = allWet ? lengthKm : Math.min(reachKm, lowestAtKm) + Math.min(reachKm, lengthKm - lowestAtKm);
    const slantDb = this.wetDb(wetKm, highKm - lowestKm, Math.max(elevationDeg, 0), latitudeDeg);
    const terrestrial =
      allWet &&
      lengthKm <= TERRESTRIAL_RANGE.distanceKm &&
      this.conditions.timePercent <= TERRESTRIAL_RANGE.timePercent;
    return terrestrial ? Math.max(slantDb, this.terrestrialDb(lengthKm)) : slantDb;
  }

  /** Steps 3 to 10 of P.618-14 §2.2.1.1, from the slant length on. */
  private wetDb(wetKm: number, depthKm: number, elevationDeg: number, latitudeDeg: number): number {
    const { frequencyGHz: f, rateMmH, timePercent: p } = this.conditions;
    if (rateMmH === 0) return 0;
    const sin = Math.sin(elevationDeg * RAD_PER_DEG);
    const { dbPerKm } = this.specific(elevationDeg);
    const groundKm = wetKm * Math.cos(elevationDeg * RAD_PER_DEG);
    const reduction = 1 / (1 + 0.78 * Math.sqrt((groundKm * dbPerKm) / f) - 0.38 * (1 - Math.exp(-2 * groundKm)));
    // The ray leaves the rain cell by its side or by its top, whichever comes first.
    const rainyKm = Math.min(wetKm * reduction, sin > 0 && depthKm > 0 ? depthKm / sin : Infinity);

    const chi = Math.max(0, 36 - Math.abs(latitudeDeg));
    const convective = (31 * (1 - Math.exp(-elevationDeg / (1 + chi))) * Math.sqrt(rainyKm * dbPerKm)) / (f * f);
    const referenceDb = (dbPerKm * rainyKm) / (1 + Math.sqrt(sin) * (convective - 0.45));

    let beta = 0;
    if (p < 1 && chi > 0) beta = 0.005 * chi + (elevationDeg >= 25 ? 0 : 1.8 - 4.25 * sin);
    const exponent = 0.655 + 0.033 * Math.log(p) - 0.045 * Math.log(referenceDb) - beta * (1 - p) * sin;
    return referenceDb * (p / 0.01) ** -exponent;
  }
}

/** The length of a ray that climbs through `depthKm` (P.618-14 equations 1 and 2). */
function slantKm(depthKm: number, elevationDeg: number): number {
  const sin = Math.sin(elevationDeg * RAD_PER_DEG);
  if (elevationDeg >= 5) return depthKm / sin;
  return (2 * depthKm) / (Math.sqrt(sin * sin + (2 * depthKm) / EFFECTIVE_EARTH_RADIUS_KM) + sin);
}

/** The rain height by latitude alone, after the early editions of P.839. From memory: to be confirmed. */
export function typicalRainHeightKm(latitudeDeg: number): number {
  if (latitudeDeg > 23) return Math.max(0, 5 - 0.075 * (latitudeDeg - 23));
  return clamp(5 + 0.1 * (latitudeDeg + 21), 0, 5);
}
