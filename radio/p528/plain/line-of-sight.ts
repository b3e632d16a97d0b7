import { clamp, DEG_PER_RAD } from '../../../common/numbers.ts';
import { opticalRadiusKm } from '../../slant/atmosphere.ts';
import { Layers, type Trace, traceThroughTangent } from '../../slant/layers.ts';
import { freeSpaceDb } from '../constants.ts';
import type { LinearPolarization, P528Terms } from '../types.ts';
import type { DiffractionLine } from './diffraction.ts';
import { correctionDb, type LongTermCurves, longTermCurves } from './long-term.ts';
import { kAt99PercentDb } from './nakagami-rice.ts';
import type { Path } from './path.ts';
import { raysAtDistance, raysAtPathDifference, type TwoRays } from './ray-optics.ts';
import { reflection, twoRayDb } from './reflection.ts';

/** The excess loss follows the two rays up to d₀, then a straight ramp from X₀ there to X_L at the horizon. */
export interface Ramp {
  d0: number;
  X0: number;
  XL: number;
  /** Ψ_Δ(λ/2), above which the reflected ray costs nothing. */
  psiLimit: number;
}

/** d*, where the ramp nominally starts (§8). */
function nominalStartKm(path: Path, dz: number): number {
  const { low, dL, lambda } = path;
  const d6 = raysAtPathDifference(path, lambda / 6).s;
  if (low.d < dz && dz < dL) return dz < d6 && d6 < dL ? d6 : dz;
  return low.d <= d6 && d6 <= dL ? d6 : low.d;
}

/** The ramp starts at the first rays that reach d*, sought a metre at a time (§6 and §8). */
export function findRamp(path: Path, polarization: LinearPolarization, { XL, dz }: DiffractionLine): Ramp {
  const psiLimit = raysAtPathDifference(path, path.lambda / 2).psi;
  const dStar = nominalStartKm(path, dz);
  for (let t = dStar; ; t += 0.001) {
    const rays = raysAtDistance(path, t);
    if (rays.s >= dStar || t + 0.001 >= path.dL) {
      return { d0: rays.s, X0: twoRayDb(path, polarization, psiLimit, rays), XL, psiLimit };
    }
  }
}

/** X, the loss in excess of free space (§8). */
function excessDb(path: Path, polarization: LinearPolarization, { d0, X0, XL, psiLimit }: Ramp, rays: TwoRays): number {
  if (rays.s <= d0) return twoRayDb(path, polarization, psiLimit, rays);
  return X0 + ((XL - X0) * (rays.s - d0)) / (path.dL - d0);
}

/** The ray from h₁ to h₂ that leaves at the elevation ε, for the absorption (§6). Its ground range is not d. */
export function directRay({ low, high, gas }: Path, epsilon: number): Trace {
  if (epsilon >= 0) return new Layers(low.h, high.h, gas).trace(epsilon);
  return traceThroughTangent(low.h, tangentHeightKm(low.h, epsilon), high.h, gas);
}

/** Where a sinking ray of §6 is level, by the reference software's coarse search. The exact root is up to 1.7 dB off. */
function tangentHeightKm(h1: number, epsilon: number): number {
  const invariant = opticalRadiusKm(h1) * Math.cos(epsilon);
  let t = h1 / 2;
  // The least step ends the search for a ray that has no tangent above the sea.
  for (let step = h1 / 4; step > 1e-12; step /= 2) {
    const W = opticalRadiusKm(t) - invariant;
    if (Math.abs(W) <= 0.001) break;
    t += W > 0 ? -step : step;
  }
  return t;
}

/** w_e: a steep ray leaves the weather behind, and takes less of the long-term variability (§13). */
function longTermWeight(epsilon: number): number {
  if (epsilon <= 0) return 1;
  if (epsilon >= 1) return 0;
  return Math.max(0, 1 / 2 - Math.atan(20 * Math.log10(32 * epsilon)) / Math.PI);
}

/** K_los, the strength of the fading by reflection from the ground and by multipath in the air (§13). */
function fadingKDb({ f, lambda }: Path, Gamma: number, Delta: number, S: number, C: number): number {
  const FC = 0.55 + 0.45 * Math.cos((Math.PI * clamp(C, 0, 9)) / 9);
  const FDelta = 0.55 - 0.45 * Math.cos(3 * Math.PI * (clamp(Delta / lambda, 1 / 6, 1 / 2) - 1 / 6));
  const Ka = kAt99PercentDb(10 * Math.log10(f * S ** 3) - 84.26);
  return Math.max(-40, 10 * Math.log10((Gamma * FDelta * FC) ** 2 + 1e-4 + 10 ** (Ka / 10)));
}

/** The terms of the loss within the horizon, from the two rays and the trace of the direct one (§6). */
export function lineOfSight(
  path: Path,
  polarization: LinearPolarization,
  ramp: Ramp,
  curves: LongTermCurves,
  rays: TwoRays,
  { gasDb: Agas, lengthKm: S }: Trace,
): P528Terms {
  const { psi, rd, Delta, epsilon } = rays;
  const X = excessDb(path, polarization, ramp, rays);
  const we = longTermWeight(epsilon);
  const C = correctionDb(curves, we, X);
  const { Gamma } = reflection(path.f, polarization, rays);
  return {
    mode: 'line-of-sight',
    freeSpaceDb: freeSpaceDb(path.f, rd),
    absorptionDb: Agas,
    excessDb: X,
    elevationDeg: epsilon * DEG_PER_RAD,
    rayLengthKm: S,
    riceKDb: fadingKDb(path, Gamma, Delta, S, C),
    longTermWeight: we,
    grazingAngleMrad: 1000 * psi,
  };
}

/** K_los at 1 km short of the horizon, from which the fading beyond it starts (§3). */
export function horizonKDb(path: Path, polarization: LinearPolarization, ramp: Ramp): number {
  const d = path.dL - 1;
  const rays = raysAtDistance(path, d);
  return lineOfSight(path, polarization, ramp, longTermCurves(path, d), rays, directRay(path, rays.epsilon)).riceKDb;
}
