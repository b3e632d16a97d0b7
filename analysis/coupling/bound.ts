import { LEAST_KM_PER_DEG } from '../../common/earth.ts';
import type { LatLon } from '../../common/geo.ts';
import { DEG_PER_RAD } from '../../common/numbers.ts';
import { leastLossDb } from '../../radio/p452/bound.ts';
import { freeSpaceDb } from '../../radio/p528/constants.ts';
import { fastDepartureDeg } from '../../radio/p528/elevation.ts';
import { straightKm } from '../../radio/slant/chord.ts';
import type { Climate } from '../../study/defaults.ts';
import { clutterPercentOf } from '../scene/beam.ts';
import { AirBound, type Span } from './air-bound.ts';
import { type AirConditions, airClutterDb, airConditions, tabulated } from './air-path.ts';
import type { End, Ends } from './end.ts';
import type { GainBound } from './gain-bound.ts';
import { Bearing, type Placement } from './placement.ts';

const SHORTEST_KM = 0.001;
/** `Placement.distanceKm` is never this much longer than the geodesic. */
const DISTANCE_DOUBT = 1 - 1e-4;
/** More than the fast directions differ from the plain ones. */
const DIRECTION_DOUBT_DEG = 0.1;
/** The slant clutter loss of P.2108 falls below zero at a small percentage of locations, but by less than this. */
export const CLUTTER_GAIN_DB = 4;

/** A function of a key that remembers its last values. */
export function cached<Value>(most: number): (key: string, make: () => Value) => Value {
  const values = new Map<string, Value>();
  return (key, make) => {
    let value = values.get(key);
    if (value === undefined) {
      if (values.size >= most) values.clear();
      value = make();
      values.set(key, value);
    }
    return value;
  };
}

const airBounds = cached<AirBound>(60);

/** Ducts are commoner towards the equator, so this serves every path that comes no nearer to it than `latitudeDeg`. */
export function airBoundFor(conditions: AirConditions, latitudeDeg: number): AirBound {
  const { frequencyGHz, polarization, timePercent, climate } = conditions;
  const key = `${frequencyGHz} ${polarization} ${timePercent} ${latitudeDeg} ${Object.values(climate)}`;
  return airBounds(key, () => new AirBound(conditions, latitudeDeg));
}

/** The latitude nearest to the equator within a distance of some places. */
export function lowestLatitudeDeg(places: LatLon[], withinKm = 0): number {
  return Math.max(
    0,
    places.reduce((least, { lat }) => Math.min(least, Math.abs(lat)), 90) - withinKm / LEAST_KM_PER_DEG,
  );
}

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

const geometry = new AirGeometry();
const level = Object.assign(new Bearing(), { slackDeg: DIRECTION_DOUBT_DEG / 10 });

function joinInTheAir([from, to]: Ends, doubtDeg: number): AirGains {
  const [station, aircraft] = to.terminal.airborne ? [from, to] : [to, from];
  geometry.join(station.placement, aircraft.placement, !station.terminal.airborne, doubtDeg);
  return {
    station: station.gainBound(station === from),
    aircraft: aircraft.gainBound(aircraft === from),
    frequencyGHz: frequencyOf(from),
  };
}

export function frequencyOf({ terminal }: End): number {
  if (!terminal.tx) throw new Error('A path must start at a transmitter.');
  return terminal.tx.frequencyGHz;
}

export function isAloft([from, to]: Ends): boolean {
  return from.terminal.airborne || to.terminal.airborne;
}

/** A gain that an end on the ground does not exceed towards a place, whatever the elevation of the path. */
export function mostGainDbi(end: End, transmits: boolean, towards: Placement): number {
  end.placement.face(towards, level);
  return end.gainBound(transmits).mostDbi(level, -90, 90, end.placement.aims);
}

/** For each share of the time, a coupling that no terrain between two ends can exceed. It costs a hundredth of a path. */
export function mostCouplingDb(ends: Ends, timePercents: number[], climate: Climate): number[] {
  const [from, to] = ends;
  const frequencyGHz = frequencyOf(from);
  if (isAloft(ends)) {
    const gains = joinInTheAir(ends, DIRECTION_DOUBT_DEG);
    // No path strays 5° nearer to the equator than its ends.
    const latitudeDeg = 10 * Math.max(0, Math.floor((lowestLatitudeDeg([from.position, to.position]) - 5) / 10));
    return timePercents.map((timePercent) => {
      const conditions = tabulated(airConditions(from.terminal, to.terminal, { frequencyGHz, timePercent }, climate));
      return geometry.ceilingDb(gains, airBoundFor(conditions, latitudeDeg));
    });
  }
  const distanceKm = Math.max(from.placement.distanceKm(to.placement) * DISTANCE_DOUBT, SHORTEST_KM);
  const gainsDbi = mostGainDbi(from, true, to.placement) + mostGainDbi(to, false, from.placement);
  const heights = { txM: from.placement.antennaM, rxM: to.placement.antennaM };
  return timePercents.map(
    (timePercent) => gainsDbi - leastLossDb({ frequencyGHz, timePercent }, climate, distanceKm, gainsDbi, heights),
  );
}

/** The coupling of a path to an aircraft, were it clear and in free space. It tells when a beam is crossed. */
export function clearPathDb(ends: Ends): number {
  const gains = joinInTheAir(ends, 0);
  const lengthKm = straightKm(geometry.stationM, geometry.aircraftM, geometry.apartKm);
  return (
    geometry.gainsDb(gains, geometry.stationBearing.elevationDeg) - freeSpaceDb(1000 * gains.frequencyGHz, lengthKm)
  );
}
