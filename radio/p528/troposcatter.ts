import { EARTH_RADIUS_KM } from '../../common/earth.ts';
import { EFFECTIVE_RADIUS_KM, SURFACE_REFRACTIVITY } from './constants.ts';
import type { PathEnd } from './path-end.ts';

export interface Scatter {
  /** In excess of free space. */
  lossDb: number;
  angleRad: number;
  /** The height of the common volume. */
  volumeKm: number;
}

const SURFACE_CURVATURE = 1 / EFFECTIVE_RADIUS_KM;
const RAY_CURVATURE = 1 / EARTH_RADIUS_KM - SURFACE_CURVATURE;

/** The Earth's curvature relative to a ray at a height. */
function curvature(heightKm: number): number {
  return 1 / EARTH_RADIUS_KM - RAY_CURVATURE * Math.exp((-heightKm * RAY_CURVATURE) / (1e-6 * SURFACE_REFRACTIVITY));
}

/** Where the two horizon rays cross, `halfGapKm` beyond each horizon. */
function commonVolume(halfGapKm: number): { volumeKm: number; angleRad: number } {
  const square = halfGapKm * halfGapKm;
  const firstMiddle = curvature(square / (8 * EFFECTIVE_RADIUS_KM));
  const firstEnd = curvature(square / (2 * EFFECTIVE_RADIUS_KM));
  const middle = curvature(((7 * SURFACE_CURVATURE + 6 * firstMiddle - firstEnd) * square) / 96);
  const end = curvature(((SURFACE_CURVATURE + 2 * firstMiddle) * square) / 6);
  return {
    volumeKm: ((SURFACE_CURVATURE + 2 * middle) * square) / 6,
    angleRad: ((SURFACE_CURVATURE + 4 * middle + end) * halfGapKm) / 3,
  };
}

function scatteringEfficiency(volumeKm: number): { decayPerKm: number; efficiencyDb: number } {
  const e1 = 5.67e-6 * SURFACE_REFRACTIVITY ** 2 - 0.00232 * SURFACE_REFRACTIVITY + 0.031;
  const e2 = 0.0002 * SURFACE_REFRACTIVITY ** 2 - 0.06 * SURFACE_REFRACTIVITY + 6.6;
  const decayPerKm = 0.1424 * (1 + e1 * Math.exp(-((volumeKm / 4) ** 6)));
  const efficiencyDb =
    83.1 -
    e2 / (1 + 0.07716 * volumeKm ** 2) +
    40 * Math.log10(0.1424 / decayPerKm) +
    20 * decayPerKm * volumeKm * Math.LOG10E;
  return { decayPerKm, efficiencyDb };
}

/** The scattering-volume term, from the path's asymmetry μ and the normalised sizes η, ρ₁ and ρ₂. */
function scatteringVolumeDb(mu: number, eta: number, rho1: number, rho2: number): number {
  const v1 = (1 + mu) ** 2 * eta;
  const v2 = (1 - mu) ** 2 * eta;
  const q1 = v1 * v1 + rho1 * rho1;
  const q2 = v2 * v2 + rho2 * rho2;
  const b =
    6 +
    8 * mu * mu +
    8 * (1 - mu) * ((v1 * rho1) / q1) ** 2 +
    8 * (1 + mu) * ((v2 * rho2) / q2) ** 2 +
    2 * (1 - mu * mu) * (1 + (2 * v1 * v1) / q1) * (1 + (2 * v2 * v2) / q2);
  const c =
    (12 * ((1 + Math.SQRT2 / rho1) * (1 + Math.SQRT2 / rho2)) ** 2 * (rho1 + rho2)) / (rho1 + rho2 + 2 * Math.SQRT2);
  return 10 * Math.log10(((((1 - mu * mu) * eta) ** 2 + b * eta) * q1 * q2) / (rho1 * rho2) ** 2 + c);
}

function toHorizonKm({ effectiveHeightKm, horizon }: PathEnd): number {
  const sin = Math.sin(horizon.rangeKm / (2 * EFFECTIVE_RADIUS_KM));
  return Math.sqrt(
    effectiveHeightKm ** 2 + 4 * EFFECTIVE_RADIUS_KM * (EFFECTIVE_RADIUS_KM + effectiveHeightKm) * sin * sin,
  );
}

/** Troposcatter across a gap between the two horizons. */
export function troposcatter(low: PathEnd, high: PathEnd, frequencyMHz: number, gapKm: number): Scatter {
  if (gapKm <= 0) return { lossDb: 0, angleRad: 0, volumeKm: 0 };
  const { volumeKm, angleRad } = commonVolume(gapKm / 2);
  const { decayPerKm, efficiencyDb } = scatteringEfficiency(volumeKm);
  const lengthKm = gapKm + toHorizonKm(low) + toHorizonKm(high);
  const waveNumber = frequencyMHz / 0.0477;
  const volumeDb = scatteringVolumeDb(
    (toHorizonKm(low) - toHorizonKm(high)) / lengthKm,
    (decayPerKm * angleRad * lengthKm) / 2,
    2 * waveNumber * angleRad * low.effectiveHeightKm,
    2 * waveNumber * angleRad * high.effectiveHeightKm,
  );
  const lossDb = efficiencyDb + volumeDb + 10 * Math.log10((waveNumber * angleRad ** 3) / lengthKm);
  return { lossDb, angleRad, volumeKm };
}
