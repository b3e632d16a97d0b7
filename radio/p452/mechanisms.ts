import { type Channel, normalQuantile } from './channel.ts';
import { DB_PER_LN, exp, softening, stepDown } from './math.ts';
import type { Path } from './path.ts';

/** What multipath and focusing take off the loss for each decade of time below 50 % (§4.1). */
export function focusingDbPerDecade(horizonsKm: number): number {
  return 2.6 * (1 - exp(-0.1 * horizonsKm));
}

/** L_c, the aperture-to-medium coupling loss of troposcatter (§4.3). */
export function couplingDb(gainSumDbi: number): number {
  return 0.051 * exp(0.055 * gainSumDbi);
}

/** The loss by each mechanism on one path, and their blend. The steps are taken in the order in which they stand. */
export class Losses {
  /** L_bfsg, L_b0p and L_b0β. */
  freeSpaceDb = NaN;
  sightDb = NaN;
  betaSightDb = NaN;
  /** F_i: how far the time percentage lies from the median (0) towards β₀ (1). */
  timeWeight = NaN;
  /** L_bs. */
  scatterDb = NaN;
  /** F_j: 1 when the ray is well clear of the terrain, 0 when it is well obstructed. */
  clearWeight = NaN;
  /** L_d50, which counts only if `timeWeight` is below 1, and L_dp. */
  medianDiffractionDb = NaN;
  diffractionDb = NaN;
  /** L_ba. Infinite if it is known not to count. */
  ductingDb = NaN;
  /** L_bam and L_b. */
  blendedDb = NaN;
  totalDb = NaN;

  /** Free space and gases along the slant distance, with multipath and focusing (§4.1). */
  setSight(path: Path, channel: Channel): void {
    const { lengthKm, lnBeta0 } = path;
    const tilt = (0.001 * (path.txM - path.rxM)) / lengthKm;
    // The slant distance is √(1 + stretch) times the length. Most paths are so level that a short series is exact.
    const stretch = tilt * tilt;
    const level = stretch < 3e-4;
    const lnSlantSquared = 2 * path.lnLength + (level ? stretch * (1 - 0.5 * stretch) : Math.log1p(stretch));
    const slantKm = lengthKm * (level ? 1 + stretch * (0.5 - 0.125 * stretch) : Math.sqrt(1 + stretch));
    const freeSpaceDb = channel.freeSpaceDb + DB_PER_LN * lnSlantSquared + channel.gasDbPerKm * slantKm;
    const focusing = focusingDbPerDecade(path.txHorizonKm + path.rxHorizonKm);
    this.freeSpaceDb = freeSpaceDb;
    this.sightDb = freeSpaceDb + focusing * channel.lgFromMedian;
    this.betaSightDb = freeSpaceDb + focusing * ((lnBeta0 + Math.LN2) * Math.LOG10E - 2);
    this.timeWeight = channel.lnPercent < lnBeta0 ? 1 : channel.quantile / normalQuantile(lnBeta0);
    this.clearWeight = clearWeight(path.obstruction);
  }

  /** Troposcatter (§4.3). */
  setScatter(path: Path, channel: Channel, gainSumDbi: number): void {
    this.scatterDb =
      channel.scatterDb +
      2 * DB_PER_LN * path.lnLength +
      0.573 * path.angularDistanceMrad +
      channel.scatterGasDbPerKm * path.lengthKm +
      couplingDb(gainSumDbi);
  }

  /** From L_d50 and L_dβ (§4.2.4). */
  setDiffraction(channel: Channel, median: { lossDb: number }, beta: { lossDb: number }): void {
    const medianDb = this.timeWeight === 1 ? 0 : median.lossDb;
    this.medianDiffractionDb = medianDb;
    this.diffractionDb = channel.lgFromMedian === 0 ? medianDb : medianDb + this.timeWeight * (beta.lossDb - medianDb);
  }

  /** The overall prediction (§4.5). Follows `ductingDb`. */
  blend(path: Path, channel: Channel): void {
    const { sightDb, ductingDb, clearWeight } = this;
    let lossDb = sightDb + this.diffractionDb;
    if (ductingDb < lossDb) {
      const enhancedDb = Math.max(ductingDb, sightDb) + 2.5 * softening(0.4 * (ductingDb - sightDb));
      if (enhancedDb < lossDb) lossDb = enhancedDb + path.shortness * (lossDb - enhancedDb);
    }
    if (clearWeight > 0) lossDb += clearWeight * (this.subPathDb(path, channel) - lossDb);
    this.blendedDb = lossDb;
    this.totalDb = combinedDb(this.scatterDb, lossDb);
  }

  /** L_minb0p: line of sight, with diffraction over the land only. */
  subPathDb(path: Path, channel: Channel): number {
    const overLandDb = (1 - path.seaShare) * this.diffractionDb;
    if (channel.lnPercent < path.lnBeta0) return this.sightDb + overLandDb;
    const medianDb = this.freeSpaceDb + this.medianDiffractionDb;
    return medianDb + this.timeWeight * (this.betaSightDb + overLandDb - medianDb);
  }
}

/** F_j, from how far the horizon rises above the ray (§4.5). */
export function clearWeight(obstruction: number): number {
  return stepDown(8 * obstruction);
}

/** L_b from L_bs and L_bam, in a form that cannot overflow (§4.5). */
export function combinedDb(scatterDb: number, blendedDb: number): number {
  return Math.min(scatterDb, blendedDb) - 0.5 * DB_PER_LN * softening(0.2 * Math.LN10 * (scatterDb - blendedDb));
}
