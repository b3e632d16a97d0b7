import { EARTH_RADIUS_KM } from '../../../common/earth.ts';
import { WGS84 } from '../../../common/geo.ts';
import { DEG_PER_RAD, RAD_PER_DEG } from '../../../common/numbers.ts';
import { fastDepartureDeg } from '../../../radio/p528/elevation.ts';
import type { Terminal } from '../../../radio/types.ts';
import { AirBound, type Span } from '../../coupling/air-bound.ts';
import { airClutterDb } from '../../coupling/air-path.ts';
import type { Position } from '../../scene/position.ts';
import { Aerial, Bearing, packAims } from './aerial.ts';
import type { Scenario } from './scenario.ts';

const ECCENTRICITY_2 = WGS84.f * (2 - WGS84.f);
const SHORTEST_KM = 0.001;
const NO_AIMS = new Float64Array(0);
/** Clutter is least towards the zenith. */
const CLEAR_OF_CLUTTER_DEG = 90;

/** A `Position` made ready for arithmetic. */
export class Spot {
  antennaM = 0;
  aboveGroundM = 0;
  slackKm = 0;
  slackM = 0;
  aims: Float64Array = NO_AIMS;
  /** Of a station: the nearest that its horizon can be. NaN until a `Skyline` has needed it. */
  nearestEdgeKm = Number.NaN;
  /** On the map's plane, in cells. */
  x = 0;
  y = 0;
  /** Its foot at sea level, from the Earth's centre. */
  xKm = 0;
  yKm = 0;
  zKm = 0;
  sinLat = 0;
  cosLat = 0;
  sinLon = 0;
  cosLon = 0;

  static of(position: Position): Spot {
    const { antennaM, aboveGroundM, slackKm, slackM } = position;
    const spot = Object.assign(new Spot(), { antennaM, aboveGroundM, slackKm, slackM, aims: packAims(position.aims) });
    spot.moveTo(position.lat, position.lon);
    return spot;
  }

  moveTo(lat: number, lon: number): void {
    this.nearestEdgeKm = Number.NaN;
    this.sinLat = Math.sin(lat * RAD_PER_DEG);
    this.cosLat = Math.cos(lat * RAD_PER_DEG);
    this.sinLon = Math.sin(lon * RAD_PER_DEG);
    this.cosLon = Math.cos(lon * RAD_PER_DEG);
    const normalKm = WGS84.a / 1000 / Math.sqrt(1 - ECCENTRICITY_2 * this.sinLat * this.sinLat);
    this.xKm = normalKm * this.cosLat * this.cosLon;
    this.yKm = normalKm * this.cosLat * this.sinLon;
    this.zKm = normalKm * (1 - ECCENTRICITY_2) * this.sinLat;
  }

  /** Along the ground: within 0.001 % of the geodesic up to 1,500 km. */
  distanceKm(to: Spot): number {
    const square = (to.xKm - this.xKm) ** 2 + (to.yKm - this.yKm) ** 2 + (to.zKm - this.zKm) ** 2;
    const bulge = square / (24 * EARTH_RADIUS_KM ** 2);
    return Math.sqrt(square) * (1 + bulge * (1 + 2.7 * bulge));
  }

  face(to: Spot, bearing: Bearing): void {
    const x = to.xKm - this.xKm;
    const y = to.yKm - this.yKm;
    const east = y * this.cosLon - x * this.sinLon;
    const north = (to.zKm - this.zKm) * this.cosLat - (x * this.cosLon + y * this.sinLon) * this.sinLat;
    const length = Math.sqrt(east * east + north * north);
    bearing.east = length > 0 ? east / length : 0;
    bearing.north = length > 0 ? north / length : 1;
  }
}

interface PairCase {
  bound: AirBound;
  frequencyGHz: number;
  station: Aerial;
  aircraft: Aerial;
}

/**
 * The geometry and the gains between a position of the source and a place of the other station, both taken at their
 * worst within their slack. The *station* is the end on the ground or, between aircraft, the other station.
 */
export class Pair implements Span {
  station = new Spot();
  aircraft = new Spot();
  stationM = 0;
  aircraftM = 0;
  aboveGroundM = 0;
  /** The least that it may be, and that between the two spots themselves. */
  distanceKm = 0;
  apartKm = 0;
  readonly stationBearing = new Bearing();
  readonly shielded: boolean;
  readonly cases: PairCase[];
  private readonly aircraftBearing = new Bearing();
  private readonly ownFlies: boolean;
  private readonly terminal: Terminal;
  /** How much less the spreading loss is if the two come nearer in height. */
  private closingDb = 0;

  constructor({ own, other, cases, conditions, ownAirborne, otherAirborne }: Scenario, latitudeDeg: number) {
    this.ownFlies = ownAirborne;
    this.shielded = !(ownAirborne && otherAirborne);
    this.terminal = ownAirborne ? other : own;
    this.cases = cases.map(({ direction, frequencyGHz }, i) => {
      const ownAerial = new Aerial(own, direction === 'transmit');
      const otherAerial = new Aerial(other, direction === 'receive');
      const [station, aircraft] = ownAirborne ? [otherAerial, ownAerial] : [ownAerial, otherAerial];
      return { bound: new AirBound(conditions[i], latitudeDeg), frequencyGHz, station, aircraft };
    });
  }

  join(own: Spot, other: Spot): void {
    const station = this.ownFlies ? other : own;
    const aircraft = this.ownFlies ? own : other;
    const slackKm = own.slackKm + other.slackKm;
    this.station = station;
    this.aircraft = aircraft;
    this.stationM = station.antennaM;
    this.aircraftM = aircraft.antennaM;
    this.aboveGroundM = this.shielded ? aircraft.aboveGroundM : Infinity;
    this.apartKm = Math.max(own.distanceKm(other), SHORTEST_KM);
    this.distanceKm = Math.max(this.apartKm - slackKm, SHORTEST_KM);

    const riseKm = Math.abs(this.aircraftM - this.stationM) / 1000;
    const sinkKm = (own.slackM + other.slackM) / 1000;
    const leastRiseKm = Math.max(0, riseKm - (this.aircraftM > this.stationM ? aircraft : station).slackM / 1000);
    const nearestSquare = this.distanceKm ** 2 + leastRiseKm ** 2;
    const closing = (this.distanceKm ** 2 + riseKm ** 2) / nearestSquare;
    this.closingDb = closing > 1.01 ? 10 * Math.log10(closing) : 0;
    // Moving along the path changes the elevation only as far as the path slopes.
    const nearestKm = Math.sqrt(nearestSquare);
    const tiltDeg = (DEG_PER_RAD * (sinkKm + slackKm * Math.min(1, riseKm / nearestKm))) / nearestKm;
    const slackDeg = (DEG_PER_RAD * Math.sqrt(slackKm * slackKm + sinkKm * sinkKm)) / nearestKm;
    this.turn(station, aircraft, this.stationBearing, slackDeg, tiltDeg);
    this.turn(aircraft, station, this.aircraftBearing, slackDeg, tiltDeg);
  }

  /** Both gains less the clutter, if the path leaves the station at an elevation. */
  gainsDb(caseIndex: number, stationDeg: number, clutterDeg = stationDeg): number {
    const { station, aircraft, frequencyGHz } = this.cases[caseIndex];
    const { stationBearing, aircraftBearing } = this;
    return (
      station.gainDbi(stationBearing, stationDeg) +
      aircraft.gainDbi(aircraftBearing, aircraftBearing.elevationDeg, this.aircraft.aims) +
      this.closingDb -
      (this.shielded ? airClutterDb(this.terminal, frequencyGHz, clutterDeg + stationBearing.tiltDeg) : 0)
    );
  }

  /** The greatest `gainsDb` behind any horizon. */
  mostGainsDb(caseIndex: number): number {
    const { elevationDeg } = this.stationBearing;
    if (!this.shielded) return this.gainsDb(caseIndex, elevationDeg);
    const lowestDeg = this.cases[caseIndex].station.lowestDeg(this.stationBearing);
    return this.gainsDb(caseIndex, Math.max(elevationDeg, lowestDeg), CLEAR_OF_CLUTTER_DEG);
  }

  /** A coupling that no terrain exceeds. */
  ceilingDb(caseIndex: number): number {
    return this.mostGainsDb(caseIndex) - this.cases[caseIndex].bound.leastDb(this);
  }

  /** The horizon that suits the station best: one that lifts the path into its beam, or out of its clutter. */
  bestHorizonDeg(caseIndex: number): number {
    const lowestDeg = this.cases[caseIndex].station.lowestDeg(this.stationBearing);
    return this.terminal.clutterPercent === undefined
      ? lowestDeg
      : Math.max(lowestDeg, this.stationBearing.elevationDeg + 5);
  }

  private turn(from: Spot, to: Spot, bearing: Bearing, slackDeg: number, tiltDeg: number): void {
    from.face(to, bearing);
    bearing.elevationDeg = fastDepartureDeg(from.antennaM, to.antennaM, this.apartKm);
    bearing.slackDeg = slackDeg;
    bearing.tiltDeg = tiltDeg;
  }
}
