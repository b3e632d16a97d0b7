import { GROUND_PERMITTIVITY as epsilonR, groundLossFactor } from '../constants.ts';
import type { LinearPolarization } from '../types.ts';
import type { Path } from './path.ts';
import type { TwoRays } from './ray-optics.ts';

/** The magnitude and the phase of the ground's reflection coefficient (§9). */
function groundReflection(f: number, polarization: LinearPolarization, psi: number): { Rg: number; phiG: number } {
  const chi = groundLossFactor(f);
  const sigma = Math.sin(psi);
  // P + iQ = √(ε_r − cos²ψ + iχ).
  const real = epsilonR - Math.cos(psi) ** 2;
  const P = Math.sqrt((Math.sqrt(real ** 2 + chi ** 2) + real) / 2);
  const Q = chi / (2 * P);
  if (polarization === 'horizontal') {
    return {
      Rg: Math.sqrt(((sigma - P) ** 2 + Q ** 2) / ((sigma + P) ** 2 + Q ** 2)),
      phiG: Math.atan2(-Q, sigma - P) - Math.atan2(Q, sigma + P),
    };
  }
  return {
    Rg: Math.sqrt(
      ((epsilonR * sigma - P) ** 2 + (chi * sigma - Q) ** 2) / ((epsilonR * sigma + P) ** 2 + (chi * sigma + Q) ** 2),
    ),
    // The reference software has ε_r σ − Q in the first term, where Fresnel's formula has χσ − Q.
    phiG: Math.atan2(epsilonR * sigma - Q, epsilonR * sigma - P) - Math.atan2(chi * sigma + Q, epsilonR * sigma + P),
  };
}

/** V, the spreading of the reflected ray by the Earth's curvature (§8). */
function divergence({ psi, a, D1, D2, rr }: TwoRays): number {
  if (Math.tan(psi) >= 0.1) return 1;
  const sigma = Math.sin(psi);
  const q = (2 * D1 * D2) / (a * rr * Math.cos(psi) ** 2);
  return (1 + (q * (1 + sigma ** 2)) / sigma + q ** 2) ** (-1 / 2);
}

/** Γ, the effective reflection coefficient, and its phase (§8). */
export function reflection(
  f: number,
  polarization: LinearPolarization,
  rays: TwoRays,
): { Gamma: number; phiG: number } {
  const { psi, rd, rr } = rays;
  const { Rg, phiG } = groundReflection(f, polarization, psi);
  const V = divergence(rays);
  return { Gamma: Rg * V * (rr === 0 ? 1 : Math.min(1, rd / rr)), phiG };
}

/** T(ψ), with `psiLimit` = Ψ_Δ(λ/2). There are no lobes and no gain: only the last fall towards the horizon (§8). */
export function twoRayDb(
  { f, lambda }: Path,
  polarization: LinearPolarization,
  psiLimit: number,
  rays: TwoRays,
): number {
  if (rays.psi > psiLimit) return 0;
  const { Gamma, phiG } = reflection(f, polarization, rays);
  const power = 1 + Gamma ** 2 + 2 * Gamma * Math.cos((2 * Math.PI * rays.Delta) / lambda + phiG);
  return power < 1 ? -10 * Math.log10(power) : 0;
}
