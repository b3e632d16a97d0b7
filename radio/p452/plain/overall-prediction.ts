import type { RadioClimate } from './climate.ts';
import type { Diffraction } from './diffraction.ts';
import type { LineOfSight } from './line-of-sight.ts';
import type { Path } from './path.ts';
import type { Geometry } from './profile-analysis.ts';

type Losses = LineOfSight & Diffraction & { Lbs: number; Lba: number };

/** L_b, the blend of all the mechanisms, with its steps (§4.5). */
export function overallPrediction(
  { p, D }: Path,
  { omega, beta0, Fi }: RadioClimate,
  { U }: Geometry,
  { Lbfsg, Lb0p, Lb0b, Ld50, Ldp, Lbs, Lba }: Losses,
): { Fj: number; Fk: number; Lminb0p: number; Lbam: number; Lb: number } {
  const Fj = clearanceFactor(U);
  const Fk = (1 - Math.tanh(0.075 * (D - 20))) / 2;

  const Lbd50 = Lbfsg + Ld50;
  const Lbd = Lb0p + Ldp;
  const Lminb0p = p < beta0 ? Lb0p + (1 - omega) * Ldp : Lbd50 + Fi * (Lb0b + (1 - omega) * Ldp - Lbd50);
  const Lminbap = enhancedDb(Lba, Lb0p);
  const Lbda = Lminbap > Lbd ? Lbd : Lminbap + Fk * (Lbd - Lminbap);
  const Lbam = Lbda + Fj * (Lminb0p - Lbda);
  const Lb = combinedDb(Lbs, Lbam);
  return { Fj, Fk, Lminb0p, Lbam, Lb };
}

/** F_j: 1 when the ray is well clear of the bare terrain, 0 when it is well obstructed (§4.5). */
export function clearanceFactor(U: number): number {
  return (1 - Math.tanh(8 * U)) / 2;
}

/** L_minbap = 2.5 ln(exp(L_ba / 2.5) + exp(L_b0p / 2.5)), in a form that cannot overflow (§4.5). */
function enhancedDb(Lba: number, Lb0p: number): number {
  return Math.max(Lba, Lb0p) + 2.5 * Math.log(1 + Math.exp(-Math.abs(Lba - Lb0p) / 2.5));
}

/** L_b = −5 lg(10^(−0.2 L_bs) + 10^(−0.2 L_bam)), in a form that cannot underflow (§4.5). */
export function combinedDb(Lbs: number, Lbam: number): number {
  return Math.min(Lbs, Lbam) - 5 * Math.log10(1 + 10 ** (-0.2 * Math.abs(Lbs - Lbam)));
}
