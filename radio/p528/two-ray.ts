import { EARTH_RADIUS_KM } from '../../common/earth.ts';
import { EFFECTIVE_RADIUS_KM, GROUND_PERMITTIVITY, groundLossFactor, wavelengthKm } from './constants.ts';
import type { PathEnd } from './path-end.ts';
import type { LinearPolarization } from './types.ts';

/** The direct and the ground-reflected ray, for one grazing angle ψ at the point of reflection. */
export interface TwoRays {
  grazingRad: number;
  distanceKm: number;
  directKm: number;
  reflectedKm: number;
  pathDifferenceKm: number;
  elevationRad: number;
  /** The spreading of the reflected ray by the Earth's curvature, 0 to 1. */
  divergence: number;
}

export function twoRays(low: PathEnd, high: PathEnd, grazingRad: number): TwoRays {
  const cos = Math.cos(grazingRad);
  const tan = Math.tan(grazingRad);
  // The radius and the heights slide from their effective values at ψ = 0 to their true values at ψ = π/2.
  const radiusKm = EARTH_RADIUS_KM / (1 + (EARTH_RADIUS_KM / EFFECTIVE_RADIUS_KM - 1) * cos);
  const slide = (radiusKm - EARTH_RADIUS_KM) / (EFFECTIVE_RADIUS_KM - EARTH_RADIUS_KM);
  const leg = (end: PathEnd): { heightKm: number; angle: number; alongKm: number; aboveKm: number } => {
    const heightKm = end.heightKm - (end.heightKm - end.effectiveHeightKm) * slide;
    const angle = Math.acos((radiusKm * cos) / (radiusKm + heightKm)) - grazingRad;
    const alongKm = (radiusKm + heightKm) * Math.sin(angle);
    return { heightKm, angle, alongKm, aboveKm: grazingRad > 1.56 ? heightKm : alongKm * tan };
  };
  const first = leg(low);
  const second = leg(high);

  const alongKm = first.alongKm + second.alongKm;
  const climb = alongKm === 0 ? Math.PI / 2 : Math.atan((second.aboveKm - first.aboveKm) / alongKm);
  const directKm = Math.max(Math.abs(second.heightKm - first.heightKm), alongKm / Math.cos(climb));
  const reflectedKm = alongKm / cos;
  let divergence = 1;
  if (tan < 0.1) {
    const sin = Math.sin(grazingRad);
    const q = (2 * first.alongKm * second.alongKm) / (radiusKm * reflectedKm * cos * cos);
    divergence = 1 / Math.sqrt(1 + (q * (1 + sin * sin)) / sin + q * q);
  }
  return {
    grazingRad,
    distanceKm: Math.max(0, radiusKm * (first.angle + second.angle)),
    directKm,
    reflectedKm,
    pathDifferenceKm: (4 * first.aboveKm * second.aboveKm) / (directKm + reflectedKm),
    elevationRad: climb - first.angle,
    divergence,
  };
}

/** Halves its way to `miss` = 0. The stopping rule is the ITU software's, and is part of the published results. */
function search(low: PathEnd, high: PathEnd, tolerance: number, miss: (rays: TwoRays) => number): TwoRays {
  let grazingRad = Math.PI / 4;
  for (let step = Math.PI / 8; ; step /= 2) {
    const rays = twoRays(low, high, grazingRad);
    const tooLow = miss(rays);
    if (Math.abs(tooLow) <= tolerance || step <= 1e-12) return rays;
    grazingRad += tooLow > 0 ? step : -step;
  }
}

export function raysAtDistance(low: PathEnd, high: PathEnd, distanceKm: number): TwoRays {
  if (distanceKm === 0) return twoRays(low, high, Math.PI / 2);
  return search(low, high, 0.001, (rays) => rays.distanceKm - distanceKm);
}

export function raysAtPathDifference(low: PathEnd, high: PathEnd, frequencyMHz: number, wavelengths: number): TwoRays {
  const lambdaKm = wavelengthKm(frequencyMHz);
  return search(low, high, 1e-6 * lambdaKm, (rays) => wavelengths * lambdaKm - rays.pathDifferenceKm);
}

/** The effective reflection coefficient: the ground's, with the divergence and the longer path. */
export function reflection(
  rays: TwoRays,
  frequencyMHz: number,
  polarization: LinearPolarization,
): { magnitude: number; phaseRad: number } {
  const lossFactor = groundLossFactor(frequencyMHz);
  const sin = Math.sin(rays.grazingRad);
  // p + iq is the root of ε − cos²ψ + iχ.
  const real = GROUND_PERMITTIVITY - Math.cos(rays.grazingRad) ** 2;
  const p = Math.sqrt((Math.hypot(real, lossFactor) + real) / 2);
  const q = lossFactor / (2 * p);
  const vertical = polarization === 'vertical';
  const a = vertical ? GROUND_PERMITTIVITY * sin : sin;
  const b = vertical ? lossFactor * sin : 0;
  const ground = Math.hypot(a - p, b - q) / Math.hypot(a + p, b + q);
  // For vertical polarisation the ITU's software has a − q in the first term, where Fresnel's formula has b − q.
  const phaseRad = Math.atan2(vertical ? a - q : -q, a - p) - Math.atan2(b + q, a + p);
  const spreading = rays.reflectedKm === 0 ? 1 : Math.min(1, rays.directKm / rays.reflectedKm);
  return { magnitude: ground * rays.divergence * spreading, phaseRad };
}
