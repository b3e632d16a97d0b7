import { type Channel, normalQuantile } from './channel.ts';
import { DB_PER_LN, exp, ln, stepDown } from './math.ts';
import type { Path } from './path.ts';

/** L_bfsg: free space and gases along the slant distance (§4.1). */
export function freeSpaceDb(path: Path, channel: Channel): number {
  const riseKm = (path.txM - path.rxM) * 0.001;
  const slantSquared = path.lengthKm * path.lengthKm + riseKm * riseKm;
  return channel.freeSpaceDb + DB_PER_LN * ln(slantSquared) + channel.gasDbPerKm * Math.sqrt(slantSquared);
}

/** What multipath and focusing take off the loss for each decade of time below 50 % (§4.1). */
export function focusingDbPerDecade(horizonsKm: number): number {
  return 2.6 * (1 - exp(-0.1 * horizonsKm));
}

/** lg(β₀ / 50). */
export function lgBeta0FromMedian(path: Path): number {
  return path.lnBeta0 * Math.LOG10E - (2 - Math.LN2 * Math.LOG10E);
}

/** F_i: how far the time percentage lies from the median (0) towards β₀ (1) (§4.2.4). */
export function timeWeight(path: Path, channel: Channel): number {
  return channel.lnPercent < path.lnBeta0 ? 1 : channel.quantile / normalQuantile(path.lnBeta0);
}

/** L_c, the aperture-to-medium coupling loss of troposcatter (§4.3). */
export function couplingDb(gainSumDbi: number): number {
  return 0.051 * exp(0.055 * gainSumDbi);
}

/** L_bs without the coupling loss (§4.3). */
export function troposcatterDb(path: Path, channel: Channel): number {
  return (
    channel.scatterDb +
    2 * DB_PER_LN * path.lnLength +
    0.573 * path.angularDistanceMrad +
    channel.scatterGasDbPerKm * path.lengthKm
  );
}

/** F_j: 1 when the ray is well clear of the terrain, 0 when it is well obstructed (§4.6). */
export function clearness(path: Path): number {
  return stepDown(8 * path.obstruction);
}

/** The losses that §4.6 blends. */
export class Losses {
  /** L_bfsg. */
  freeSpaceDb = 0;
  /** L_b0p and L_b0β. */
  sightDb = 0;
  betaSightDb = 0;
  /** F_i. */
  timeWeight = 0;
  /** L_d50 and L_dp. The first is needed only if `timeWeight` is below 1. */
  medianDiffractionDb = 0;
  diffractionDb = 0;

  setSight(path: Path, channel: Channel, horizonsKm: number): void {
    const focusing = focusingDbPerDecade(horizonsKm);
    this.freeSpaceDb = freeSpaceDb(path, channel);
    this.sightDb = this.freeSpaceDb + focusing * channel.lgFromMedian;
    this.betaSightDb = this.freeSpaceDb + focusing * lgBeta0FromMedian(path);
    this.timeWeight = timeWeight(path, channel);
  }

  /** Follows `setSight`. */
  setDiffraction(channel: Channel, medianDb: number, betaDb: number): void {
    this.medianDiffractionDb = medianDb;
    this.diffractionDb = channel.lgFromMedian === 0 ? medianDb : medianDb + this.timeWeight * (betaDb - medianDb);
  }

  /** L_minb0p: line of sight, with diffraction over the land only. */
  subPathDb(path: Path, channel: Channel): number {
    const overLandDb = (1 - path.seaShare) * this.diffractionDb;
    if (channel.lnPercent < path.lnBeta0) return this.sightDb + overLandDb;
    const medianDb = this.freeSpaceDb + this.medianDiffractionDb;
    return medianDb + this.timeWeight * (this.betaSightDb + overLandDb - medianDb);
  }

  /** L_bda: diffraction, relieved by ducting where that is the stronger. */
  ductedDb(path: Path, ductingDb: number): number {
    const diffractedDb = this.sightDb + this.diffractionDb;
    const excessDb = Math.abs(ductingDb - this.sightDb);
    const softeningDb = excessDb > 60 ? 0 : 2.5 * ln(1 + exp(-0.4 * excessDb));
    const enhancedDb = Math.max(ductingDb, this.sightDb) + softeningDb;
    return enhancedDb > diffractedDb ? diffractedDb : enhancedDb + path.shortness * (diffractedDb - enhancedDb);
  }

  /** L_bam, from L_bda and F_j. */
  blendedDb(path: Path, channel: Channel, ductedDb: number, clearWeight: number): number {
    return clearWeight === 0 ? ductedDb : ductedDb + clearWeight * (this.subPathDb(path, channel) - ductedDb);
  }
}

/** L_b from L_bs and L_bam, in a form that cannot overflow (§4.6). */
export function combinedDb(scatterDb: number, blendedDb: number): number {
  const weaker = exp(-0.2 * Math.LN10 * Math.abs(scatterDb - blendedDb));
  return Math.min(scatterDb, blendedDb) - 0.5 * DB_PER_LN * ln(1 + weaker);
}
