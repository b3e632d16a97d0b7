import { KM_PER_DEG } from '../../common/earth.ts';
import { course, type LatLon, nearestTo, roughDistanceKm } from '../../common/geo.ts';
import { groupBy } from '../../common/lists.ts';
import { DEG_PER_RAD, maxOf, RAD_PER_DEG } from '../../common/numbers.ts';
import { metres, say } from '../../messages/values.ts';
import { offAxisDeg } from '../../radio/antennas/pattern.ts';
import { medianRadiusKm } from '../../radio/p452/plain/climate.ts';
import { fastDepartureDeg } from '../../radio/p528/elevation.ts';
import type { LooseAim } from '../../radio/placement.ts';
import { LOWEST_MAST_M, type Pointing, type Terminal } from '../../radio/types.ts';
import type { GroundPoint, Terrain } from '../../terrain/types.ts';
import type { PlatformOf } from './platform.ts';
import { faultAt } from './platform.ts';

/** An antenna in its place. */
export interface Site extends GroundPoint {
  /** Above the ground. */
  heightM: number;
  /** Above sea level. */
  antennaM: number;
}

/** Its `slackDeg` holds for all the places within the slack of its position, and only a map uses that. */
export interface Aim extends LooseAim {
  /** Its target is not one point, so the beam may be this far off. */
  spreadDeg: number;
}

/** Somewhere that a platform may be. On a map it stands for every place within its slack. */
export interface Position extends Site {
  /** A radio with no aim takes its worst pointing. */
  aims: Aim[];
  slackKm: number;
  /** Downwards only. */
  slackM: number;
  /** On a track: the time into the flight, and the way along it. */
  timeS?: number;
  alongKm?: number;
  /** The radios are off from here to the flight's next position, so nothing lies between the two. */
  silenceAfter?: boolean;
  /** The terrain there is not loaded, so its altitude is unknown and its paths can only be bounded. */
  remote?: boolean;
}

/** What a radio points at: an antenna somewhere within `radiusKm` of a place. */
export interface Target extends LatLon {
  antennaM: number;
  radiusKm: number;
  airborne: boolean;
  radio: number;
  /** The azimuth that the radio keeps to, if it has one. */
  azimuthDeg?: number;
}

const NO_AIMS: Aim[] = [];

export function positionAt({ lat, lon }: LatLon, groundM: number, antennaM: number): Position {
  return { lat, lon, groundM, heightM: antennaM - groundM, antennaM, aims: NO_AIMS, slackKm: 0, slackM: 0 };
}

/** A mast of the given height at a place. */
export function mastAt(terrain: Terrain, place: LatLon, mastM: number): Position {
  const groundM = terrain.heightM(place.lat, place.lon);
  const heightM = Math.max(mastM, LOWEST_MAST_M);
  return Object.assign(positionAt(place, groundM, groundM + heightM), { heightM });
}

/** Where a station's antenna is, whether its height was given above the ground or above sea level. */
export function siteOf(terrain: Terrain, { id, entry, path }: PlatformOf<'station'>, mastM: number): Position {
  if (entry.altitudeM === undefined) return mastAt(terrain, entry, mastM);
  const groundM = terrain.heightM(entry.lat, entry.lon);
  if (entry.altitudeM >= groundM) return mastAt(terrain, entry, entry.altitudeM - groundM);
  throw faultAt(
    [...path, 'altitudeM'],
    say('station.underground', {
      station: { entry: id },
      altitude: metres(entry.altitudeM),
      ground: metres(groundM, 1),
    }),
  );
}

/** A position as a result's parameters give it. */
export function siteFields({ lat, lon, groundM, heightM, antennaM }: Site): Site {
  return { lat, lon, groundM, heightM, antennaM };
}

type Antenna = LatLon & { antennaM: number };

/** The direction of the direct ray: through the reference atmosphere if an end is aloft, else on the Earth of P.452. */
export function directionTo(from: Antenna, to: Antenna, aloft: boolean, deltaN: number): Pointing {
  const { azimuthDeg, distanceKm } = course(from, to);
  const rangeKm = Math.max(distanceKm, 0.001);
  if (aloft) return { azimuthDeg, elevationDeg: fastDepartureDeg(from.antennaM, to.antennaM, rangeKm) };
  const slope = (to.antennaM - from.antennaM) / (1000 * rangeKm) - (0.5 * rangeKm) / medianRadiusKm(deltaN);
  return { azimuthDeg, elevationDeg: Math.atan(slope) * DEG_PER_RAD };
}

/** The position with its radios turned towards some targets. */
export function aimed(position: Position, targets: Target[], deltaN: number): Position {
  if (targets.length === 0) return position;
  const aims = targets.map((target): Aim => {
    const { azimuthDeg, elevationDeg } = directionTo(position, target, target.airborne, deltaN);
    const apartKm = Math.hypot(roughDistanceKm(position, target), (target.antennaM - position.antennaM) / 1000);
    const subtendedDeg = (km: number): number =>
      km === 0 ? 0 : km < apartKm ? Math.asin(km / apartKm) * DEG_PER_RAD : 180;
    return {
      azimuthDeg: target.azimuthDeg ?? azimuthDeg,
      elevationDeg,
      radio: target.radio,
      spreadDeg: subtendedDeg(target.radiusKm),
      slackDeg: subtendedDeg(target.radiusKm + Math.hypot(position.slackKm, position.slackM / 1000)),
    };
  });
  return { ...position, aims };
}

export interface Grain {
  sizeKm: number;
  /** Positions whose beams differ by more than about this stay apart. Without it, only the place counts. */
  aimDeg?: number;
}

function attitudeKey({ antennaM, aims }: Position, sizeKm: number, aimDeg: number): string {
  // Altitudes whose square roots differ by 1 have horizons within about 4 km of each other.
  const level = Math.floor(Math.sqrt(Math.max(antennaM, 0)) / Math.max(1, sizeKm / 3));
  const beams = aims.map(({ radio, azimuthDeg, elevationDeg, slackDeg }) => {
    if (slackDeg >= 180) return `${radio}`;
    const binDeg = Math.max(aimDeg, 2 ** Math.floor(Math.log2(slackDeg)));
    const across = (azimuthDeg * Math.cos(elevationDeg * RAD_PER_DEG)) / binDeg;
    return `${radio}/${Math.floor(across)}/${Math.floor(elevationDeg / binDeg)}`;
  });
  return `${level} ${beams}`;
}

/** Aims of a terminal that differ by less than this may be merged. */
export function alikeAimDeg({ pattern }: Terminal): number {
  return Math.min(pattern.beamwidthDeg / 2, 5);
}

/** Positions that lie together, at like altitudes and with like beams. A place flown over again joins its group. */
export function groupsOf(positions: Position[], { sizeKm, aimDeg }: Grain): Position[][] {
  const stepDeg = sizeKm / KM_PER_DEG;
  const groups = groupBy(positions, (position) => {
    const row = Math.floor(position.lat / stepDeg);
    const column = Math.floor((position.lon * Math.cos((row + 0.5) * stepDeg * RAD_PER_DEG)) / stepDeg);
    return `${row} ${column} ${aimDeg === undefined ? '' : attitudeKey(position, sizeKm, aimDeg)}`;
  });
  return [...groups.values()];
}

/** One position that stands for a whole group: near its middle, as high as its highest, with the slack to reach all. */
export function standIn(group: Position[], withAims: boolean): Position {
  const greatest = (measure: (member: Position) => number): number => maxOf(group, (member) => measure(member));
  const centre = nearestTo(group, {
    lat: (greatest(({ lat }) => lat) - greatest(({ lat }) => -lat)) / 2,
    lon: (greatest(({ lon }) => lon) - greatest(({ lon }) => -lon)) / 2,
  });
  const antennaM = greatest((member) => member.antennaM);
  return {
    ...positionAt(centre, antennaM + greatest((member) => -member.heightM), antennaM),
    slackKm: greatest((member) => roughDistanceKm(member, centre) + member.slackKm),
    slackM: greatest((member) => antennaM - member.antennaM + member.slackM),
    aims: (withAims ? centre.aims : []).map((aim, i) => ({
      ...aim,
      slackDeg: greatest(({ aims }) => offAxisDeg(aim, aims[i]) + aims[i].slackDeg),
    })),
  };
}
