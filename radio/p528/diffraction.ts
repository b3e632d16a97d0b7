import { EFFECTIVE_RADIUS_KM, GROUND_PERMITTIVITY, groundLossFactor } from './constants.ts';
import type { LinearPolarization } from './types.ts';

/** Smooth-Earth diffraction loss as a straight line against the distance beyond the horizon. */
export interface DiffractionLine {
  horizonLossDb: number;
  slopeDbPerKm: number;
}

function surfaceAdmittance(frequencyMHz: number, polarization: LinearPolarization): number {
  const lossFactor = groundLossFactor(frequencyMHz);
  const horizontal = 0.01778 / Math.cbrt(frequencyMHz) / Math.sqrt(Math.hypot(GROUND_PERMITTIVITY - 1, lossFactor));
  return polarization === 'horizontal' ? horizontal : horizontal * Math.hypot(GROUND_PERMITTIVITY, lossFactor);
}

/** G(x), of a normalised distance. */
function distanceTermDb(x: number): number {
  return 0.05751 * x - 10 * Math.log10(x);
}

/** F(x), of a terminal's normalised horizon distance. */
function heightGainDb(x: number, admittance: number): number {
  if (x > 2000) return distanceTermDb(x);
  const nearDb = 40 * Math.log10(x) - 117;
  if (x > 200) {
    const weight = 0.0134 * x * Math.exp(-0.005 * x);
    return weight * nearDb + (1 - weight) * distanceTermDb(x);
  }
  if (x >= 450 / (-Math.log10(admittance)) ** 3) return Math.abs(nearDb) < 117 ? nearDb : -117;
  return 20 * Math.log10(admittance) - 15 + (2.5e-5 * x * x) / admittance;
}

export function diffractionLine(
  frequencyMHz: number,
  polarization: LinearPolarization,
  lowHorizonKm: number,
  highHorizonKm: number,
): DiffractionLine {
  const admittance = surfaceAdmittance(frequencyMHz, polarization);
  const perKm = (1.607 - admittance) * Math.cbrt(frequencyMHz);
  const gainsDb = heightGainDb(perKm * lowHorizonKm, admittance) + heightGainDb(perKm * highHorizonKm, admittance);
  const lossDb = (beyondKm: number): number =>
    distanceTermDb(perKm * (lowHorizonKm + highHorizonKm + beyondKm)) - gainsDb - 20;

  const scaleKm = Math.cbrt(EFFECTIVE_RADIUS_KM ** 2 / frequencyMHz);
  const nearDb = lossDb(0.5 * scaleKm);
  const slopeDbPerKm = (lossDb(1.5 * scaleKm) - nearDb) / scaleKm;
  return { horizonLossDb: nearDb - 0.5 * scaleKm * slopeDbPerKm, slopeDbPerKm };
}
