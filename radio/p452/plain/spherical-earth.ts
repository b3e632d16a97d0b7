import { clamp } from '../../../common/numbers.ts';
import type { Polarization } from '../types.ts';
import type { Path } from './path.ts';
import type { Geometry } from './profile-analysis.ts';

/** The relative permittivity, and the conductivity in S/m. */
interface Ground {
  epsilon: number;
  sigma: number;
}

export const SEA: Ground = { epsilon: 80, sigma: 5 };
export const LAND: Ground = { epsilon: 22, sigma: 0.003 };

/** L_dsph, the diffraction loss over a smooth Earth of radius a (§4.2.2). */
export function sphericalEarthDb(path: Path, geometry: Geometry, omega: number, a: number): number {
  const { D, lambda } = path;
  const { yt, yr } = geometry;
  const Dlos = Math.sqrt(2 * a) * (Math.sqrt(0.001 * yt) + Math.sqrt(0.001 * yr));
  if (D >= Dlos) return firstTermDb(path, geometry, omega, a);

  const c = (yt - yr) / (yt + yr);
  const m = (250 * D ** 2) / (a * (yt + yr));
  const q = clamp(((3 * c) / 2) * Math.sqrt((3 * m) / (m + 1) ** 3), -1, 1);
  // sin(asin(q) / 3) is the Recommendation's cos(π/3 + acos(q) / 3), without its loss of precision on short paths.
  const b = 2 * Math.sqrt((m + 1) / (3 * m)) * Math.sin(Math.asin(q) / 3);
  const D1 = (D * (1 + b)) / 2;
  const D2 = D - D1;

  const hse = ((yt - (500 * D1 ** 2) / a) * D2 + (yr - (500 * D2 ** 2) / a) * D1) / D;
  const hreq = 17.456 * Math.sqrt((D1 * D2 * lambda) / D);
  const am = 500 * (D / (Math.sqrt(yt) + Math.sqrt(yr))) ** 2;
  if (hse > hreq) return 0;
  return (1 - hse / hreq) * Math.max(0, firstTermDb(path, geometry, omega, am));
}

/** L_dft, the first term of the residue series, with sea and land mixed in decibels (§4.2.2.1). */
function firstTermDb(path: Path, geometry: Geometry, omega: number, a: number): number {
  return omega * overGroundDb(path, geometry, a, SEA) + (1 - omega) * overGroundDb(path, geometry, a, LAND);
}

/** K, the normalised surface admittance (§4.2.2.1). */
export function surfaceAdmittance(f: number, polarization: Polarization, a: number, ground: Ground): number {
  const { epsilon, sigma } = ground;
  const KH = 0.036 * (a * f) ** (-1 / 3) * ((epsilon - 1) ** 2 + ((18 * sigma) / f) ** 2) ** (-1 / 4);
  return polarization === 'horizontal' ? KH : KH * (epsilon ** 2 + ((18 * sigma) / f) ** 2) ** (1 / 2);
}

/** The first term over one kind of ground (§4.2.2.1). κ is the Recommendation's β_dft, and Y its B. */
function overGroundDb({ f, polarization, D }: Path, { yt, yr }: Geometry, a: number, ground: Ground): number {
  const K = surfaceAdmittance(f, polarization, a, ground);
  const kappa = (1 + 1.6 * K ** 2 + 0.67 * K ** 4) / (1 + 4.5 * K ** 2 + 1.53 * K ** 4);
  const X = 21.88 * kappa * (f / a ** 2) ** (1 / 3) * D;
  const F = X >= 1.6 ? 11 + 10 * Math.log10(X) - 17.6 * X : -20 * Math.log10(X) - 5.6488 * X ** 1.425;
  const G = (y: number): number => {
    const Y = 0.9575 * kappa ** 2 * (f ** 2 / a) ** (1 / 3) * y;
    const G0 = Y > 2 ? 17.6 * Math.sqrt(Y - 1.1) - 5 * Math.log10(Y - 1.1) - 8 : 20 * Math.log10(Y + 0.1 * Y ** 3);
    return Math.max(G0, 2 + 20 * Math.log10(K));
  };
  return -F - G(yt) - G(yr);
}
