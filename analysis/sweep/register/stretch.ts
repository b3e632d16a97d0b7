import { clamp, DEG_PER_RAD } from '../../../common/numbers.ts';
import { airClutterDb, airConditions, tabulated } from '../../../radio/air/conditions.ts';
import { AirSweep } from '../../../radio/air/sweep.ts';
import { type Beam, worstBeam } from '../../../radio/beam.ts';
import { linearPolarization } from '../../../radio/p452/path.ts';
import { P452Sweep } from '../../../radio/p452/radial.ts';
import { freeSpaceDb } from '../../../radio/p528/constants.ts';
import { clutterPercentOf, groundClutterDb } from '../../../radio/p2108.ts';
import type { Terminal } from '../../../radio/types.ts';
import type { Radial } from '../../../terrain/types.ts';
import { budgetGainDbi } from '../../coupling/budget.ts';
import { otherAntennaM, type Pairing } from '../../coupling/pairing.ts';
import { pointedTerminal } from '../../scene/beam.ts';
import type { Position } from '../../scene/position.ts';
import { TABLE_MARGIN_DB } from '../air/mapper.ts';
import { EitherWay } from '../either-way.ts';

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

/** Widens a range, which is [least, greatest], to hold a value. */
function hold(range: Float64Array, value: number): void {
  range[0] = Math.min(range[0], value);
  range[1] = Math.max(range[1], value);
}

/** The greatest coupling on a stretch of a radial: the least loss of its two ends, with the greatest gains between them. */
export class StretchSweep {
  /** Of each case, on the stretch last judged. */
  readonly couplingDb: Float64Array;
  private readonly site: Position;
  private readonly pairing: Pairing;
  /** The transmitter's terminal with any aim as its pointing, its beam, and the receiver's. */
  private readonly own: Terminal;
  private readonly beams: Beam[];
  private readonly eitherWay: EitherWay;
  private readonly paths: P452Sweep | AirSweep;
  private readonly lossDb: Float64Array;
  private readonly txDeg = new Float64Array(2);
  private readonly rxDeg = new Float64Array(2);
  private radial!: Radial;
  private azimuthDeg = 0;

  constructor({ site, pairing }: Emitter) {
    const { own, other, cases, climate } = pairing;
    this.site = site;
    this.pairing = pairing;
    this.own = pointedTerminal({ terminal: own, index: cases[0].radio }, site);
    this.beams = [worstBeam(this.own), worstBeam(other)];
    this.eitherWay = new EitherWay(pairing);
    this.paths = other.airborne
      ? new AirSweep(
          cases.map((each) => tabulated(airConditions(own, other, each, climate))),
          site.lat,
        )
      : new P452Sweep({ climate, polarization: linearPolarization(own), cases });
    this.couplingDb = new Float64Array(cases.length);
    this.lossDb = new Float64Array(cases.length);
  }

  start(radial: Radial, azimuthDeg: number): void {
    const { site, pairing } = this;
    this.radial = radial;
    this.azimuthDeg = azimuthDeg;
    this.paths.start(this.eitherWay.of(radial), pairing.other.airborne ? site.antennaM : site.heightM);
  }

  /** From point `from`, which is 0 or where the last stretch ended, to point `to`. No ground there is above `topM`. */
  judge(from: number, to: number, topM: number): void {
    const { own, other, cases } = this.pairing;
    const { site, lossDb, txDeg, rxDeg } = this;
    lossDb.fill(Infinity);
    txDeg[0] = rxDeg[0] = 90;
    txDeg[1] = rxDeg[1] = -90;
    if (from > 0) this.visit(from, topM);
    else {
      // Beside the mast, a receiver may be in plain sight at any elevation.
      const aboveKm = other.airborne ? (otherAntennaM(this.pairing, site.groundM) - site.antennaM) / 1000 : 0;
      lossDb.fill(freeSpaceDb(1000 * cases[0].frequencyGHz, Math.max(aboveKm, NEAREST_KM)));
      for (const upDeg of aboveKm > 1 ? [90] : [90, -90]) {
        hold(txDeg, upDeg);
        hold(rxDeg, -upDeg);
      }
    }
    this.visit(to, topM);

    const { frequencyGHz } = cases[0];
    const percent = clutterPercentOf(own, site.heightM);
    const clutterDb = other.airborne
      ? airClutterDb(percent, frequencyGHz, txDeg[1])
      : groundClutterDb(percent, clutterPercentOf(other, other.heightM), frequencyGHz, this.radial.distanceKm[from]);
    const gainsDbi = this.gainsDbi();
    for (let i = 0; i < cases.length; i++) this.couplingDb[i] = gainsDbi - lossDb[i] - clutterDb;
  }

  private gainsDbi(): number {
    const { own, beams, pairing, txDeg, rxDeg } = this;
    return (
      budgetGainDbi(
        beams[0],
        pairing.cases[0].powerDbm,
        this.azimuthDeg,
        clamp(bestElevationDeg(own), txDeg[0], txDeg[1]),
      ) + budgetGainDbi(beams[1], undefined, 0, clamp(bestElevationDeg(pairing.other), rxDeg[0], rxDeg[1]))
    );
  }

  private visit(k: number, topM: number): void {
    const { paths, radial, lossDb, txDeg, rxDeg } = this;
    if (paths instanceof AirSweep) {
      paths.moveTo(k, otherAntennaM(this.pairing, topM));
      hold(txDeg, paths.stationElevationDeg);
      hold(rxDeg, paths.aircraftElevationDeg);
      for (let i = 0; i < lossDb.length; i++) lossDb[i] = Math.min(lossDb[i], paths.lossDb(i) - TABLE_MARGIN_DB);
      if (this.pairing.otherAltitudeM === undefined) this.holdLowerGround(k, topM);
      return;
    }
    paths.moveTo(k, this.pairing.other.heightM, Math.max(topM, radial.heightM[k]));
    hold(txDeg, paths.txElevationDeg);
    hold(rxDeg, paths.rxElevationDeg);
    if (paths.lineOfSight) this.holdLowerGround(k, topM);
    const gainsDbi = this.gainsDbi();
    for (let i = 0; i < lossDb.length; i++) lossDb[i] = Math.min(lossDb[i], paths.lossDb(i, gainsDbi));
  }

  /** A beam may pass under the highest ground and meet the rest, which lies about as far below the radial's own. */
  private holdLowerGround(k: number, topM: number): void {
    const { heightM, distanceKm } = this.radial;
    const dropDeg = DEG_PER_RAD * Math.atan((2 * Math.max(topM - heightM[k], 0)) / (1000 * distanceKm[k]));
    this.txDeg[0] = Math.max(this.txDeg[0] - dropDeg, -90);
    this.rxDeg[1] = Math.min(this.rxDeg[1] + dropDeg, 90);
  }
}
