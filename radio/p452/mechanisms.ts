import { type Channel, normalQuantile } from './channel.ts';
import { DB_PER_LN, softening, stepDown } from './math.ts';
import type { Path } from './path.ts';

/** What multipath and focusing take off the loss for each decade of time below 50 % (§4.1). */
export function focusingDbPerDecade(horizonsKm: number): number {
  return 2.6 * (1 - Math.exp(-0.1 * horizonsKm));
}

/** L_c, the aperture-to-medium coupling loss of troposcatter (§4.3). */
export function couplingDb(gainSumDbi: number): number {
  return 0.051 * Math.exp(0.055 * gainSumDbi);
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
  /** L_d50 and L_dp. */
  medianDiffractionDb = NaN;
  diffractionDb = NaN;
  /** L_ba. */
  ductingDb = NaN;
  /** L_bam and L_b. */
  blendedDb = NaN;
  totalDb = NaN;

  /** Free space and gases along the slant distance, with multipath and focusing (§4.1). */
  setSight(path: Path, channel: Channel): void {
    const { lengthKm, lnBeta0 } = path;
    const slantKm = Math.hypot(lengthKm, 0.001 * (path.txM - path.rxM));
    const freeSpaceDb = channel.freeSpaceDb + 20 * Math.log10(slantKm) + channel.gasDbPerKm * slantKm;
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
      20 * Math.log10(path.lengthKm) +
      0.573 * path.angularDistanceMrad +
      channel.scatterGasDbPerKm * path.lengthKm +
      couplingDb(gainSumDbi);
  }

  /** From L_d50 and L_dβ (§4.2.4). */
  setDiffraction(channel: Channel, median: { lossDb: number }, beta: { lossDb: number }): void {
    const medianDb = median.lossDb;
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
