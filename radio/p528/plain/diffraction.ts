import { EFFECTIVE_RADIUS_KM as ae, GROUND_PERMITTIVITY as epsilonR, groundLossFactor } from '../constants.ts';
import type { LinearPolarization } from '../types.ts';
import type { Path } from './path.ts';

/** The diffraction loss as a straight line against distance. */
export interface DiffractionLine {
  /** Its slope in dB/km, its value at d_L, and the distance at which it is zero. */
  m: number;
  XL: number;
  dz: number;
}

/** κ, the surface admittance (§10). */
function surfaceAdmittance(f: number, polarization: LinearPolarization): number {
  const chi = groundLossFactor(f);
  const horizontal = 0.01778 * f ** (-1 / 3) * ((epsilonR - 1) ** 2 + chi ** 2) ** (-1 / 4);
  return polarization === 'horizontal' ? horizontal : horizontal * Math.sqrt(epsilonR ** 2 + chi ** 2);
}

/** The distance term, of a normalised distance (§10). */
function G(x: number): number {
  return 0.05751 * x - 10 * Math.log10(x);
}

/** The height gain, of a terminal's normalised horizon distance (§10). */
function F(x: number, kappa: number): number {
  const y = 40 * Math.log10(x) - 117;
  const xt = 450 / (-Math.log10(kappa)) ** 3;
  if (x > 2000) return G(x);
  if (x > 200) {
    const w = 0.0134 * x * Math.exp(-0.005 * x);
    return w * y + (1 - w) * G(x);
  }
  if (x >= xt) return Math.abs(y) < 117 ? y : -117;
  return 20 * Math.log10(kappa) - 15 + (2.5e-5 * x ** 2) / kappa;
}

/** E(s), the diffraction loss over a smooth Earth at the distance s (§10). */
function smoothEarthDb({ low, high, f }: Path, polarization: LinearPolarization, s: number): number {
  const kappa = surfaceAdmittance(f, polarization);
  const x = (km: number): number => (1.607 - kappa) * f ** (1 / 3) * km;
  return G(x(s)) - F(x(low.d), kappa) - F(x(high.d), kappa) - 20;
}

/** The line through E at two distances beyond the horizon (§3, step 3). */
export function diffractionLine(path: Path, polarization: LinearPolarization): DiffractionLine {
  const { dL, f } = path;
  const l = (ae ** 2 / f) ** (1 / 3);
  const nearDb = smoothEarthDb(path, polarization, dL + 0.5 * l);
  const farDb = smoothEarthDb(path, polarization, dL + 1.5 * l);
  const m = (farDb - nearDb) / l;
  const XL = nearDb - 0.5 * l * m;
  return { m, XL, dz: dL - XL / m };
}
