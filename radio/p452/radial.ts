import { DEG_PER_RAD } from '../../common/numbers.ts';
import { CLEAR_NU } from '../knife-edge.ts';
import { type Channel, makeChannel, pathGasDbPerKm } from './channel.ts';
import { bullingtonDb, deltaBullingtonDb } from './diffraction.ts';
import { ductFixedDb, ductTimeDb, leastDuctTimeDb, lnRoughnessFactor, lnSmoothIncidence } from './ducting.ts';
import type { Hull } from './hull.ts';
import { checkCase } from './input.ts';
import { clearness, combinedDb, couplingDb, Losses, troposcatterDb } from './mechanisms.ts';
import { MovingPath, type SweptRadial } from './moving-path.ts';
import { BETA_RADIUS_KM, type Path } from './path.ts';
import { Sphere } from './sphere.ts';
import type { P452Case, P452Climate, Polarization } from './types.ts';

export interface P452SweepOptions {
  climate: P452Climate;
  polarization: Polarization;
  cases: readonly P452Case[];
}

/** A mechanism is left out only where it is proven to move the loss by less than this. */
const NEGLIGIBLE_DB = 0.002;

/** Diffraction at one frequency on one Earth, kept for the other cases at the same receiver. */
class Diffraction {
  private readonly hull: Hull;
  private readonly sphere: Sphere;
  private readonly radiusKm: number = 0;
  private readonly nuPerEdge: number = 0;
  private readonly clearEdge: number = 0;
  private move = -1;
  private knownDb = 0;

  constructor(hull: Hull, radiusKm: number, channel: Channel, polarization: Polarization) {
    this.hull = hull;
    this.radiusKm = radiusKm;
    this.sphere = new Sphere(channel.frequencyGHz, polarization, radiusKm);
    this.nuPerEdge = 1 / Math.sqrt(channel.wavelengthM);
    // A hair lower, so that rounding cannot turn a clear path into an edge.
    this.clearEdge = (CLEAR_NU - 1e-9) / this.nuPerEdge;
  }

  lossDb(moving: MovingPath, move: number): number {
    if (move === this.move) return this.knownDb;
    const { path } = moving;
    const realDb = bullingtonDb(moving.terrainEdge(this.hull, this.clearEdge) * this.nuPerEdge, path.lengthKm);
    moving.findSmoothSurface();
    const sphereDb = this.sphere.lossDb(path);
    const smoothDb = sphereDb > 0 ? bullingtonDb(moving.smoothEdge(this.radiusKm) * this.nuPerEdge, path.lengthKm) : 0;
    this.move = move;
    this.knownDb = deltaBullingtonDb(realDb, smoothDb, sphereDb);
    return this.knownDb;
  }
}

interface SweptCase {
  channel: Channel;
  median: Diffraction;
  beta: Diffraction;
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
  private readonly losses = new Losses();
  private heightM: Float64Array = new Float64Array(0);
  private move = 0;

  constructor({ climate, polarization, cases }: P452SweepOptions) {
    this.moving = new MovingPath(climate.deltaN);
    this.path = this.moving.path;
    for (const which of cases) {
      checkCase(which, climate);
      const channel = makeChannel(which, climate, 0);
      const twin = this.cases.find((other) => other.channel.frequencyGHz === which.frequencyGHz);
      this.cases.push({
        channel,
        median: twin?.median ?? new Diffraction(this.moving.median, this.path.radiusKm, channel, polarization),
        beta: twin?.beta ?? new Diffraction(this.moving.beta, BETA_RADIUS_KM, channel, polarization),
        gas: twin?.gas ?? gasParabola(channel, climate),
      });
    }
  }

  /** Begins a radial. Its arrays are read in place, and must not change until the next `start`. */
  start(radial: SweptRadial, txHeightM: number): void {
    this.moving.start(radial, txHeightM);
    this.heightM = radial.heightM;
  }

  /**
   * Puts the receiver at point `k`, which is at least 3 and not before the last. `rxGroundM` replaces the height of
   * that point, for this receiver only.
   */
  moveTo(k: number, rxHeightM: number, rxGroundM: number = this.heightM[k]): void {
    this.moving.moveTo(k, rxHeightM, rxGroundM);
    this.move = (this.move + 1) & 0x3fffffff;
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
    const { path, moving, losses, move } = this;
    const { channel, median, beta, gas } = this.cases[caseIndex];
    channel.gasDbPerKm = gas[0] + path.seaShare * (gas[1] + path.seaShare * gas[2]);
    const scatterDb = troposcatterDb(path, channel) + couplingDb(gainSumDbi);
    losses.setSight(path, channel, path.txHorizonKm + path.rxHorizonKm);
    const medianDb = losses.timeWeight === 1 ? 0 : median.lossDb(moving, move);
    losses.setDiffraction(channel, medianDb, beta.lossDb(moving, move));
    const clearWeight = clearness(path);
    return combinedDb(scatterDb, losses.blendedDb(path, channel, this.ductedDb(channel, clearWeight), clearWeight));
  }

  private ductedDb(channel: Channel, clearWeight: number): number {
    const { path, moving, losses } = this;
    const diffractedDb = losses.sightDb + losses.diffractionDb;
    if ((1 - clearWeight) * (1 - path.shortness) * losses.diffractionDb < NEGLIGIBLE_DB) return diffractedDb;
    if (path.obstruction <= 0) moving.findSightHorizons();
    const fixedDb = ductFixedDb(path, channel);
    if (fixedDb + leastDuctTimeDb(path.lengthKm, channel, path.lnBeta0) > diffractedDb) return diffractedDb;
    moving.findRoughness();
    return losses.ductedDb(
      path,
      fixedDb + ductTimeDb(path, channel, lnSmoothIncidence(path) + lnRoughnessFactor(path)),
    );
  }
}

function gasParabola({ frequencyGHz, gasDbPerKm: land }: Channel, climate: P452Climate): Float64Array {
  const half = pathGasDbPerKm(frequencyGHz, climate, 0.5);
  const sea = pathGasDbPerKm(frequencyGHz, climate, 1);
  return Float64Array.of(land, 4 * half - 3 * land - sea, 2 * (land + sea) - 4 * half);
}
