import { P452Sweep, type SweptRadial } from '../p452/radial.ts';
import { fastDepartureDeg, fastElevationDeg } from '../p528/elevation.ts';
import { FastLoss } from '../p528/fast.ts';
import { modelHeightM } from '../p528/shielded.ts';
import { blendLowDb, type Edge, edgeRank, LOWEST_M, lowAircraftWeight } from '../p528/shielding.ts';
import { LOWEST_MAST_M } from '../types.ts';
import { type AirConditions, airCaseOf } from './conditions.ts';

/** P.452 for the cases of a path to a low aircraft. They share one climate and one polarisation. */
export function lowAircraftSweep(cases: AirConditions[]): P452Sweep {
  const { climate, polarization } = cases[0];
  return new P452Sweep({ climate, polarization: polarization === 'horizontal' ? 'horizontal' : 'vertical', cases });
}

/** Steps 1 to 6 from tables, for some cases, on a path whose edge is known. */
export class EdgePath {
  readonly losses: FastLoss[];
  /** The elevations at which the path leaves each end, as in `AirPath`. Set by `join`. */
  stationElevationDeg = 0;
  aircraftElevationDeg = 0;
  private readonly edge: Edge = { distanceKm: 0, heightM: 0 };
  private edgeDeg = 0;
  private stationM = 0;
  private aircraftM = 0;
  private distanceKm = 0;
  private aircraftDeg = 0;

  /** The latitude is the station's. */
  constructor(cases: AirConditions[], latitudeDeg: number) {
    this.losses = cases.map((conditions) => new FastLoss(airCaseOf(conditions), latitudeDeg));
  }

  /** Altitudes are above sea level, and distances from the station. */
  setEdge(stationM: number, distanceKm: number, heightM: number): void {
    this.edge.distanceKm = distanceKm;
    this.edge.heightM = heightM;
    this.edgeDeg = fastElevationDeg(modelHeightM(stationM), heightM, distanceKm);
  }

  join(stationM: number, aircraftM: number, distanceKm: number): void {
    this.stationM = stationM;
    this.aircraftM = aircraftM;
    this.distanceKm = distanceKm;
    this.aircraftDeg = fastElevationDeg(modelHeightM(stationM), modelHeightM(aircraftM), distanceKm);
    const directDeg = fastDepartureDeg(stationM, aircraftM, distanceKm);
    this.stationElevationDeg = this.edge.heightM > LOWEST_M ? Math.max(directDeg, this.edgeDeg) : directDeg;
    this.aircraftElevationDeg = fastDepartureDeg(aircraftM, stationM, distanceKm);
  }

  shieldedDb(caseIndex: number): number {
    const loss = this.losses[caseIndex];
    loss.span(this.stationM, this.aircraftM, this.distanceKm);
    return loss.shieldedDb(this.aircraftDeg, this.edge, this.edgeDeg);
  }
}

/** The fast form of `airPath`: from a station to an aircraft that moves out along a radial. */
export class AirSweep extends EdgePath {
  private readonly low: P452Sweep;
  private lowStarted = false;
  private lowWeight = 0;
  private radial!: SweptRadial;
  private antennaM = 0;
  /** The first point that has not yet been tried as the edge. */
  private next = 1;
  private edgeRank = 0;

  constructor(cases: AirConditions[], latitudeDeg: number) {
    super(cases, latitudeDeg);
    this.low = lowAircraftSweep(cases);
  }

  /** `stationM` is above sea level. */
  start(radial: SweptRadial, stationM: number): void {
    this.radial = radial;
    this.antennaM = stationM;
    this.next = 1;
    this.edgeRank = -Infinity;
    this.lowStarted = false;
  }

  /** Puts the aircraft over point k, at an altitude above sea level. k is at least 3 and never decreases. */
  moveTo(k: number, aircraftM: number): void {
    const { radial, antennaM } = this;
    this.findEdge(k);
    this.join(antennaM, aircraftM, radial.distanceKm[k]);

    const aboveGroundM = Math.max(aircraftM - radial.heightM[k], LOWEST_MAST_M);
    this.lowWeight = lowAircraftWeight(aboveGroundM);
    if (this.lowWeight === 0) return;
    if (!this.lowStarted) this.low.start(radial, Math.max(antennaM - radial.heightM[0], LOWEST_MAST_M));
    this.lowStarted = true;
    this.low.moveTo(k, aboveGroundM);
  }

  lossDb(caseIndex: number): number {
    const shieldedDb = this.shieldedDb(caseIndex);
    return this.lowWeight === 0 ? shieldedDb : blendLowDb(shieldedDb, this.low.lossDb(caseIndex, 0), this.lowWeight);
  }

  private findEdge(end: number): void {
    const { distanceKm, heightM } = this.radial;
    const stationM = modelHeightM(this.antennaM);
    let best = 0;
    let bestRank = this.edgeRank;
    for (let k = this.next; k < end; k++) {
      const rank = edgeRank(distanceKm[k], heightM[k] - stationM);
      if (rank > bestRank) {
        best = k;
        bestRank = rank;
      }
    }
    this.next = end;
    if (best === 0) return;
    this.edgeRank = bestRank;
    this.setEdge(stationM, distanceKm[best], heightM[best]);
  }
}
