import { Channel } from './channel.ts';
import { checkCase } from './input.ts';
import { type P452Kernel, p452Kernel } from './kernel.ts';
import { BETA_RADIUS_KM, medianRadiusKm, pathGasDbPerKm } from './plain/climate.ts';
import { wavelengthM } from './plain/path.ts';
import { LAND, SEA, surfaceAdmittance } from './plain/spherical-earth.ts';
import { type ReceiverList, Receivers } from './receivers.ts';
import type { P452Case, P452Climate, Polarization } from './types.ts';

export interface P452SweepOptions {
  climate: P452Climate;
  polarization: Polarization;
  cases: readonly P452Case[];
}

/** The ground along a radial, as terrain gives it. The spacing may be uneven. */
export interface SweptRadial {
  count: number;
  distanceKm: Float64Array;
  heightM: Float64Array;
  /** 1 for coastal land, 2 for inland, 3 for sea. */
  zone: Uint8Array;
  lat: Float64Array;
}

/**
 * P.452 from one transmitter to any points of a radial, in about constant time for each, and within 0.01 dB of `p452`.
 * There is no clutter. The work is done in `kernels/p452`, which the sweeps of a thread share: one that finds another
 * sweep's radial there loads its own again.
 */
export class P452Sweep {
  private readonly kernel: P452Kernel = p452Kernel();
  private readonly channels: Float32Array[];
  private readonly radiusKm: number;
  private readonly longestWavelengthM: number;
  private readonly single = new Receivers();
  private receivers: ReceiverList = this.single;
  private radial: SweptRadial | undefined;
  private txHeightM = NaN;
  private rxHeightM = NaN;

  constructor(options: P452SweepOptions) {
    this.channels = options.cases.map((which) => channelTerms(which, options));
    this.radiusKm = medianRadiusKm(options.climate.deltaN);
    this.longestWavelengthM = Math.max(...options.cases.map(({ frequencyGHz }) => wavelengthM(frequencyGHz)));
  }

  /** Begins a radial. Its arrays must not change until the next `start`. */
  start(radial: SweptRadial, txHeightM: number): void {
    if (radial.count > this.kernel.capacity) throw new RangeError(`A sweep cannot take ${radial.count} points.`);
    this.radial = radial;
    this.txHeightM = txHeightM;
    if (this.kernel.user === this) this.kernel.user = undefined;
  }

  /**
   * Puts the receiver at point `k`, which is at least 3 and not before the last. `rxGroundM` replaces the height of
   * that point, for this receiver only.
   */
  moveTo(k: number, rxHeightM: number, rxGroundM?: number): void {
    this.single.count = 0;
    this.single.add(k, rxGroundM ?? this.radial?.heightM[k] ?? NaN);
    this.moveThrough(this.single, rxHeightM);
  }

  /** The same for a list of receivers, at a fraction of the cost for each. It must not change until the next move. */
  moveThrough(receivers: ReceiverList, rxHeightM: number): void {
    this.receivers = receivers;
    this.rxHeightM = rxHeightM;
    this.move();
  }

  get lineOfSight(): boolean {
    return this.moved().obstruction[0] <= 0;
  }

  /** The elevation of the transmitter's horizon, or of the receiver if it is in sight. */
  get txElevationDeg(): number {
    return this.moved().txElevationDeg[0];
  }

  get rxElevationDeg(): number {
    return this.moved().rxElevationDeg[0];
  }

  /** The basic transmission loss. The sum of both gains enters only the coupling loss of troposcatter. */
  lossDb(caseIndex: number, gainSumDbi: number): number {
    this.moved().gainSumDbi[0] = gainSumDbi;
    return this.lossesDb(caseIndex)[0];
  }

  /** For each receiver of the last move, until any sweep moves again. Fill in `gainSumDbi` for `lossesDb`. */
  get columns(): Pick<P452Kernel, 'txElevationDeg' | 'rxElevationDeg' | 'obstruction' | 'gainSumDbi'> {
    return this.moved();
  }

  /** The loss to each receiver, in an array that the next call reuses. */
  lossesDb(caseIndex: number): Float32Array {
    const kernel = this.moved();
    kernel.channel.set(this.channels[caseIndex]);
    kernel.findLosses();
    return kernel.lossDb;
  }

  private moved(): P452Kernel {
    if (this.kernel.user !== this) this.move();
    return this.kernel;
  }

  private move(): void {
    const { kernel } = this;
    if (kernel.user !== this) this.load();
    const { count, point, groundM } = this.receivers;
    if (count === 1) {
      kernel.rxPoint[0] = point[0];
      kernel.rxGroundM[0] = groundM[0];
    } else {
      kernel.rxPoint.set(point.subarray(0, count));
      kernel.rxGroundM.set(groundM.subarray(0, count));
    }
    const points = this.radial?.count ?? 0;
    const passed = kernel.move(count, this.rxHeightM, points);
    if (passed < count) throw new RangeError(`A sweep of ${points} points cannot move on to point ${point[passed]}.`);
  }

  private load(): void {
    const { kernel, radial } = this;
    if (!radial) throw new Error('A sweep must start before it moves.');
    kernel.distanceKm.set(radial.distanceKm.subarray(0, radial.count));
    kernel.heightM.set(radial.heightM.subarray(0, radial.count));
    kernel.latDeg.set(radial.lat.subarray(0, radial.count));
    kernel.zone.set(radial.zone.subarray(0, radial.count));
    kernel.start(this.txHeightM, this.radiusKm, BETA_RADIUS_KM, this.longestWavelengthM);
    kernel.user = this;
  }
}

/** In the order of the fields of the kernel's `Channel`. */
function channelTerms(which: P452Case, { climate, polarization }: P452SweepOptions): Float32Array {
  checkCase(which, climate);
  const channel = new Channel(which, climate, 0);
  const { frequencyGHz, gasDbPerKm: land } = channel;
  const { pressureHpa, temperatureC } = climate;
  const [half, sea] = [0.5, 1].map((seaShare) => pathGasDbPerKm(frequencyGHz, pressureHpa, temperatureC, seaShare));
  return Float32Array.of(
    ...[frequencyGHz, channel.cbrtFrequency, channel.wavelengthM],
    ...[channel.lnPercent, channel.lgFromMedian, channel.quantile],
    ...[channel.freeSpaceDb, channel.scatterDb, channel.ductDb, channel.scatterGasDbPerKm],
    ...[land, 4 * half - 3 * land - sea, 2 * (land + sea) - 4 * half],
    // K on an Earth of radius 1 km, which the kernel scales to each radius.
    ...[LAND, SEA].map((ground) => surfaceAdmittance(frequencyGHz, polarization, 1, ground)),
  );
}
