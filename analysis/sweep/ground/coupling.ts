import { SECOND_ECCENTRICITY_2 } from '../../../common/earth.ts';
import { DEG_PER_RAD, RAD_PER_DEG, wrap360 } from '../../../common/numbers.ts';
import { type Beam, worstBeam } from '../../../radio/beam.ts';
import { P452Sweep } from '../../../radio/p452/radial.ts';
import type { ReceiverList } from '../../../radio/p452/receivers.ts';
import { NO_ELEVATIONS } from '../../../radio/steering.ts';
import type { Terminal } from '../../../radio/types.ts';
import type { Radial } from '../../../terrain/types.ts';
import { groundClutterDb, linearPolarization } from '../../coupling/ground-path.ts';
import type { Pairing, ZoneCase } from '../../kinds/zone/setup.ts';

/** An antenna's gain in one case. When it transmits, a limit on the power in that direction counts as less gain. */
export function caseGainDbi(
  beam: Beam,
  zoneCase: ZoneCase,
  transmits: boolean,
  azimuthDeg: number,
  elevationDeg: number,
): number {
  return transmits
    ? beam.eirpDbm(azimuthDeg, elevationDeg) - zoneCase.powerDbm
    : beam.gainDbi(azimuthDeg, elevationDeg);
}

/** Whether a terminal's worst gain depends on the azimuth, the terrain horizon apart. */
export function isDirectional({ steering }: Terminal): boolean {
  return steering.pointing !== undefined || steering.sector !== undefined || steering.limits.length > 0;
}

/** The coupling of every case from the pairing's own terminal to the other, at any point of a radial. */
export class CouplingSweep {
  /** Of each case, at the point last moved to. */
  readonly couplingDb: Float64Array;
  /** Of each case, for each receiver last moved through. */
  readonly couplingsDb: Float32Array[];
  private readonly pairing: Pairing;
  private readonly paths: P452Sweep;
  private readonly otherBeam: Beam;
  private readonly otherDirectional: boolean;
  private from: { radial: Radial; beam: Beam; azimuthDeg: number } | undefined;

  constructor(pairing: Pairing) {
    const { own, other, cases, climate } = pairing;
    this.pairing = pairing;
    this.paths = new P452Sweep({ climate, polarization: linearPolarization(own), cases });
    this.otherBeam = worstBeam(other);
    this.otherDirectional = isDirectional(other);
    this.couplingDb = new Float64Array(cases.length);
    this.couplingsDb = cases.map(() => new Float32Array(0));
  }

  start(radial: Radial, mastM: number, beam: Beam, azimuthDeg: number): void {
    this.paths.start(radial, mastM);
    this.from = { radial, beam, azimuthDeg };
  }

  /** Moves to point `k`, 3 or more and never back. `groundM` stands in for the radial's own height there. */
  moveTo(k: number, groundM?: number): void {
    if (!this.from) throw new Error('A sweep must start before it moves.');
    const { radial, beam, azimuthDeg } = this.from;
    const { paths, pairing } = this;
    paths.moveTo(k, pairing.other.heightM, groundM);
    const backDeg = this.otherDirectional ? backAzimuthDeg(radial, k) : 0;
    for (let i = 0; i < pairing.cases.length; i++) {
      const zoneCase = pairing.cases[i];
      const sends = zoneCase.direction === 'transmit';
      const gainsDbi =
        caseGainDbi(beam, zoneCase, sends, azimuthDeg, paths.txElevationDeg) +
        caseGainDbi(this.otherBeam, zoneCase, !sends, backDeg, paths.rxElevationDeg);
      const clutterDb = groundClutterDb(pairing.own, pairing.other, zoneCase.frequencyGHz, radial.distanceKm[k]);
      this.couplingDb[i] = gainsDbi - paths.lossDb(i, gainsDbi) - clutterDb;
    }
  }

  /** The same for a list of receivers, at a fraction of the cost for each. */
  moveThrough(receivers: ReceiverList): void {
    if (!this.from) throw new Error('A sweep must start before it moves.');
    const { radial, beam, azimuthDeg } = this.from;
    const { paths, otherBeam, couplingsDb } = this;
    const { own, other, cases } = this.pairing;
    const { count, point } = receivers;
    paths.moveThrough(receivers, other.heightM);
    const { txElevationDeg, rxElevationDeg, gainSumDbi } = paths.columns;
    for (let i = 0; i < cases.length; i++) {
      const zoneCase = cases[i];
      const sends = zoneCase.direction === 'transmit';
      // The criteria of one direction have the same gains.
      if (zoneCase.direction !== cases[i - 1]?.direction || zoneCase.powerDbm !== cases[i - 1].powerDbm) {
        gainSumDbi.fill(0, 0, count);
        addGains(gainSumDbi, count, txElevationDeg, { beam, zoneCase, transmits: sends, azimuthDeg });
        if (this.otherDirectional) {
          for (let n = 0; n < count; n++) {
            gainSumDbi[n] += caseGainDbi(
              otherBeam,
              zoneCase,
              !sends,
              backAzimuthDeg(radial, point[n]),
              rxElevationDeg[n],
            );
          }
        } else
          addGains(gainSumDbi, count, rxElevationDeg, { beam: otherBeam, zoneCase, transmits: !sends, azimuthDeg: 0 });
      }
      if (couplingsDb[i].length < count) couplingsDb[i] = new Float32Array(2 * count);
      subtract(gainSumDbi, paths.lossesDb(i), count, couplingsDb[i]);
      if (own.clutterPercent === undefined && other.clutterPercent === undefined) continue;
      for (let n = 0; n < count; n++) {
        couplingsDb[i][n] -= groundClutterDb(own, other, zoneCase.frequencyGHz, radial.distanceKm[point[n]]);
      }
    }
  }

  /** The most by which a receiver last moved through exceeds the threshold of a case. */
  excessDb(receiver: number, thresholdsDb: number[]): number {
    let excessDb = -Infinity;
    for (let i = 0; i < thresholdsDb.length; i++) {
      excessDb = Math.max(excessDb, this.couplingsDb[i][receiver] - thresholdsDb[i]);
    }
    return excessDb;
  }
}

/** Adds an antenna's gain at each elevation. Most receivers lie on its plateau, or behind the same ridge as the last. */
function addGains(
  sumsDbi: Float32Array,
  count: number,
  elevationsDeg: Float64Array,
  { beam, zoneCase, transmits, azimuthDeg }: { beam: Beam; zoneCase: ZoneCase; transmits: boolean; azimuthDeg: number },
): void {
  const { lowestDeg, highestDeg } = beam.plateau?.(azimuthDeg) ?? NO_ELEVATIONS;
  const plateauDbi = lowestDeg <= highestDeg ? caseGainDbi(beam, zoneCase, transmits, azimuthDeg, lowestDeg) : 0;
  let lastDeg = Infinity;
  let lastDbi = 0;
  for (let n = 0; n < count; n++) {
    const elevationDeg = elevationsDeg[n];
    if (elevationDeg >= lowestDeg && elevationDeg <= highestDeg) {
      sumsDbi[n] += plateauDbi;
      continue;
    }
    if (elevationDeg !== lastDeg) lastDbi = caseGainDbi(beam, zoneCase, transmits, azimuthDeg, elevationDeg);
    lastDeg = elevationDeg;
    sumsDbi[n] += lastDbi;
  }
}

function subtract(values: Float32Array, less: Float32Array, count: number, result: Float32Array): void {
  for (let n = 0; n < count; n++) result[n] = values[n] - less[n];
}

function backAzimuthDeg({ lat, lon }: Radial, k: number): number {
  const cos = Math.cos(lat[k] * RAD_PER_DEG);
  const east = (lon[k - 1] - lon[k]) * cos * (1 + SECOND_ECCENTRICITY_2 * cos * cos);
  return wrap360(Math.atan2(east, lat[k - 1] - lat[k]) * DEG_PER_RAD);
}
