import { DEG_PER_RAD } from '../../common/numbers.ts';
import { Channel, pathGasDbPerKm } from './channel.ts';
import { ductFixedDb, ductTimeDb, leastDuctTimeDb } from './ducting.ts';
import { checkCase } from './input.ts';
import { Losses } from './mechanisms.ts';
import { MovingDiffraction } from './moving-diffraction.ts';
import { MovingPath, type SweptRadial } from './moving-path.ts';
import type { Path } from './path.ts';
import type { P452Case, P452Climate, Polarization } from './types.ts';

export interface P452SweepOptions {
  climate: P452Climate;
  polarization: Polarization;
  cases: readonly P452Case[];
}

/** A mechanism is left out only where it is proven to move the loss by less than this. */
const NEGLIGIBLE_DB = 0.002;
/** A loss this far above that of troposcatter is negligible beside it. */
const OUTWEIGHED_DB = 16;
/** From here on F_k is below 3·10⁻⁷, which makes thousands of decibels of diffraction negligible beside ducting. */
const LONG_KM = 120;

interface SweptCase {
  channel: Channel;
  median: MovingDiffraction;
  beta: MovingDiffraction;
  /** The gases' attenuation as a parabola in the share of sea. */
  gas: Float64Array;
}

/**
 * P.452 from one transmitter to any points of a radial, in about constant time for each, and within 0.01 dB of `p452`.
 * There is no clutter. Keep one sweep for many radials: it reuses its memory and the terms that depend on distance.
 */
export class P452Sweep {
  private readonly moving: MovingPath;
  private readonly path: Path;
  private readonly cases: SweptCase[] = [];
  private readonly medianIsMoreCurved: boolean;
  private readonly losses = new Losses();

  constructor({ climate, polarization, cases }: P452SweepOptions) {
    this.moving = new MovingPath(climate.deltaN);
    this.path = this.moving.path;
    this.medianIsMoreCurved = this.moving.median.curve >= this.moving.beta.curve;
    for (const which of cases) {
      checkCase(which, climate);
      const channel = new Channel(which, climate, 0);
      const twin = this.cases.find((other) => other.channel.frequencyGHz === which.frequencyGHz);
      this.cases.push({
        channel,
        median: twin?.median ?? new MovingDiffraction(this.moving, this.moving.median, channel, polarization),
        beta: twin?.beta ?? new MovingDiffraction(this.moving, this.moving.beta, channel, polarization),
        gas: twin?.gas ?? gasParabola(channel, climate),
      });
    }
  }

  /** Begins a radial. Its arrays are read in place, and must not change until the next `start`. */
  start(radial: SweptRadial, txHeightM: number): void {
    this.moving.start(radial, txHeightM);
  }

  /**
   * Puts the receiver at point `k`, which is at least 3 and not before the last. `rxGroundM` replaces the height of
   * that point, for this receiver only.
   */
  moveTo(k: number, rxHeightM: number, rxGroundM?: number): void {
    this.moving.moveTo(k, rxHeightM, rxGroundM);
  }

  get lineOfSight(): boolean {
    return this.path.obstruction <= 0;
  }

  /** The elevation of the transmitter's horizon, or of the receiver if it is in sight. */
  get txElevationDeg(): number {
    return this.path.txElevationMrad * (DEG_PER_RAD / 1000);
  }

  get rxElevationDeg(): number {
    return this.path.rxElevationMrad * (DEG_PER_RAD / 1000);
  }

  /** The basic transmission loss. The sum of both gains enters only the coupling loss of troposcatter. */
  lossDb(caseIndex: number, gainSumDbi: number): number {
    this.evaluate(this.cases[caseIndex], gainSumDbi);
    return this.losses.totalDb;
  }

  // The steps hand on their results in fields: a number returned from a call that is not inlined has to be allocated.
  private evaluate(swept: SweptCase, gainSumDbi: number): void {
    const { path, losses } = this;
    const { channel, gas } = swept;
    channel.gasDbPerKm = gas[0] + path.seaShare * (gas[1] + path.seaShare * gas[2]);
    losses.setSight(path, channel);
    losses.setScatter(path, channel, gainSumDbi);
    losses.ductingDb = Infinity;
    if (this.medianIsMoreCurved && swept.median.isClear()) losses.medianDiffractionDb = losses.diffractionDb = 0;
    else this.findObstructed(swept);
    losses.blend(path, channel);
  }

  private findObstructed({ channel, median, beta }: SweptCase): void {
    const { path, losses } = this;
    const needsMedian = losses.timeWeight !== 1;
    if (needsMedian) median.findTerrainLoss();
    beta.findTerrainLoss();

    // On a long path the lesser of ducting and diffraction is taken whole, so a floor under diffraction may settle it.
    const long = path.lengthKm > LONG_KM && losses.clearWeight === 0;
    if (long) {
      losses.setDiffraction(channel, median, beta);
      this.findDucting(channel, losses.scatterDb + OUTWEIGHED_DB);
      const enhancedDb = Math.max(losses.ductingDb, losses.sightDb) + 2.5 * Math.LN2;
      if (losses.sightDb + losses.diffractionDb > Math.min(enhancedDb, losses.scatterDb + OUTWEIGHED_DB)) return;
    }
    if (needsMedian && !median.complete) median.addSphere();
    if (!beta.complete) beta.addSphere();
    losses.setDiffraction(channel, median, beta);

    // At most, ducting takes away the diffraction loss.
    const reliefDb = (1 - losses.clearWeight) * (1 - path.shortness) * losses.diffractionDb;
    if (!long && reliefDb > NEGLIGIBLE_DB) this.findDucting(channel, losses.sightDb + losses.diffractionDb);
  }

  /** Finds L_ba, unless a floor under it is above `ceilingDb`. */
  private findDucting(channel: Channel, ceilingDb: number): void {
    const { path, moving, losses } = this;
    if (path.obstruction <= 0) moving.findSightHorizons();
    const fixedDb = ductFixedDb(path, channel);
    if (fixedDb + leastDuctTimeDb(path.lengthKm, channel, path.lnBeta0) > ceilingDb) return;
    moving.findRoughness();
    losses.ductingDb = fixedDb + ductTimeDb(path, channel);
  }
}

function gasParabola({ frequencyGHz, gasDbPerKm: land }: Channel, climate: P452Climate): Float64Array {
  const half = pathGasDbPerKm(frequencyGHz, climate, 0.5);
  const sea = pathGasDbPerKm(frequencyGHz, climate, 1);
  return Float64Array.of(land, 4 * half - 3 * land - sea, 2 * (land + sea) - 4 * half);
}
