import { EARTH_RADIUS_KM } from '../../../common/earth.ts';
import { gasDbPerKm } from '../../p676.ts';
import type { ZoneName } from '../types.ts';
import type { Path } from './path.ts';

export interface RadioClimate {
  /** The share of the path over sea. */
  omega: number;
  /** The longest unbroken lengths of land and of inland. */
  dtm: number;
  dlm: number;
  /** 0 with no inland stretch, 1 with a long one. */
  tau: number;
  /** The percentage of the time with anomalous propagation. */
  beta0: number;
  /** The median effective Earth radius. */
  ae: number;
  /** The attenuation by gases in dB/km: γ₂ for troposcatter, and γ₁ for every other mechanism. */
  gamma1: number;
  gamma2: number;
  /** How far p lies from the median (0) towards β₀ (1). */
  Fi: number;
}

/** The radio-meteorological parameters of a path (§3.2.1). */
export function radioClimate(path: Path): RadioClimate {
  const { f, p, phi, P, T, deltaN, D } = path;
  const omega = unbrokenLengthsKm(path, ['B']).reduce((sum, km) => sum + km, 0) / D;
  const dtm = unbrokenLengthsKm(path, ['A1', 'A2']).reduce((most, km) => Math.max(most, km), 0);
  const dlm = unbrokenLengthsKm(path, ['A2']).reduce((most, km) => Math.max(most, km), 0);
  const tau = inlandness(dlm);
  const beta0 = anomalousPercent(phi, dtm, tau);
  const ae = medianRadiusKm(deltaN);
  const gamma1 = pathGasDbPerKm(f, P, T, omega);
  const gamma2 = scatterGasDbPerKm(f, P, T);
  const Fi = interpolationFactor(p, beta0);
  return { omega, dtm, dlm, tau, beta0, ae, gamma1, gamma2, Fi };
}

/** The length of each unbroken section within these zones (§3.2.1). A point reaches half-way to its neighbours. */
function unbrokenLengthsKm({ n, x, zone, D }: Path, zones: ZoneName[]): number[] {
  const within = zone.map((name) => zones.includes(name));
  const lengths: number[] = [];
  let start = 0;
  for (let i = 0; i <= n; i++) {
    if (!within[i]) continue;
    if (i > 0 && !within[i - 1]) start = (x[i - 1] + x[i]) / 2;
    if (i === n) lengths.push(D - start);
    else if (!within[i + 1]) lengths.push((x[i] + x[i + 1]) / 2 - start);
  }
  return lengths;
}

/** β₀ (§3.2.1). */
export function anomalousPercent(phi: number, dtm: number, tau: number): number {
  const mu1 = Math.min(1, (10 ** (-dtm / (16 - 6.6 * tau)) + 10 ** (-5 * (0.496 + 0.354 * tau))) ** 0.2);
  if (Math.abs(phi) > 70) return 4.17 * mu1 ** 1.3;
  return 10 ** (1.67 - 0.015 * Math.abs(phi)) * mu1 ** (0.065 + 0.0176 * Math.abs(phi));
}

/** τ (§3.2.1). */
export function inlandness(dlm: number): number {
  return 1 - Math.exp(-4.12e-4 * dlm ** 2.41);
}

/** a_e, the median effective Earth radius (§3.2.1). */
export function medianRadiusKm(deltaN: number): number {
  return (EARTH_RADIUS_KM * 157) / (157 - deltaN);
}

/** a_β, the effective Earth radius exceeded for β₀ % of the time (§3.2.1). */
export const BETA_RADIUS_KM = 3 * EARTH_RADIUS_KM;

/** γ₁: the air is damper over the sea (§4.1). */
export function pathGasDbPerKm(f: number, P: number, T: number, omega: number): number {
  return gasDbPerKm(f, P, T + 273.15, 7.5 + 2.5 * omega);
}

/** γ₂, of the drier air that troposcatter crosses (§4.3). */
export function scatterGasDbPerKm(f: number, P: number, T: number): number {
  return gasDbPerKm(f, P, T + 273.15, 3);
}

/** I(q), the approximate inverse of the normal distribution, for 10⁻⁶ ≤ q ≤ 0.5 (Attachment 3). */
export function inverseNormal(q: number): number {
  const s = Math.sqrt(-2 * Math.log(q));
  return (
    (2.515516698 + 0.802853 * s + 0.010328 * s ** 2) / (1 + 1.432788 * s + 0.189269 * s ** 2 + 0.001308 * s ** 3) - s
  );
}

/** F_i (§4.2.4). */
export function interpolationFactor(p: number, beta0: number): number {
  return p >= beta0 ? inverseNormal(p / 100) / inverseNormal(beta0 / 100) : 1;
}
