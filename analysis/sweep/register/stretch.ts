import { clamp, DEG_PER_RAD } from '../../../common/numbers.ts';
import type { Beam } from '../../../radio/beam.ts';
import { P452Sweep } from '../../../radio/p452/radial.ts';
import { freeSpaceDb } from '../../../radio/p528/constants.ts';
import type { Terminal } from '../../../radio/types.ts';
import type { Radial } from '../../../terrain/types.ts';
import { airClutterDb, pathPolarization } from '../../coupling/air-path.ts';
import { AirSweep } from '../../coupling/air-sweep.ts';
import { groundClutterDb, linearPolarization } from '../../coupling/ground-path.ts';
import { tabulatedGHz } from '../../coupling/paths.ts';
import type { Pairing } from '../../kinds/zone/setup.ts';
import { PARKED_HEIGHT_M } from '../../scene/flight/flight.ts';
import type { Site } from '../../scene/platform.ts';
import { TABLE_MARGIN_DB } from '../air/mapper.ts';

/** The first point of a radial that the models take. */
export const FIRST_POINT = 3;
/** No receiver stands nearer to a transmitter than this. */
const NEAREST_KM = 0.01;

/** A transmitter on the ground, and the receiver that is tried round it. */
export interface Exposed extends Pairing {
  site: Site;
  beam: Beam;
  otherBeam: Beam;
  /** Whether the receiver flies, and its altitude above sea level if it keeps to one. */
  aloft: boolean;
  altitudeM: number | undefined;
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
  private readonly exposed: Exposed;
  private readonly paths: P452Sweep | AirSweep;
  private readonly lossDb: Float64Array;
  private readonly txDeg = new Float64Array(2);
  private readonly rxDeg = new Float64Array(2);
  private radial!: Radial;
  private azimuthDeg = 0;

  constructor(exposed: Exposed) {
    const { own, other, cases, climate, site, aloft } = exposed;
    const conditions = cases.map(({ frequencyGHz, timePercent }) => ({
      ...{ frequencyGHz: tabulatedGHz(frequencyGHz), timePercent, climate },
      polarization: pathPolarization(own, other),
    }));
    this.exposed = exposed;
    this.paths = aloft
      ? new AirSweep(conditions, site.lat)
      : new P452Sweep({ climate, polarization: linearPolarization(own), cases });
    this.couplingDb = new Float64Array(cases.length);
    this.lossDb = new Float64Array(cases.length);
  }

  start(radial: Radial, azimuthDeg: number): void {
    const { site, aloft } = this.exposed;
    this.radial = radial;
    this.azimuthDeg = azimuthDeg;
    this.paths.start(radial, aloft ? site.antennaM : site.heightM);
  }

  /** From point `from`, which is 0 or where the last stretch ended, to point `to`. No ground there is above `topM`. */
  judge(from: number, to: number, topM: number): void {
    const { own, other, cases, aloft, site } = this.exposed;
    const { lossDb, txDeg, rxDeg } = this;
    lossDb.fill(Infinity);
    txDeg[0] = rxDeg[0] = 90;
    txDeg[1] = rxDeg[1] = -90;
    if (from > 0) this.visit(from, topM);
    else {
      // Beside the mast, a receiver may be in plain sight at any elevation.
      const aboveKm = aloft ? (this.aircraftM(site.groundM) - site.antennaM) / 1000 : 0;
      lossDb.fill(freeSpaceDb(1000 * cases[0].frequencyGHz, Math.max(aboveKm, NEAREST_KM)));
      for (const upDeg of aboveKm > 1 ? [90] : [90, -90]) {
        hold(txDeg, upDeg);
        hold(rxDeg, -upDeg);
      }
    }
    this.visit(to, topM);

    const { frequencyGHz } = cases[0];
    const clutterDb = aloft
      ? airClutterDb(own, frequencyGHz, txDeg[1])
      : groundClutterDb(own, other, frequencyGHz, this.radial.distanceKm[from]);
    const gainsDbi = this.gainsDbi();
    for (let i = 0; i < cases.length; i++) this.couplingDb[i] = gainsDbi - lossDb[i] - clutterDb;
  }

  private aircraftM(groundM: number): number {
    const { altitudeM, other } = this.exposed;
    return altitudeM === undefined ? groundM + other.heightM : Math.max(altitudeM, groundM + PARKED_HEIGHT_M);
  }

  private gainsDbi(): number {
    const { own, other, beam, otherBeam, cases } = this.exposed;
    const { txDeg, rxDeg } = this;
    const eirpDbm = beam.eirpDbm(this.azimuthDeg, clamp(bestElevationDeg(own), txDeg[0], txDeg[1]));
    return eirpDbm - cases[0].powerDbm + otherBeam.gainDbi(0, clamp(bestElevationDeg(other), rxDeg[0], rxDeg[1]));
  }

  private visit(k: number, topM: number): void {
    const { paths, radial, lossDb, txDeg, rxDeg } = this;
    if (paths instanceof AirSweep) {
      paths.moveTo(k, this.aircraftM(topM));
      hold(txDeg, paths.stationElevationDeg);
      hold(rxDeg, paths.aircraftElevationDeg);
      for (let i = 0; i < lossDb.length; i++) lossDb[i] = Math.min(lossDb[i], paths.lossDb(i) - TABLE_MARGIN_DB);
      if (this.exposed.altitudeM === undefined) this.holdLowerGround(k, topM);
      return;
    }
    paths.moveTo(k, this.exposed.other.heightM, Math.max(topM, radial.heightM[k]));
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
