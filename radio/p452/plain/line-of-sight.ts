import type { RadioClimate } from './climate.ts';
import type { Path } from './path.ts';
import type { Geometry } from './profile-analysis.ts';

export interface LineOfSight {
  /** Free space with gases; then with multipath and focusing, at p and at β₀. */
  Lbfsg: number;
  Lb0p: number;
  Lb0b: number;
}

/** Line-of-sight propagation, with its short-term effects (§4.1). */
export function lineOfSight(
  { f, p, D, Ht, Hr }: Path,
  { beta0, gamma1 }: RadioClimate,
  { dlt, dlr }: Geometry,
): LineOfSight {
  const D3 = Math.sqrt(D ** 2 + ((Ht - Hr) / 1000) ** 2);
  const Lbfsg = 92.4 + 20 * Math.log10(f) + 20 * Math.log10(D3) + gamma1 * D3;
  const W = focusingDbPerDecade(dlt + dlr);
  const Lb0p = Lbfsg + W * Math.log10(p / 50);
  const Lb0b = Lbfsg + W * Math.log10(beta0 / 50);
  return { Lbfsg, Lb0p, Lb0b };
}

/** W, from d_lt + d_lr: what multipath and focusing take off the loss for each decade of time below 50 % (§4.1). */
export function focusingDbPerDecade(horizonsKm: number): number {
  return 2.6 * (1 - Math.exp(-0.1 * horizonsKm));
}
