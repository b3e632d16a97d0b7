import { EARTH_RADIUS_KM as a0 } from '../../../common/earth.ts';
import { EFFECTIVE_RADIUS_KM as ae, SURFACE_REFRACTIVITY as Ns } from '../constants.ts';
import type { Path, Terminal } from './path.ts';

export interface Scatter {
  /** The loss in excess of free space, the scatter angle and the height of the common volume. */
  B: number;
  Theta: number;
  hv: number;
}

/** The Earth's curvature relative to a ray at height z (§11). */
function Omega(z: number): number {
  const c = 1 / a0 - 1 / ae;
  return 1 / a0 - c * Math.exp((-z * c) / (1e-6 * Ns));
}

/** Where the two horizon rays cross, δ beyond each horizon (§11). */
function commonVolume(delta: number): { hv: number; Theta: number } {
  const Omega0 = 1 / ae;
  const Omegaa = Omega(delta ** 2 / (8 * ae));
  const Omegab = Omega(delta ** 2 / (2 * ae));
  const OmegaA = Omega(((7 * Omega0 + 6 * Omegaa - Omegab) * delta ** 2) / 96);
  const OmegaB = Omega(((Omega0 + 2 * Omegaa) * delta ** 2) / 6);
  const hv = ((Omega0 + 2 * OmegaA) * delta ** 2) / 6;
  const Theta = ((Omega0 + 4 * OmegaA + OmegaB) * delta) / 3;
  return { hv, Theta };
}

/** B_e, the scattering efficiency, and ξ, the rate at which it falls with height (§11). */
function scatteringEfficiency(hv: number): { xi: number; Be: number } {
  const e1 = 5.67e-6 * Ns ** 2 - 0.00232 * Ns + 0.031;
  const e2 = 0.0002 * Ns ** 2 - 0.06 * Ns + 6.6;
  const xi = 0.1424 * (1 + e1 * Math.exp(-((hv / 4) ** 6)));
  const Be = 83.1 - e2 / (1 + 0.07716 * hv ** 2) + 40 * Math.log10(0.1424 / xi) + 20 * xi * hv * Math.LOG10E;
  return { xi, Be };
}

/** l_j, from a terminal to the common volume (§11). */
function legKm({ g, d }: Terminal, delta: number): number {
  return delta + Math.sqrt(g ** 2 + 4 * ae * (ae + g) * Math.sin(d / (2 * ae)) ** 2);
}

/** B_v, the scattering volume, from the path's asymmetry μ and the normalised sizes η, ρ₁ and ρ₂ (§11). */
function scatteringVolumeDb(mu: number, eta: number, rho1: number, rho2: number): number {
  const v1 = (1 + mu) ** 2 * eta;
  const v2 = (1 - mu) ** 2 * eta;
  const q1 = v1 ** 2 + rho1 ** 2;
  const q2 = v2 ** 2 + rho2 ** 2;
  const b =
    6 +
    8 * mu ** 2 +
    (8 * (1 - mu) * v1 ** 2 * rho1 ** 2) / q1 ** 2 +
    (8 * (1 + mu) * v2 ** 2 * rho2 ** 2) / q2 ** 2 +
    2 * (1 - mu ** 2) * (1 + (2 * v1 ** 2) / q1) * (1 + (2 * v2 ** 2) / q2);
  const cv =
    (12 * (1 + Math.SQRT2 / rho1) ** 2 * (1 + Math.SQRT2 / rho2) ** 2 * (rho1 + rho2)) / (rho1 + rho2 + 2 * Math.SQRT2);
  return 10 * Math.log10((((1 - mu ** 2) ** 2 * eta ** 2 + b * eta) * q1 * q2) / (rho1 ** 2 * rho2 ** 2) + cv);
}

/** Troposcatter at the distance t (§11). */
export function troposcatter({ low, high, dL, f }: Path, t: number): Scatter {
  const delta = (t - dL) / 2;
  if (delta <= 0) return { B: 0, Theta: 0, hv: 0 };
  const { hv, Theta } = commonVolume(delta);
  const { xi, Be } = scatteringEfficiency(hv);

  const l1 = legKm(low, delta);
  const l2 = legKm(high, delta);
  const l = l1 + l2;
  const mu = (l1 - l2) / l;
  const eta = (xi * Theta * l) / 2;
  const k = f / 0.0477;
  const rho1 = 2 * k * Theta * low.g;
  const rho2 = 2 * k * Theta * high.g;
  const Bv = scatteringVolumeDb(mu, eta, rho1, rho2);

  const B = Be + Bv + 10 * Math.log10((k * Theta ** 3) / l);
  return { B, Theta, hv };
}
