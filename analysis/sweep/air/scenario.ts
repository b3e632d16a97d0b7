import type { LatLon } from '../../../common/geo.ts';
import { type AirConditions, airCaseOf, pathPolarization } from '../../coupling/air-path.ts';
import type { Pairing, ZoneSetup } from '../../kinds/zone/setup.ts';
import { PARKED_HEIGHT_M } from '../../scene/flight/flight.ts';

/** A pairing in which at least one end flies. Plain data, for the workers. */
export interface Scenario extends Pairing {
  ownAirborne: boolean;
  otherAirborne: boolean;
  /** Of the other station, above sea level. Without it, that station is its `heightM` above the ground. */
  otherAltitudeM: number | undefined;
  /** For each case. */
  conditions: AirConditions[];
}

export function scenarioOf({ own, other, cases, climate, source, request }: ZoneSetup): Scenario {
  const polarization = pathPolarization(own, other);
  const conditions = cases.map(({ frequencyGHz, timePercent }) => ({
    frequencyGHz,
    timePercent,
    polarization,
    climate,
  }));
  // Refuses a frequency beyond P.528 before any work is done.
  conditions.forEach(airCaseOf);
  const hasCeiling = source.kind === 'area' && source.entry.ceilingM !== undefined;
  const otherAltitudeM = request.against?.altitudeM;
  return {
    ...{ own, other, cases, climate, conditions, otherAltitudeM },
    ownAirborne: own.airborne || source.kind === 'track' || hasCeiling,
    otherAirborne: other.airborne || otherAltitudeM !== undefined,
  };
}

/** The other station's antenna above sea level, where the ground has this height. An aircraft is lifted out of it. */
export function otherAntennaM({ other, otherAltitudeM }: Scenario, groundM: number): number {
  return otherAltitudeM === undefined ? groundM + other.heightM : Math.max(otherAltitudeM, groundM + PARKED_HEIGHT_M);
}

/** The latitude nearest to the equator within a distance of some places. Ducts are most common there. */
export function lowestLatitudeDeg(places: LatLon[], withinKm = 0): number {
  return Math.max(0, places.reduce((least, { lat }) => Math.min(least, Math.abs(lat)), 90) - withinKm / 111);
}
