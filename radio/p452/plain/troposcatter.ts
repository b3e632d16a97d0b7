import type { RadioClimate } from './climate.ts';
import type { Path } from './path.ts';
import type { Geometry } from './profile-analysis.ts';

/** L_bs, the loss by tropospheric scatter (§4.3). */
export function troposcatterDb({ f, p, Gt, Gr, N0, D }: Path, { gamma2 }: RadioClimate, { theta }: Geometry): number {
  const Lf = scatterFrequencyDb(f);
  const Lc = apertureCouplingDb(Gt + Gr);
  return 190 + Lf + 20 * Math.log10(D) + 0.573 * theta - 0.15 * N0 + Lc + gamma2 * D - 10.1 * Math.log10(50 / p) ** 0.7;
}

/** L_f, the frequency-dependent loss (§4.3). */
export function scatterFrequencyDb(f: number): number {
  return 25 * Math.log10(f) - 2.5 * Math.log10(f / 2) ** 2;
}

/** L_c, the aperture-to-medium coupling loss, from G_t + G_r (§4.3). */
export function apertureCouplingDb(gainSumDbi: number): number {
  return 0.051 * Math.exp(0.055 * gainSumDbi);
}
