import { cached } from '../../common/cached.ts';
import { LEAST_KM_PER_DEG } from '../../common/earth.ts';
import type { LatLon } from '../../common/geo.ts';
import { minOf } from '../../common/numbers.ts';
import { AirBound } from '../../radio/air/bound.ts';
import { type AirConditions, airConditions, tabulated } from '../../radio/air/conditions.ts';
import { type AirGains, AirGeometry, DISTANCE_DOUBT, SHORTEST_KM } from '../../radio/air/geometry.ts';
import { leastLossDb } from '../../radio/p452/bound.ts';
import { freeSpaceDb } from '../../radio/p528/constants.ts';
import { Bearing, type Placement } from '../../radio/placement.ts';
import { straightKm } from '../../radio/slant/chord.ts';
import type { Climate } from '../../study/defaults.ts';
import type { End, Ends } from './end.ts';

/** More than the fast directions differ from the plain ones. */
const DIRECTION_DOUBT_DEG = 0.1;
const airBounds = cached<AirBound>(60);

/** Ducts are commoner towards the equator, so this serves every path that comes no nearer to it than `latitudeDeg`. */
export function airBoundFor(conditions: AirConditions, latitudeDeg: number): AirBound {
  const { frequencyGHz, polarization, timePercent, climate } = conditions;
  const key = `${frequencyGHz} ${polarization} ${timePercent} ${latitudeDeg} ${Object.values(climate)}`;
  return airBounds(key, () => new AirBound(conditions, latitudeDeg));
}

/** The latitude nearest to the equator within a distance of some places. */
export function lowestLatitudeDeg(places: LatLon[], withinKm = 0): number {
  return Math.max(0, minOf(places, ({ lat }) => Math.abs(lat), 90) - withinKm / LEAST_KM_PER_DEG);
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
