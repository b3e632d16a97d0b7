/** A satellite of a study at one moment, for the map. The page loads this, and SGP4 with it, only when it has one. */
import type { Position } from 'geojson';
import type { Vector } from '../../common/ellipsoid.ts';
import type { LatLon } from '../../common/geo.ts';
import { leastBy } from '../../common/numbers.ts';
import {
  clearanceKm,
  LINK_CLEARANCE_KM,
  lengthOf,
  look,
  minus,
  vantageAt,
  vantageOf,
  wayOf,
} from '../../radio/space/frames.ts';
import { membersOf, type Orbit, type OrbitState } from '../../radio/space/orbit.ts';
import { attitudeOf, scanBeam } from '../../radio/space/scan.ts';
import type { Satellite } from '../schema/satellite.ts';
import type { Station, Study } from '../schema/study.ts';
import { equippedSatellite } from '../terminal/lookup.ts';
import { resolveTerminal } from '../terminal.ts';
import {
  beamOnGround,
  groundInView,
  groundTrack,
  type Patch,
  type SubPoint,
  scanLine,
  subPointOf,
} from './footprint.ts';
import { type Spacecraft, spacecraftOf } from './satellite.ts';

export { FRESH_DAYS } from './ephemeris.ts';
export { spacecraftOf, subPointOf };

export interface SatellitePicture {
  place: SubPoint;
  track: Position[][];
  inView: Patch;
  beam?: Patch;
  scan?: Position[][];
  /** Of the typical user that a relay follows, while it does. */
  user?: SubPoint;
}

function nearestInSight(fromKm: Vector, orbit: Orbit, timeMs: number): Vector | undefined {
  const inSight = membersOf(orbit)
    .map((member) => orbit.at(timeMs, member).positionKm)
    .filter((toKm) => clearanceKm(fromKm, toKm) >= LINK_CLEARANCE_KM);
  return inSight.length > 0 ? leastBy(inSight, (toKm) => lengthOf(minus(toKm, fromKm))) : undefined;
}

function ifInSight(place: LatLon, fromKm: Vector): Vector | undefined {
  const ground = vantageAt(place, 0);
  return look(ground, fromKm).elevationDeg >= 0 ? ground.positionKm : undefined;
}

/** Its own partner, or else those that name it as theirs. A relay's feeder station does not take the place of its user. */
function partnersOf(study: Study, { id, partner }: Satellite, { user }: Spacecraft): [Satellite[], Station[]] {
  const isPartner = (other: Satellite | Station): boolean =>
    partner === undefined ? other.partner === id : other.id === partner;
  return [(study.satellites ?? []).filter(isPartner), user ? [] : study.stations.filter(isPartner)];
}

/** What the beam follows, while the satellite can see it. */
function targetOf(
  study: Study,
  entry: Satellite,
  craft: Spacecraft,
  fromKm: Vector,
  timeMs: number,
): { toKm?: Vector; isUser?: boolean } {
  if (entry.pointing || craft.scan) return {};
  if (entry.aimAt) return { toKm: ifInSight(entry.aimAt, fromKm) };
  const [satellites, stations] = partnersOf(study, entry, craft);
  if (craft.user && satellites.length === 0) return { toKm: nearestInSight(fromKm, craft.user, timeMs), isUser: true };
  const inOrbit = satellites.map((other) => {
    try {
      return nearestInSight(fromKm, spacecraftOf(study, other).orbit, timeMs);
    } catch {
      // The partner's fault is shown on the partner.
      return undefined;
    }
  });
  return { toKm: [...inOrbit, ...stations.map((station) => ifInSight(station, fromKm))].find(Boolean) };
}

function fixedAxis({ pointing }: Satellite, { scan }: Spacecraft, state: OrbitState): Vector | undefined {
  if (pointing?.elevationDeg !== undefined)
    return wayOf(vantageOf(state.positionKm), { azimuthDeg: pointing.azimuthDeg, elevationDeg: pointing.elevationDeg });
  return scan && scanBeam(attitudeOf(state), scan, 0.5);
}

/** It throws what is wrong with the satellite, or with its orbit at that time. */
export function pictureOf(study: Study, entry: Satellite, timeMs: number, member = 0): SatellitePicture {
  const craft = spacecraftOf(study, entry);
  const state = craft.orbit.at(timeMs, member);
  const { positionKm } = state;
  const { toKm, isUser } = targetOf(study, entry, craft, positionKm, timeMs);
  const axis = toKm ? minus(toKm, positionKm) : fixedAxis(entry, craft, state);
  const { beamwidthDeg } = resolveTerminal(study, equippedSatellite(entry)).pattern;
  return {
    place: subPointOf(positionKm),
    track: groundTrack(craft.orbit, timeMs, member),
    inView: groundInView(positionKm),
    beam: axis && beamwidthDeg < 180 ? beamOnGround(positionKm, axis, beamwidthDeg) : undefined,
    scan: craft.scan && scanLine(state, craft.scan),
    user: toKm && isUser ? subPointOf(toKm) : undefined,
  };
}
