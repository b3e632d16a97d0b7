/** Satellites as time goes by, and what their beams follow. */
import type { Vector } from '../../../common/ellipsoid.ts';
import { DEG_PER_RAD } from '../../../common/numbers.ts';
import {
  clearanceKm,
  EARTH_RAD_PER_S,
  LINK_CLEARANCE_KM,
  lengthOf,
  minus,
  pointingOf,
  vantageAt,
  vantageOf,
} from '../../../radio/space/frames.ts';
import { CHOSEN_FOR_MS, CROSS_LINKS, type CrossLink, neighboursAt } from '../../../radio/space/neighbours.ts';
import { membersOf, type Orbit, type OrbitState } from '../../../radio/space/orbit.ts';
import { attitudeOf, type Scan, scanBeam } from '../../../radio/space/scan.ts';
import type { ParticipantRadio, SatelliteParticipant } from '../participants.ts';
import { positionAt } from '../position.ts';
import { withContactTimes } from './contact.ts';
import { earthStation } from './earth-station.ts';
import { type MeasurementArea, swathRad } from './measurement-area.ts';
import { aimOf, always, type Moment, type Mover, type Pose, type Scanning } from './pose.ts';
import { countedStretches, counts } from './sensor.ts';
import type { SharingScene } from './sharing-scene.ts';
import { trackerOf } from './tracker.ts';

/** Over its measurement area, a sensor's swath is looked at this often. */
const SWATH_STEP_S = 4;

interface Target {
  positionKm: Vector;
  /** A bound on how fast the way to it changes, over the Earth. */
  relativeKmS: number;
  /** Tells one target from the next. */
  key: number;
}

/** What a member's beam is on, or undefined while it has nothing to follow. */
type Follow = (timeMs: number, own: OrbitState) => Target | undefined;

function poseOf(orbit: Orbit, { positionKm }: OrbitState): Pose {
  const vantage = vantageOf(positionKm);
  // A beam that is fixed to the satellite turns with it.
  const turnDegS = orbit.speedKmS === 0 ? 0 : DEG_PER_RAD * (orbit.turnRadS + EARTH_RAD_PER_S);
  const position = positionAt(vantage, 0, 1000 * vantage.altitudeKm);
  return { position, vantage, speedKmS: orbit.speedKmS, turnDegS, holdS: Infinity };
}

function aimedAlong(pose: Pose, way: Vector, radio: number): Pose {
  pose.position.aims = [aimOf(pointingOf(pose.vantage, way), radio)];
  return pose;
}

function followSatellite(own: Orbit, member: number, other: Orbit): Follow {
  const clearKm = (timeMs: number, theirs: number): number =>
    clearanceKm(own.at(timeMs, member).positionKm, other.at(timeMs, theirs).positionKm) - LINK_CLEARANCE_KM;
  const tracked = trackerOf(other.members, clearKm);
  return (timeMs) => {
    const key = tracked(timeMs);
    return key === undefined
      ? undefined
      : { positionKm: other.at(timeMs, key).positionKm, relativeKmS: own.speedKmS + other.speedKmS, key };
  };
}

/** Neighbours fly side by side, so the way between them changes far more slowly than either moves. */
function followNeighbour(orbit: Orbit, member: number, link: CrossLink): Follow {
  const fixed = orbit.pattern && neighboursAt(orbit, member, 0)[link];
  return (timeMs, own) => {
    const key = fixed ?? neighboursAt(orbit, member, timeMs)[link];
    if (key === undefined) return undefined;
    const { positionKm, velocityKmS } = orbit.at(timeMs, key);
    // The Earth turns under the link. The orbit's own rate also keeps a step too short for gravity to add more.
    const spareRadS = EARTH_RAD_PER_S + orbit.turnRadS;
    const relativeKmS =
      lengthOf(minus(velocityKmS, own.velocityKmS)) + spareRadS * lengthOf(minus(positionKm, own.positionKm));
    return { positionKm, relativeKmS, key };
  };
}

const untilChosenS = (timeMs: number): number =>
  (CHOSEN_FOR_MS * (Math.floor(timeMs / CHOSEN_FOR_MS) + 1) - timeMs) / 1000;

/** The cross-links that a satellite's members have. */
export function crossLinksOf(sharing: SharingScene, participant: SatelliteParticipant): CrossLink[] {
  const { orbit, crossLinks } = sharing.spacecraftOf(participant);
  const has = (link: CrossLink): boolean =>
    membersOf(orbit).some((member) => neighboursAt(orbit, member, orbit.epochMs ?? 0)[link] !== undefined);
  return crossLinks ? CROSS_LINKS.filter(has) : [];
}

/** For each member, what it may follow, the first choice first. Empty where nothing is known. */
function targetsOf(
  sharing: SharingScene,
  participant: SatelliteParticipant,
): { moves: boolean; of(member: number): Follow }[] {
  const { orbit, user, scan } = sharing.spacecraftOf(participant);
  const { aimAt, partner, pointing } = participant.entry;
  if (pointing || scan) return [];
  if (aimAt) {
    const { positionKm } = vantageAt(aimAt, 0.001);
    const inView: Follow = (_, own) =>
      clearanceKm(positionKm, own.positionKm) > 0 ? { positionKm, relativeKmS: orbit.speedKmS, key: 0 } : undefined;
    return [{ moves: false, of: () => inView }];
  }
  const inOrbit = (other: Orbit): ReturnType<typeof targetsOf>[0] => ({
    moves: other.speedKmS > 0,
    of: (member) => followSatellite(orbit, member, other),
  });
  // A relay's feeder station does not take the place of its user.
  const partners = sharing.participants
    .spacePartnersOf(participant)
    .filter(({ id, kind }) => (partner === undefined ? kind === 'satellite' || !user : id === partner));
  if (partners.length === 0 && user) return [inOrbit(user)];
  return partners.flatMap((other) => {
    if (other.kind === 'satellite') return inOrbit(sharing.spacecraftOf(other).orbit);
    if (other.kind !== 'station') return [];
    const { pose, contactAt } = earthStation(sharing, other, orbit);
    const target = { positionKm: pose.vantage.positionKm, relativeKmS: orbit.speedKmS, key: 0 };
    return { moves: false, of: (member) => (timeMs) => (contactAt(timeMs)?.member === member ? target : undefined) };
  });
}

function following(
  orbit: Orbit,
  member: number,
  follows: Follow[],
  radio: number,
): (timeMs: number) => Pose | undefined {
  return (timeMs) => {
    const state = orbit.at(timeMs, member);
    for (const [choice, follow] of follows.entries()) {
      const target = follow(timeMs, state);
      if (!target) continue;
      const way = minus(target.positionKm, state.positionKm);
      const pose = aimedAlong(poseOf(orbit, state), way, radio);
      pose.turnDegS = (DEG_PER_RAD * target.relativeKmS) / lengthOf(way);
      pose.target = choice + follows.length * target.key;
      return pose;
    }
    return undefined;
  };
}

function scanning(orbit: Orbit, member: number, scan: Scan, radio: number, area?: MeasurementArea): Mover['at'] {
  let swath = { middleMs: Number.NaN, stretches: [] as Scanning['stretches'] };
  return ({ flightS, timeMs, random }: Moment) => {
    const state = orbit.at(timeMs, member);
    const gapRad = area ? area.gapRad(state.positionKm) - swathRad(lengthOf(state.positionKm), scan.offNadirDeg) : 0;
    if (gapRad > 0) return Math.max(SWATH_STEP_S, gapRad / (2 * orbit.turnRadS));
    const attitude = attitudeOf(state);
    if (random) {
      const way = scanBeam(attitude, scan, random());
      return counts(area, state.positionKm, way) ? aimedAlong(poseOf(orbit, state), way, radio) : 0;
    }
    const middleMs = timeMs + 1000 * (SWATH_STEP_S * (Math.floor(flightS / SWATH_STEP_S) + 0.5) - flightS);
    if (!(Math.abs(middleMs - swath.middleMs) < 1))
      swath = { middleMs, stretches: countedStretches(area, orbit.at(middleMs, member), scan) };
    const { stretches } = swath;
    if (stretches.length === 0) return SWATH_STEP_S;
    return { ...poseOf(orbit, state), holdS: area ? SWATH_STEP_S : Infinity, scanning: { scan, attitude, stretches } };
  };
}

export interface OrbitingOptions {
  /** It is the victim. A sensor that transmits takes its worst pointing. */
  receives: boolean;
  link?: CrossLink;
  area?: MeasurementArea;
}

/** One for each member that has the radio. */
export function satelliteMovers(
  sharing: SharingScene,
  radio: ParticipantRadio,
  participant: SatelliteParticipant,
  options: OrbitingOptions,
): Mover[] {
  const { orbit, scan } = sharing.spacecraftOf(participant);
  const { receives, link, area } = options;
  // The flux limit holds wherever the beam may be.
  const targets = link || (!receives && radio.terminal.tx?.atFluxLimit) ? [] : targetsOf(sharing, participant);
  const turns = targets.some(({ moves }) => moves) || (receives && scan !== undefined);
  const motion = orbit.speedKmS > 0 ? 'place' : turns ? 'beam' : 'none';
  return membersOf(orbit).flatMap((member): Mover[] => {
    const mover = { radio, member, motion, counted: 'time' } as const;
    if (link) {
      if (orbit.pattern && neighboursAt(orbit, member, 0)[link] === undefined) return [];
      const poseAt = following(orbit, member, [followNeighbour(orbit, member, link)], radio.index);
      return [{ ...mover, at: ({ timeMs }) => poseAt(timeMs) ?? untilChosenS(timeMs) }];
    }
    if (receives && scan)
      return [{ ...mover, counted: area ? 'samples' : 'time', at: scanning(orbit, member, scan, radio.index, area) }];
    if (targets.length === 0) return [{ ...mover, at: ({ timeMs }) => poseOf(orbit, orbit.at(timeMs, member)) }];
    const follows = targets.map(({ of }) => of(member));
    const poseAt = following(orbit, member, follows, radio.index);
    return [{ ...mover, counted: 'contact', at: motion === 'none' ? always(poseAt(0)) : withContactTimes(poseAt) }];
  });
}
