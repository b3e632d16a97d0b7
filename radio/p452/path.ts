import { EARTH_RADIUS_KM } from '../../common/earth.ts';
import { stepDown } from './math.ts';

// Throughout the model distances are in km and heights in m, so a slope in m/km is about an angle in mrad.

/** a_β, the effective Earth radius exceeded for β₀ % of the time. */
export const BETA_RADIUS_KM = 3 * EARTH_RADIUS_KM;

/** a_e, the median effective Earth radius. */
export function medianRadiusKm(deltaN: number): number {
  return (EARTH_RADIUS_KM * 157) / (157 - deltaN);
}

/** All that the formulas of P.452 need to know about a path, whatever the frequency and the time percentage. */
export class Path {
  /** a_e. */
  radiusKm = NaN;

  lengthKm = NaN;
  /** F_k: 1 on a short path, 0 on a long one. */
  shortness = NaN;

  /** ω. */
  seaShare = NaN;
  txCoastKm = NaN;
  rxCoastKm = NaN;
  /** d_tm and d_lm. */
  landKm = NaN;
  inlandKm = NaN;
  /** τ: 0 with no inland stretch, 1 with a long one. */
  inlandness = NaN;
  /** ln μ₁, by which land makes ducts rarer. */
  lnLandFactor = NaN;
  /** ln β₀, with β₀ in per cent. */
  lnBeta0 = NaN;

  /** The antennas, above sea level. */
  txM = NaN;
  rxM = NaN;
  /** How far the transmitter's horizon rises above the direct ray, in m/km. The path is trans-horizon if positive. */
  obstruction = NaN;
  txElevationMrad = NaN;
  rxElevationMrad = NaN;
  /** θ, the angle between the two horizon rays. */
  angularDistanceMrad = NaN;
  txHorizonKm = NaN;
  rxHorizonKm = NaN;

  /** The ends of the least-squares line through the terrain, above sea level. */
  txFitM = NaN;
  rxFitM = NaN;
  /** The antennas, above the smooth surface for diffraction. */
  txSmoothM = NaN;
  rxSmoothM = NaN;
  /** The antennas, above the smooth surface for ducting: h_te and h_re. */
  txDuctM = NaN;
  rxDuctM = NaN;
  /** h_m, the highest terrain above that surface between the horizons. */
  roughnessM = NaN;

  constructor(deltaN: number) {
    this.radiusKm = medianRadiusKm(deltaN);
  }

  /** The slope of the smooth surface for ducting, in m/km. */
  get ductSlope(): number {
    return (this.rxM - this.rxDuctM - (this.txM - this.txDuctM)) / this.lengthKm;
  }

  setLength(lengthKm: number): void {
    this.lengthKm = lengthKm;
    this.shortness = stepDown(0.075 * (lengthKm - 20));
  }

  /** From the longest unbroken stretches of land and of inland, d_tm and d_lm. */
  setLand(landKm: number, inlandKm: number): void {
    const tau = 1 - Math.exp(-4.12e-4 * inlandKm ** 2.41);
    const sum = 10 ** (-landKm / (16 - 6.6 * tau)) + 10 ** (-5 * (0.496 + 0.354 * tau));
    this.landKm = landKm;
    this.inlandKm = inlandKm;
    this.inlandness = tau;
    this.lnLandFactor = Math.min(0, 0.2 * Math.log(sum));
  }

  /** Follows `setLand`. */
  setLatitude(midLatitudeDeg: number): void {
    const latitude = Math.abs(midLatitudeDeg);
    this.lnBeta0 =
      latitude <= 70
        ? Math.LN10 * (1.67 - 0.015 * latitude) + (0.065 + 0.0176 * latitude) * this.lnLandFactor
        : Math.log(4.17) + 1.3 * this.lnLandFactor;
  }

  /** From the slope of the ray that leaves each antenna, in m/km. Follows `setLength`. */
  setElevations(txSlope: number, rxSlope: number): void {
    this.txElevationMrad = 1000 * Math.atan(txSlope / 1000);
    this.rxElevationMrad = 1000 * Math.atan(rxSlope / 1000);
    this.angularDistanceMrad = (1000 * this.lengthKm) / this.radiusKm + this.txElevationMrad + this.rxElevationMrad;
  }

  /** Fits the line to the sums of `areaMoment` and `firstMoment` over the profile. Follows `txM` and `rxM`. */
  fitTerrain(area: number, moment: number, txGroundM: number, rxGroundM: number): void {
    const perKm = 1 / this.lengthKm;
    this.txFitM = (2 * area - moment * perKm) * perKm;
    this.rxFitM = (moment * perKm - area) * perKm;
    this.txDuctM = this.txM - Math.min(this.txFitM, txGroundM);
    this.rxDuctM = this.rxM - Math.min(this.rxFitM, rxGroundM);
  }

  /** Lowers the fitted line at each end by its share of the highest obstacle, which gives the surface for diffraction. */
  lowerSurface(txDropM: number, rxDropM: number): void {
    this.txSmoothM = Math.max(this.txDuctM, this.txM - this.txFitM + txDropM);
    this.rxSmoothM = Math.max(this.rxDuctM, this.rxM - this.rxFitM + rxDropM);
  }
}

/** One segment's part of v₁, twice the area under the profile. */
export function areaMoment(fromKm: number, fromM: number, toKm: number, toM: number): number {
  return (toKm - fromKm) * (toM + fromM);
}

/** One segment's part of v₂, six times the first moment of that area about the transmitter. */
export function firstMoment(fromKm: number, fromM: number, toKm: number, toM: number): number {
  return (toKm - fromKm) * (toM * (2 * toKm + fromKm) + fromM * (toKm + 2 * fromKm));
}
