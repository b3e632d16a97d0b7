import { DEG_PER_RAD, RAD_PER_DEG, wrap360 } from '../../common/numbers.ts';
import { type Beam, worstBeam } from '../../radio/beam.ts';
import { P452Sweep } from '../../radio/p452/radial.ts';
import type { Terminal } from '../../radio/types.ts';
import type { Radial } from '../../terrain/types.ts';
import { groundClutterDb, linearPolarization } from '../ground-path.ts';
import type { Pairing, ZoneCase } from './setup.ts';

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
}

/** The ratio of the two radii of curvature of WGS 84 is 1 + this × cos² latitude. */
const SECOND_ECCENTRICITY_2 = 0.00673949674;

function backAzimuthDeg({ lat, lon }: Radial, k: number): number {
  const cos = Math.cos(lat[k] * RAD_PER_DEG);
  const east = (lon[k - 1] - lon[k]) * cos * (1 + SECOND_ECCENTRICITY_2 * cos * cos);
  return wrap360(Math.atan2(east, lat[k - 1] - lat[k]) * DEG_PER_RAD);
}
