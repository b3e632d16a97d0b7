import { course, type LatLon } from '../../common/geo.ts';
import { DEG_PER_RAD, RAD_PER_DEG } from '../../common/numbers.ts';
import { offAxisDeg } from '../../radio/antennas/pattern.ts';
import { fastDepartureDeg } from '../../radio/p528/elevation.ts';
import type { Pointing } from '../../radio/types.ts';
import { roughDistanceKm } from './sites.ts';

/** A direction that a beam takes, give or take `slackDeg`. */
export interface Aim extends Pointing {
  slackDeg: number;
}

/** A place of the source's antenna. On the map it stands for every place within its slack. */
export interface Position extends LatLon {
  /** Above sea level. */
  antennaM: number;
  aboveGroundM: number;
  slackKm: number;
  /** Downwards only. */
  slackM: number;
  /** Towards each terminal that may serve it there. With none, the beam takes its worst pointing. */
  aims: Aim[];
  /** On a track: how far along it. */
  alongKm?: number;
}

/** The antenna of a terminal that serves the aircraft. */
export interface Server extends LatLon {
  antennaM: number;
}

export function aimAt(position: Omit<Position, 'aims'>, server: Server): Aim {
  const { distanceKm, azimuthDeg } = course(position, server);
  const riseKm = (server.antennaM - position.antennaM) / 1000;
  const slackKm = Math.hypot(position.slackKm, position.slackM / 1000);
  const apartKm = Math.hypot(distanceKm, riseKm);
  return {
    azimuthDeg,
    elevationDeg: fastDepartureDeg(position.antennaM, server.antennaM, distanceKm),
    slackDeg: slackKm < apartKm ? Math.asin(slackKm / apartKm) * DEG_PER_RAD : 180,
  };
}

export interface Grain {
  sizeKm: number;
  /** Positions whose beams differ by more than about this stay apart. Without it, only the place counts. */
  aimDeg?: number;
}

/** Altitudes within one step of this size in their square root have horizons within about 4 km of each other. */
const ALTITUDE_ROOT_STEP = 1;

function attitudeKey({ antennaM, aims }: Position, sizeKm: number, aimDeg: number): string {
  const level = Math.floor(Math.sqrt(Math.max(antennaM, 0)) / ALTITUDE_ROOT_STEP / Math.max(1, sizeKm / 3));
  const beams = aims.map(({ azimuthDeg, elevationDeg, slackDeg }) => {
    const binDeg = Math.max(aimDeg, 2 ** Math.floor(Math.log2(slackDeg)));
    const across = (azimuthDeg * Math.cos(elevationDeg * RAD_PER_DEG)) / binDeg;
    return `${Math.floor(across)}/${Math.floor(elevationDeg / binDeg)}`;
  });
  return `${level} ${beams}`;
}

/** Positions that lie together, at like altitudes and with like beams. A place flown over again joins its group. */
export function groupsOf(positions: Position[], { sizeKm, aimDeg }: Grain): Position[][] {
  const groups = new Map<string, Position[]>();
  const stepDeg = sizeKm / 111.2;
  for (const position of positions) {
    const row = Math.floor(position.lat / stepDeg);
    const column = Math.floor((position.lon * Math.cos((row + 0.5) * stepDeg * RAD_PER_DEG)) / stepDeg);
    const key = `${row} ${column} ${aimDeg === undefined ? '' : attitudeKey(position, sizeKm, aimDeg)}`;
    const group = groups.get(key);
    if (group) group.push(position);
    else groups.set(key, [position]);
  }
  return [...groups.values()];
}

/** One position that stands for a whole group: near its middle, as high as its highest, with the slack to reach all. */
export function standIn(group: Position[], withAims: boolean): Position {
  const greatest = (measure: (member: Position) => number): number =>
    group.reduce((most, member) => Math.max(most, measure(member)), -Infinity);
  const middle = { lat: 0, lon: 0 };
  middle.lat = (greatest(({ lat }) => lat) - greatest(({ lat }) => -lat)) / 2;
  middle.lon = (greatest(({ lon }) => lon) - greatest(({ lon }) => -lon)) / 2;
  const centre = group.reduce((best, next) =>
    roughDistanceKm(next, middle) < roughDistanceKm(best, middle) ? next : best,
  );
  const antennaM = greatest((member) => member.antennaM);
  return {
    lat: centre.lat,
    lon: centre.lon,
    antennaM,
    aboveGroundM: -greatest((member) => -member.aboveGroundM),
    slackKm: greatest((member) => roughDistanceKm(member, centre) + member.slackKm),
    slackM: greatest((member) => antennaM - member.antennaM + member.slackM),
    aims: (withAims ? centre.aims : []).map((aim, i) => ({
      ...aim,
      slackDeg: greatest(({ aims }) => offAxisDeg(aim, aims[i]) + aims[i].slackDeg),
    })),
  };
}
