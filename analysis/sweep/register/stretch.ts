import { clamp, DEG_PER_RAD } from '../../../common/numbers.ts';
import { airClutterDb, airConditions, tabulated } from '../../../radio/air/conditions.ts';
import { AirSweep } from '../../../radio/air/sweep.ts';
import { type Beam, worstBeam } from '../../../radio/beam.ts';
import { GainBound } from '../../../radio/gain-bound.ts';
import { linearPolarization } from '../../../radio/p452/path.ts';
import { P452Sweep } from '../../../radio/p452/radial.ts';
import { Receivers } from '../../../radio/p452/receivers.ts';
import { freeSpaceDb } from '../../../radio/p528/constants.ts';
import { clutterPercentOf, groundClutterDb } from '../../../radio/p2108.ts';
import { Bearing, NO_AIMS } from '../../../radio/placement.ts';
import { isDirectional } from '../../../radio/steering.ts';
import type { Terminal } from '../../../radio/types.ts';
import type { Radial } from '../../../terrain/types.ts';
import { budgetGainDbi } from '../../coupling/budget.ts';
import { otherAntennaM, type Pairing } from '../../coupling/pairing.ts';
import { pointedTerminal } from '../../scene/beam.ts';
import type { Position } from '../../scene/position.ts';
import { TABLE_MARGIN_DB } from '../air/mapper.ts';
import { EitherWay } from '../either-way.ts';
import { backAzimuthDeg } from '../ground/coupling-sweep.ts';
import type { Spoke } from './spokes.ts';

/** The first point of a radial that the models take. */
export const FIRST_POINT = 3;
/** No receiver stands nearer to a transmitter than this. */
const NEAREST_KM = 0.01;

/** A station on the ground with one transmitter, paired with the receiver. The criterion of each case is its floor. */
export interface Emitter {
  site: Position;
  pairing: Pairing;
}

/** The elevation at which a terminal's gain is greatest. */
function bestElevationDeg({ steering }: Terminal): number {
  return steering.pointing?.elevationDeg ?? clamp(0, steering.minElevationDeg, steering.maxElevationDeg);
}

/** Stretch n of a radial lies between its points `ends[n]` and `ends[n + 1]`. No ground round it is above `topsM[n]`. */
export interface Stretches {
  radial: Radial;
  ends: number[];
  topsM: number[];
}

/** The greatest coupling on each stretch of a radial: the least loss of its two ends, with the greatest gains between. */
export class StretchSweep {
  /** For each case, of each stretch last judged. */
  readonly couplingsDb: number[][];
  private readonly site: Position;
  private readonly pairing: Pairing;
  /** The transmitter's terminal, with any aim as its pointing. */
  private readonly own: Terminal;
  private readonly beam: Beam;
  private readonly otherGain: GainBound;
  private readonly back = new Bearing();
  private readonly eitherWay: EitherWay;
  private readonly paths: P452Sweep | AirSweep;
  /** One at each end of a stretch, on the higher ground of the two that meet there. The first stands at the second. */
  private readonly receivers = new Receivers();
  /** Of each: the elevations at both ends of its path, and how far under those the stretch's lower ground may lie. */
  private readonly txDeg: number[] = [];
  private readonly rxDeg: number[] = [];
  private readonly dropDeg: number[] = [];
  private readonly airLossesDb: number[][];
  /** Of each stretch. */
  private readonly gainsDbi: number[] = [];
  private readonly clutterDb: number[] = [];

  constructor({ site, pairing }: Emitter) {
    const { own, other, cases, climate } = pairing;
    this.site = site;
    this.pairing = pairing;
    this.own = pointedTerminal({ terminal: own, index: cases[0].radio }, site);
    this.beam = worstBeam(this.own);
    this.otherGain = new GainBound(other, { radio: 0, transmits: false, tabulated: true });
    this.eitherWay = new EitherWay(pairing);
    this.paths = other.airborne
      ? new AirSweep(
          cases.map((each) => tabulated(airConditions(own, other, each, climate))),
          site.lat,
        )
      : new P452Sweep({ climate, polarization: linearPolarization(own), cases });
    this.couplingsDb = cases.map(() => []);
    this.airLossesDb = cases.map(() => []);
  }

  judge({ radial, ends, topsM }: Stretches, { azimuthDeg, gapDeg }: Spoke): void {
    const { site, pairing, paths, receivers, gainsDbi, clutterDb } = this;
    const last = topsM.length - 1;
    receivers.clear(ends.length);
    for (let n = 0; n < ends.length; n++) {
      const k = ends[Math.max(1, n)];
      receivers.add(k, Math.max(topsM[Math.max(n - 1, 0)], topsM[Math.min(n, last)], radial.heightM[k]));
    }
    paths.start(this.eitherWay.of(radial), pairing.other.airborne ? site.antennaM : site.heightM);
    if (paths instanceof AirSweep) this.fly(paths, radial);
    else this.stand(paths, radial);
    this.back.slackDeg = gapDeg;
    this.findGains(radial, ends, azimuthDeg);

    if (paths instanceof P452Sweep) {
      const { gainSumDbi } = paths.columns;
      // Less gain couples better into troposcatter.
      for (let n = 0; n < ends.length; n++)
        gainSumDbi[n] = Math.min(gainsDbi[Math.max(n - 1, 0)], gainsDbi[Math.min(n, last)]);
    }
    const besideDb = freeSpaceDb(1000 * pairing.cases[0].frequencyGHz, Math.max(this.aboveKm(), NEAREST_KM));
    for (const [i, couplingDb] of this.couplingsDb.entries()) {
      const lossDb = paths instanceof AirSweep ? this.airLossesDb[i] : paths.lossesDb(i);
      for (let n = 0; n < topsM.length; n++)
        couplingDb[n] = gainsDbi[n] - clutterDb[n] - Math.min(n > 0 ? lossDb[n] : besideDb, lossDb[n + 1]);
    }
  }

  /** How far over the transmitter a receiver right beside it is. */
  private aboveKm(): number {
    const { site, pairing } = this;
    return pairing.other.airborne ? (otherAntennaM(pairing, site.groundM) - site.antennaM) / 1000 : 0;
  }

  private stand(paths: P452Sweep, radial: Radial): void {
    const { receivers, txDeg, rxDeg, dropDeg } = this;
    paths.moveThrough(receivers, this.pairing.other.heightM);
    const { txElevationDeg, rxElevationDeg, obstruction } = paths.columns;
    for (let n = 0; n < receivers.count; n++) {
      txDeg[n] = txElevationDeg[n];
      rxDeg[n] = rxElevationDeg[n];
      dropDeg[n] = obstruction[n] <= 0 ? this.dropToLowerGroundDeg(radial, n) : 0;
    }
  }

  private fly(paths: AirSweep, radial: Radial): void {
    const { pairing, receivers, txDeg, rxDeg, dropDeg, airLossesDb } = this;
    for (let n = 0; n < receivers.count; n++) {
      paths.moveTo(receivers.point[n], otherAntennaM(pairing, receivers.groundM[n]));
      txDeg[n] = paths.stationElevationDeg;
      rxDeg[n] = paths.aircraftElevationDeg;
      dropDeg[n] = pairing.otherAltitudeM === undefined ? this.dropToLowerGroundDeg(radial, n) : 0;
      for (let i = 0; i < airLossesDb.length; i++) airLossesDb[i][n] = paths.lossDb(i) - TABLE_MARGIN_DB;
    }
  }

  /** A beam may pass under the highest ground and meet the rest, which lies about as far below the radial's own. */
  private dropToLowerGroundDeg({ heightM, distanceKm }: Radial, n: number): number {
    const k = this.receivers.point[n];
    return DEG_PER_RAD * Math.atan((2 * (this.receivers.groundM[n] - heightM[k])) / (1000 * distanceKm[k]));
  }

  private findGains(radial: Radial, ends: number[], azimuthDeg: number): void {
    const { site, own, beam, back, txDeg, rxDeg, dropDeg } = this;
    const { other, cases } = this.pairing;
    const { frequencyGHz, powerDbm } = cases[0];
    const [ownPercent, otherPercent] = [clutterPercentOf(own, site.heightM), clutterPercentOf(other, other.heightM)];
    const [ownBestDeg, otherBestDeg, directional] = [
      bestElevationDeg(own),
      bestElevationDeg(other),
      isDirectional(other),
    ];
    let [lastDeg, ownDbi] = [Number.NaN, 0];
    for (let n = 0; n < ends.length - 1; n++) {
      const lowerDeg = Math.max(dropDeg[n], dropDeg[n + 1]);
      // Beside the mast, a receiver may be in plain sight at any elevation.
      const anyDeg = n === 0 && this.aboveKm() <= 1 ? 180 : 0;
      const txHighDeg = n === 0 ? 90 : Math.max(txDeg[n], txDeg[n + 1]);
      const rxLowDeg = n === 0 ? -90 : Math.min(rxDeg[n], rxDeg[n + 1]);
      const outDeg = clamp(ownBestDeg, Math.min(txDeg[n], txDeg[n + 1]) - lowerDeg - anyDeg, txHighDeg);
      const inDeg = clamp(otherBestDeg, rxLowDeg, Math.max(rxDeg[n], rxDeg[n + 1]) + lowerDeg + anyDeg);
      // Beyond a ridge, every stretch is seen in the same direction.
      if (outDeg !== lastDeg) ownDbi = budgetGainDbi(beam, powerDbm, azimuthDeg, outDeg);
      lastDeg = outDeg;
      if (directional) back.azimuthDeg = backAzimuthDeg(radial, ends[n + 1]);
      this.gainsDbi[n] = ownDbi + this.otherGain.mostDbi(back, inDeg, inDeg, NO_AIMS);
      this.clutterDb[n] = other.airborne
        ? airClutterDb(ownPercent, frequencyGHz, txHighDeg)
        : groundClutterDb(ownPercent, otherPercent, frequencyGHz, radial.distanceKm[ends[n]]);
    }
  }
}
