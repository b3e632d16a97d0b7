// The slow variation of the hourly median level, in the continental temperate climate.
import { interpolate } from './interpolate.ts';
import type { Path } from './path.ts';

const CURVES = {
  V50: { c1: 1.59e-5, n1: 2.32, c2: 1.56e-11, n2: 4.08, c3: 2.77e-8, n3: 3.25, fInf: 0, fM: 3.9 },
  Y10: { c1: 5.25e-4, n1: 1.97, c2: 1.57e-6, n2: 2.31, c3: 4.7e-7, n3: 2.9, fInf: 5.4, fM: 10 },
  Y90: { c1: 2.93e-4, n1: 2, c2: 3.78e-8, n2: 2.88, c3: 1.02e-7, n3: 3.15, fInf: 3.2, fM: 8.2 },
};
const LOW_PERCENTS = { p: [1, 2, 5, 10], scale: [1.9507, 1.7166, 1.3265, 1], ceiling: [5, 4.5, 3.7, 0] };

export interface LongTermCurves {
  /** The median level, its spreads to 10 % and to 90 %, and their factors for the frequency. */
  V50: number;
  Y10: number;
  Y90: number;
  g10: number;
  g90: number;
}

/** One curve at the effective distance d_e (§14). */
function curveDb({ c1, n1, c2, n2, c3, n3, fInf, fM }: typeof CURVES.V50, de: number): number {
  const u = fInf + (fM - fInf) * Math.exp(-c2 * de ** n2);
  return u + (c1 * de ** n1 - u) * Math.exp(-c3 * de ** n3);
}

/** The curves at the distance d (§14). */
export function longTermCurves({ dL, f }: Path, d: number): LongTermCurves {
  const dq = dL + 65 * (100 / f) ** (1 / 3);
  const de = d <= dq ? (130 * d) / dq : 130 + d - dq;
  const omega = Math.sin(5.22 * Math.log10(f / 200));
  return {
    V50: curveDb(CURVES.V50, de),
    Y10: curveDb(CURVES.Y10, de),
    Y90: curveDb(CURVES.Y90, de),
    g10: f > 1600 ? 1.05 : 1.28 + 0.21 * omega,
    g90: f > 1600 ? 1.05 : 1.23 + 0.18 * omega,
  };
}

/** The normal deviate of a tail probability x ≤ 0.5 (§14). */
function N(x: number): number {
  const tau = Math.sqrt(-2 * Math.log(x));
  return (
    tau -
    (2.515516 + 0.802853 * tau + 0.010328 * tau ** 2) / (1 + 1.432788 * tau + 0.189269 * tau ** 2 + 0.001308 * tau ** 3)
  );
}

/** The level at p, before its weight and its limits (§14). */
function U({ V50, Y10, Y90, g10, g90 }: LongTermCurves, p: number): number {
  if (p < 10) return V50 + interpolate(LOW_PERCENTS.p, p, (i) => LOW_PERCENTS.scale[i]) * g10 * Y10;
  if (p < 50) return V50 + (g10 * Y10 * N(p / 100)) / N(0.1);
  if (p === 50) return V50;
  return V50 - (g90 * Y90 * N(1 - p / 100)) / N(0.1);
}

/** C, which keeps the 10 % level within 3 dB of free space (§14). */
export function correctionDb(curves: LongTermCurves, we: number, X: number): number {
  return Math.max(0, we * U(curves, 10) - X - 3);
}

/** Y_e(p), the long-term variability (§14). */
export function longTermDb(curves: LongTermCurves, we: number, X: number, p: number): number {
  const Ye = we * U(curves, p) - correctionDb(curves, we, X);
  if (p >= 10) return Ye;
  return Math.min(Ye, X + interpolate(LOW_PERCENTS.p, p, (i) => LOW_PERCENTS.ceiling[i]));
}
