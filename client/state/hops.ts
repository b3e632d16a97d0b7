/** Keeps the two ends of a hop facing each other. An import fixes their pointing, which would stay behind when one moves. */
import { course } from '../../common/geo.ts';
import { round, wrap180 } from '../../common/numbers.ts';
import { setIn } from '../../study/paths.ts';
import { AZIMUTH_ROUNDING_DEG } from '../../study/registers/corrections.ts';
import type { Station, Study } from '../../study/schema/study.ts';
import { PANELS } from '../../study/terminal/antenna.ts';
import { valuesInForce } from './terminals.ts';

/** How far the angles at the two ends may be from mirroring each other. */
const MIRROR_DEG = 0.5;
/** The Earth tips each end of a hop down by this much, at 4/3 of its radius. */
const DIP_DEG_PER_KM = 0.00337;

type Ends = [near: Station, far: Station];

/** Whether the near end's fixed azimuth stands for "at the far end", and was not set elsewhere on purpose. */
function azimuthFaces([near, far]: Ends): boolean {
  if (!near.pointing) return false;
  const { azimuthDeg, backAzimuthDeg } = course(near, far);
  const offDeg = wrap180(near.pointing.azimuthDeg - azimuthDeg);
  if (Math.abs(offDeg) <= AZIMUTH_ROUNDING_DEG) return true;
  // Two ends that are off by the same angle faced each other before an earlier move.
  const farOffDeg = far.pointing ? wrap180(far.pointing.azimuthDeg - backAzimuthDeg) : 0;
  return Math.abs(farOffDeg) > AZIMUTH_ROUNDING_DEG && Math.abs(wrap180(offDeg - farOffDeg)) <= MIRROR_DEG;
}

/** The page has no terrain, but two ends that face each other tilt by opposite angles, less the Earth's curve. */
function elevationFaces([near, far]: Ends): boolean {
  const [nearDeg, farDeg] = [near.pointing?.elevationDeg, far.pointing?.elevationDeg];
  if (nearDeg === undefined || farDeg === undefined) return nearDeg !== undefined;
  return Math.abs(nearDeg + farDeg + 2 * DIP_DEG_PER_KM * course(near, far).distanceKm) <= MIRROR_DEG;
}

/** The scene aims a station with no pointing at its partner, unless its type fixes one or its antenna is a panel. */
function aimsByItself(study: Study, station: Station): boolean {
  const { pointing, pattern = '' } = valuesInForce(study, station);
  return !pointing && !PANELS.has(pattern);
}

/** The near end as it now is, facing the far end if it did before. */
function stillFacing(study: Study, before: Ends, [near, far]: Ends): Station {
  if (!azimuthFaces(before)) return near;
  const freed = setIn(near, ['pointing'], undefined);
  if (elevationFaces(before) && aimsByItself(study, freed)) return freed;
  const [wasDeg, nowDeg] = [course(...before).azimuthDeg, course(near, far).azimuthDeg];
  return wasDeg === nowDeg ? near : setIn(near, ['pointing', 'azimuthDeg'], round(nowDeg, 3));
}

/** `after` differs from `before` in the station at `index` alone. */
export function withHopsFacing(before: Study, after: Study, index: number): Study {
  const [was, now] = [before.stations[index], after.stations[index]];
  const keys = ['lat', 'lon', 'heightM', 'altitudeM'] as const;
  const moved = keys.some((key) => was[key] !== now[key]);
  const hasNewPartner = now.partner !== undefined && now.partner !== was.partner;
  if (!moved && !hasNewPartner) return after;

  const newEnd = hasNewPartner ? after.stations.find(({ id }) => id === now.partner) : undefined;
  let stations: Station[] | undefined;
  const put = (at: number, station: Station): void => {
    if (station === after.stations[at]) return;
    stations ??= [...after.stations];
    stations[at] = station;
  };
  after.stations.forEach((other, at) => {
    if (at === index || (other.id !== was.partner && other.partner !== was.id)) return;
    if (moved) put(at, stillFacing(after, [other, was], [other, now]));
    if (moved || newEnd) put(index, stillFacing(after, [was, other], [now, newEnd ?? other]));
  });
  return stations ? { ...after, stations } : after;
}
