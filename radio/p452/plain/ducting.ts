import type { RadioClimate } from './climate.ts';
import type { Path } from './path.ts';
import type { Geometry } from './profile-analysis.ts';

/** L_ba, the loss by ducting and layer reflection (§4.4). On a steep path it may lie far below free space. */
export function ductingDb(path: Path, climate: RadioClimate, geometry: Geometry): number {
  const { f, p, dct, dcr, D, Ht, Hr } = path;
  const { omega, ae, gamma1 } = climate;
  const { thetaT, thetaR, dlt, dlr } = geometry;
  const Ast = siteShieldingDb(f, thetaT, dlt);
  const Asr = siteShieldingDb(f, thetaR, dlr);
  const Act = seaCouplingDb(omega, dct, dlt, Ht);
  const Acr = seaCouplingDb(omega, dcr, dlr, Hr);
  const Alf = longWaveDb(f);
  const Af = 102.45 + 20 * Math.log10(f) + 20 * Math.log10(dlt + dlr) + Alf + Ast + Asr + Act + Acr;

  const thetaPrime = (1000 * D) / ae + Math.min(thetaT, 0.1 * dlt) + Math.min(thetaR, 0.1 * dlr);
  const beta = ductingPercent(D, climate, geometry);
  const Ap = timeVariabilityDb(p, beta, D);
  return Af + 5e-5 * ae * f ** (1 / 3) * thetaPrime + Ap + gamma1 * D;
}

/** A_st or A_sr, from that terminal's horizon angle and distance (§4.4). */
function siteShieldingDb(f: number, thetaH: number, dl: number): number {
  const thetaDoublePrime = thetaH - 0.1 * dl;
  if (thetaDoublePrime <= 0) return 0;
  return 20 * Math.log10(1 + 0.361 * thetaDoublePrime * Math.sqrt(f * dl)) + 0.264 * thetaDoublePrime * f ** (1 / 3);
}

/** A_ct or A_cr: a low antenna near the coast couples better into a duct over the sea (§4.4). */
function seaCouplingDb(omega: number, dc: number, dl: number, H: number): number {
  const couples = omega >= 0.75 && dc <= dl && dc <= 5;
  return couples ? -3 * Math.exp(-0.25 * dc ** 2) * (1 + Math.tanh(0.07 * (50 - H))) : 0;
}

/** A_lf: ducts hold long waves less well (§4.4). */
export function longWaveDb(f: number): number {
  return f < 0.5 ? 45.375 - 137 * f + 92.5 * f ** 2 : 0;
}

/** β: β₀, corrected for the path's geometry by μ₂ and for the terrain's roughness by μ₃ (§4.4). */
function ductingPercent(D: number, { tau, beta0, ae }: RadioClimate, { dlt, dlr, hte, hre, hm }: Geometry): number {
  const alpha = Math.max(-3.4, -0.6 - 3.5e-9 * D ** 3.1 * tau);
  const mu2 = Math.min(1, ((500 * D ** 2) / (ae * (Math.sqrt(hte) + Math.sqrt(hre)) ** 2)) ** alpha);
  const mu3 = hm > 10 ? Math.exp(-4.6e-5 * (hm - 10) * (43 + 6 * Math.min(D - dlt - dlr, 40))) : 1;
  return beta0 * mu2 * mu3;
}

/** A(p) (§4.4). */
export function timeVariabilityDb(p: number, beta: number, D: number): number {
  const Gamma =
    1.076 *
    (2.0058 - Math.log10(beta)) ** -1.012 *
    Math.exp(-(9.51 - 4.8 * Math.log10(beta) + 0.198 * Math.log10(beta) ** 2) * 1e-6 * D ** 1.13);
  return -12 + (1.2 + 0.0037 * D) * Math.log10(p / beta) + 12 * (p / beta) ** Gamma;
}
