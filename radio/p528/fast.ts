import { straightKm } from '../slant/chord.ts';
import { type GasProfile, gasProfile } from '../slant/gas.ts';
import { EFFECTIVE_RADIUS_KM } from './constants.ts';
import { type AirCase, modelHeightM } from './shielded.ts';
import { type Edge, LOWEST_M, Shield, spreadingDb } from './shielding.ts';
import { type P528Table, p528Table } from './table.ts';

/**
 * Terrain can lower the loss, as an edge lifts the path into drier air and sees past the station's own horizon.
 * These limits on how much are empirical; a test holds them against random edges.
 */
const RELIEF = {
  alwaysDb: 3,
  gasFromDb: 20,
  shareOfGas: 0.7,
  keptShareOfExcess: 0.35,
  mostExcessDb: 60,
  mostEdgeDb: 40,
  lowerStationDb: 2,
};

/** Steps 1 to 6 of the shielded loss from tables, for one case. `span` sets the path that the other methods use. */
export class FastLoss {
  /** P.528 alone. */
  smoothDb = 0;
  /** The part of it that is reflection, diffraction or scatter. */
  excessDb = 0;
  readonly shield: Shield;
  private freeSpaceDb = 0;
  private stationM = 0;
  private aircraftM = 0;
  private distanceKm = 0;
  private readonly table: P528Table;
  private readonly gas: GasProfile;

  constructor(airCase: AirCase, latitudeDeg: number) {
    this.table = p528Table(airCase);
    this.gas = gasProfile(airCase.frequencyGHz, airCase.waterVapourGm3);
    this.shield = new Shield(airCase.frequencyGHz, airCase.timePercent, latitudeDeg);
  }

  span(stationM: number, aircraftM: number, distanceKm: number): void {
    this.stationM = modelHeightM(stationM);
    this.aircraftM = modelHeightM(aircraftM);
    this.distanceKm = distanceKm;
    this.table.seek(stationM, aircraftM, distanceKm);
    this.smoothDb = this.table.lossDb;
    this.excessDb = this.table.excessDb;
    this.freeSpaceDb = this.table.freeSpaceDb;
  }

  /** A loss from which an edge's own loss can be counted: the path's without the Earth's, less what terrain can save. */
  get openDb(): number {
    const gasDb = this.smoothDb - this.excessDb - this.freeSpaceDb;
    return this.freeSpaceDb + gasDb - RELIEF.alwaysDb - RELIEF.shareOfGas * Math.max(0, gasDb - RELIEF.gasFromDb);
  }

  /** A loss that no terrain goes below. */
  get leastDb(): number {
    const { keptShareOfExcess, mostExcessDb } = RELIEF;
    return this.openDb + Math.max(0, keptShareOfExcess * Math.min(this.excessDb, mostExcessDb) + this.shield.ductingDb);
  }

  /**
   * How far an edge must stand over the ray, in mrad times the root of its distance in km, for the loss to be sure to
   * reach `lossDb`. 0 if it does so anyway, and Infinity if no edge is sure to.
   */
  depthFor(lossDb: number): number {
    const { shield } = this;
    if (lossDb <= this.leastDb) return 0;
    const edgeDb = lossDb - this.openDb + RELIEF.lowerStationDb;
    if (edgeDb > Math.min(RELIEF.mostEdgeDb, shield.levelScatterDb)) return Infinity;
    // The inverse of the knife-edge loss.
    const root = 10 ** ((edgeDb - shield.ductingDb - 6.9) / 20);
    const nu = Math.max(0.1 + (root - 1 / root) / 2, 0.01);
    return 1000 * nu * Math.sqrt(shield.wavelengthKm / 2);
  }

  /**
   * The least loss of the smooth-Earth path with an edge in it, for a station anywhere down to `lowestM`.
   * Lower down it may be less, as the excess loss then hides in the edge's while the variability grows.
   */
  fromLowerDb(lowestM: number, aircraftDeg: number, edgeKm: number, edgeDeg: number): number {
    const { shield, table } = this;
    if (!shield.meet(this.distanceKm, aircraftDeg, edgeKm, edgeDeg)) return this.smoothDb;
    table.seek(lowestM, this.aircraftM, this.distanceKm);
    const openDb = Math.min(this.smoothDb - this.excessDb, table.lossDb - table.excessDb);
    return Math.max(this.smoothDb, openDb + shield.onSmoothPathDb(0));
  }

  /** The loss with an edge in the way. The elevations are those at the station. */
  shieldedDb(aircraftDeg: number, edge: Edge, edgeDeg: number): number {
    const { shield, table, gas, stationM, aircraftM, distanceKm } = this;
    if (edge.heightM <= LOWEST_M || !shield.meet(distanceKm, aircraftDeg, edge.distanceKm, edgeDeg)) {
      return this.smoothDb;
    }
    // Simpson's rule along the sagging ray to the edge.
    const middleKm = (stationM + edge.heightM) / 2000 - edge.distanceKm ** 2 / (8 * EFFECTIVE_RADIUS_KM);
    const meanDbPerKm = (gas(stationM / 1000) + 4 * gas(middleKm) + gas(edge.heightM / 1000)) / 6;
    const toEdgeDb =
      spreadingDb(stationM, aircraftM, distanceKm, edge) +
      meanDbPerKm * straightKm(stationM, edge.heightM, edge.distanceKm);
    table.seek(edge.heightM, aircraftM, distanceKm - edge.distanceKm);
    return Math.min(
      this.smoothDb + shield.onSmoothPathDb(this.excessDb),
      table.lossDb + toEdgeDb + shield.onEdgePathDb(table.excessDb),
    );
  }
}
