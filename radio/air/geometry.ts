import { DEG_PER_RAD } from '../../common/numbers.ts';
import type { GainBound } from '../gain-bound.ts';
import { fastDepartureDeg } from '../p528/elevation.ts';
import { clutterPercentOf } from '../p2108.ts';
import { Bearing, type Placement } from '../placement.ts';
import type { AirBound, Span } from './bound.ts';
import { airClutterDb } from './conditions.ts';

export const SHORTEST_KM = 0.001;
/** `Placement.distanceKm` is never this much longer than the geodesic. */
export const DISTANCE_DOUBT = 1 - 1e-4;
/** The slant clutter loss of P.2108 falls below zero at a small percentage of locations, but by less than this. */
export const CLUTTER_GAIN_DB = 4;
/** The two antennas of a path to an aircraft. The *station* is the one on the ground or, between aircraft, either. */
export interface AirGains {
  station: GainBound;
  aircraft: GainBound;
  frequencyGHz: number;
}

/** The geometry and the gains of a path to an aircraft, with both ends at their worst within their slack. */
export class AirGeometry<Place extends Placement = Placement> implements Span {
  station!: Place;
  aircraft!: Place;
  stationM = 0;
  aircraftM = 0;
  aboveGroundM = 0;
  /** The least that it may be, and that between the two placements themselves. */
  distanceKm = 0;
  apartKm = 0;
  readonly stationBearing = new Bearing();
  /** The station is on the ground, where terrain may shield it. */
  shielded = true;
  private readonly aircraftBearing = new Bearing();
  /** How much less the spreading loss is if the two come nearer in height. */
  private closingDb = 0;

  join(station: Place, aircraft: Place, shielded: boolean, doubtDeg = 0): void {
    const slackKm = station.slackKm + aircraft.slackKm;
    this.station = station;
    this.aircraft = aircraft;
    this.shielded = shielded;
    this.stationM = station.antennaM;
    this.aircraftM = aircraft.antennaM;
    this.aboveGroundM = shielded ? aircraft.heightM : Infinity;
    this.apartKm = Math.max(station.distanceKm(aircraft), SHORTEST_KM);
    this.distanceKm = Math.max(this.apartKm * DISTANCE_DOUBT - slackKm, SHORTEST_KM);

    const riseKm = Math.abs(this.aircraftM - this.stationM) / 1000;
    const sinkKm = (station.slackM + aircraft.slackM) / 1000;
    const leastRiseKm = Math.max(0, riseKm - (this.aircraftM > this.stationM ? aircraft : station).slackM / 1000);
    const nearestSquare = this.distanceKm ** 2 + leastRiseKm ** 2;
    const closing = (this.distanceKm ** 2 + riseKm ** 2) / nearestSquare;
    this.closingDb = closing > 1.01 ? 10 * Math.log10(closing) : 0;
    // Moving along the path changes the elevation only as far as the path slopes.
    const nearestKm = Math.sqrt(nearestSquare);
    const tiltDeg = doubtDeg + (DEG_PER_RAD * (sinkKm + slackKm * Math.min(1, riseKm / nearestKm))) / nearestKm;
    const slackDeg = doubtDeg + (DEG_PER_RAD * Math.sqrt(slackKm * slackKm + sinkKm * sinkKm)) / nearestKm;
    this.turn(station, aircraft, this.stationBearing, slackDeg, tiltDeg);
    this.turn(aircraft, station, this.aircraftBearing, slackDeg, tiltDeg);
  }

  clutterPercent({ station }: AirGains): number | undefined {
    return clutterPercentOf(station.terminal, this.station.heightM);
  }

  /** Both gains less the clutter, if the path leaves the station at an elevation. */
  gainsDb(gains: AirGains, stationDeg: number): number {
    const clutterDb = airClutterDb(
      this.clutterPercent(gains),
      gains.frequencyGHz,
      stationDeg + this.stationBearing.tiltDeg,
    );
    return this.antennasDb(gains, stationDeg, stationDeg) - clutterDb;
  }

  /** The greatest `gainsDb` behind any horizon. Terrain can raise a path to any elevation, but never lowers it. */
  mostGainsDb(gains: AirGains): number {
    const { elevationDeg } = this.stationBearing;
    const clutterDb = this.clutterPercent(gains) === undefined ? 0 : CLUTTER_GAIN_DB;
    return this.antennasDb(gains, elevationDeg, this.shielded ? 90 : elevationDeg) + clutterDb;
  }

  /** A coupling that no terrain exceeds. */
  ceilingDb(gains: AirGains, loss: AirBound): number {
    return this.mostGainsDb(gains) - loss.leastDb(this);
  }

  private antennasDb({ station, aircraft }: AirGains, lowDeg: number, highDeg: number): number {
    const { elevationDeg } = this.aircraftBearing;
    return (
      station.mostDbi(this.stationBearing, lowDeg, highDeg, this.station.aims) +
      aircraft.mostDbi(this.aircraftBearing, elevationDeg, elevationDeg, this.aircraft.aims) +
      this.closingDb
    );
  }

  private turn(from: Place, to: Place, bearing: Bearing, slackDeg: number, tiltDeg: number): void {
    from.face(to, bearing);
    bearing.elevationDeg = fastDepartureDeg(from.antennaM, to.antennaM, this.apartKm);
    bearing.slackDeg = slackDeg;
    bearing.tiltDeg = tiltDeg;
  }
}
