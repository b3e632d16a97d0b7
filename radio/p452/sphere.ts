import { wavelengthM } from './channel.ts';
import { DB_PER_LN, exp, ln } from './math.ts';
import type { Path } from './path.ts';
import type { Polarization } from './types.ts';

/** The first term of the residue series over one kind of ground (Rec. ITU-R P.452-18 §4.2.2.1). */
class FirstTerm {
  /** K, the surface admittance, times the cube root of the radius. */
  private readonly admittanceScale: number = NaN;
  private readonly cbrtFrequency: number = NaN;
  /** The normalised distance X per km, the normalised height Y per m, and the floor under the height gain. */
  private perKm = NaN;
  private perM = NaN;
  private admittance = NaN;

  constructor(frequencyGHz: number, polarization: Polarization, permittivity: number, conductivity: number) {
    const lossSquared = ((18 * conductivity) / frequencyGHz) ** 2;
    this.cbrtFrequency = Math.cbrt(frequencyGHz);
    const horizontal = 0.036 / (this.cbrtFrequency * ((permittivity - 1) ** 2 + lossSquared) ** 0.25);
    this.admittanceScale =
      polarization === 'horizontal' ? horizontal : horizontal * Math.sqrt(permittivity ** 2 + lossSquared);
  }

  /** Takes the radius as a^(−1/3). */
  setRadius(inverseCbrtRadius: number): void {
    this.admittance = this.admittanceScale * inverseCbrtRadius;
    const k2 = this.admittance * this.admittance;
    const beta = (1 + k2 * (1.6 + 0.67 * k2)) / (1 + k2 * (4.5 + 1.53 * k2));
    const scale = beta * this.cbrtFrequency * inverseCbrtRadius;
    this.perKm = 21.88 * scale * inverseCbrtRadius;
    this.perM = 0.9575 * scale * beta * this.cbrtFrequency;
  }

  lossDb(path: Path): number {
    const x = this.perKm * path.lengthKm;
    const txRest = this.perM * path.txSmoothM - 1.1;
    const rxRest = this.perM * path.rxSmoothM - 1.1;
    if (x < 1.6 || txRest <= 0.9 || rxRest <= 0.9 || this.admittance >= 1) return this.anyLossDb(path);
    // The usual case at microwaves, where the three logarithms of `anyLossDb` make one.
    return 5 + 17.6 * (x - Math.sqrt(txRest) - Math.sqrt(rxRest)) + 0.5 * DB_PER_LN * ln((txRest * rxRest) / (x * x));
  }

  private anyLossDb(path: Path): number {
    const x = this.perKm * path.lengthKm;
    const distanceDb =
      x >= 1.6 ? 11 + DB_PER_LN * ln(x) - 17.6 * x : -2 * DB_PER_LN * ln(x) - 5.6488 * exp(1.425 * ln(x));
    return -distanceDb - this.heightGainDb(path.txSmoothM) - this.heightGainDb(path.rxSmoothM);
  }

  private heightGainDb(heightM: number): number {
    const y = this.perM * heightM;
    const gainDb =
      y > 2 ? 17.6 * Math.sqrt(y - 1.1) - 0.5 * DB_PER_LN * ln(y - 1.1) - 8 : 2 * DB_PER_LN * ln(y + 0.1 * y * y * y);
    return Math.max(gainDb, 2 + 2 * DB_PER_LN * ln(this.admittance));
  }
}

/** The first term over land and over sea, mixed in decibels. */
class MixedGround {
  private readonly land: FirstTerm;
  private readonly sea: FirstTerm;

  constructor(frequencyGHz: number, polarization: Polarization) {
    this.land = new FirstTerm(frequencyGHz, polarization, 22, 0.003);
    this.sea = new FirstTerm(frequencyGHz, polarization, 80, 5);
  }

  setRadius(radiusKm: number): void {
    const inverseCbrtRadius = exp(ln(radiusKm) * (-1 / 3));
    this.land.setRadius(inverseCbrtRadius);
    this.sea.setRadius(inverseCbrtRadius);
  }

  lossDb(path: Path): number {
    const { seaShare } = path;
    const landDb = seaShare < 1 ? (1 - seaShare) * this.land.lossDb(path) : 0;
    return seaShare > 0 ? landDb + seaShare * this.sea.lossDb(path) : landDb;
  }
}

/** Diffraction over a smooth Earth of one radius, at one frequency (§4.2.2). */
export class Sphere {
  private readonly radiusKm: number = NaN;
  private readonly wavelengthM: number = NaN;
  private readonly actual: MixedGround;
  /** Over the radius at which a line-of-sight path would just graze. */
  private readonly grazing: MixedGround;

  constructor(frequencyGHz: number, polarization: Polarization, radiusKm: number) {
    this.radiusKm = radiusKm;
    this.wavelengthM = wavelengthM(frequencyGHz);
    this.actual = new MixedGround(frequencyGHz, polarization);
    this.actual.setRadius(radiusKm);
    this.grazing = new MixedGround(frequencyGHz, polarization);
  }

  /** L_dsph. */
  lossDb(path: Path): number {
    const { lengthKm, txSmoothM, rxSmoothM } = path;
    const grazingKm = (500 * lengthKm * lengthKm) / (txSmoothM + rxSmoothM + 2 * Math.sqrt(txSmoothM * rxSmoothM));
    return grazingKm >= this.radiusKm ? this.actual.lossDb(path) : this.withinSightDb(path, grazingKm);
  }

  /**
   * True only if the loss is 0. It takes the heights above the surface for ducting, which are known sooner and are
   * never the greater. The clearance needed at any point is at most the share h_req(mid-path) / √(h_t h_r) of the
   * ray's height, so it is enough that antennas lowered by that share still see each other.
   */
  isClear({ lengthKm, txDuctM, rxDuctM }: Path): boolean {
    const twiceMeanM = 2 * Math.sqrt(txDuctM * rxDuctM);
    const spareM = twiceMeanM - 17.456 * Math.sqrt(this.wavelengthM * lengthKm);
    return spareM * (txDuctM + rxDuctM + twiceMeanM) * this.radiusKm > 500 * lengthKm * lengthKm * twiceMeanM;
  }

  private withinSightDb(path: Path, grazingKm: number): number {
    const atKm = leastClearanceKm(path, this.radiusKm);
    const clearanceM = smoothClearanceM(path, this.radiusKm, atKm);
    const neededM = 17.456 * Math.sqrt((atKm * (path.lengthKm - atKm) * this.wavelengthM) / path.lengthKm);
    if (!(clearanceM < neededM)) return 0;
    this.grazing.setRadius(grazingKm);
    return (1 - clearanceM / neededM) * Math.max(0, this.grazing.lossDb(path));
  }
}

/** d_se1: where the ray clears the smooth surface by the fewest Fresnel zones. */
export function leastClearanceKm({ lengthKm, txSmoothM, rxSmoothM }: Path, radiusKm: number): number {
  const c = (txSmoothM - rxSmoothM) / (txSmoothM + rxSmoothM);
  const m = (250 * lengthKm * lengthKm) / (radiusKm * (txSmoothM + rxSmoothM));
  const root = Math.sqrt((3 * m) / (m + 1));
  // sin(asin(q) / 3) is the Recommendation's cos(π/3 + acos(q) / 3), without its loss of precision on short paths.
  const q = Math.max(-1, Math.min(1, (1.5 * c * root) / (m + 1)));
  return lengthKm * (0.5 + Math.sin(Math.asin(q) / 3) / root);
}

/** The height of the ray above the smooth surface. */
export function smoothClearanceM({ lengthKm, txSmoothM, rxSmoothM }: Path, radiusKm: number, atKm: number): number {
  const restKm = lengthKm - atKm;
  return (txSmoothM * restKm + rxSmoothM * atKm) / lengthKm - (500 * atKm * restKm) / radiusKm;
}
