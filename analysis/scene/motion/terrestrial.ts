/** Stations, flights, areas and the members of deployments, as time goes by. */
import { cached } from '../../../common/cached.ts';
import { roughDistanceKm } from '../../../common/geo.ts';
import { clamp, DEG_PER_RAD, maxOf, RAD_PER_DEG, wrap180 } from '../../../common/numbers.ts';
import type { Random } from '../../../common/random.ts';
import { inSector, lowestElevationDeg, sectorWidthDeg } from '../../../radio/steering.ts';
import type { Pointing, Terminal } from '../../../radio/types.ts';
import { Route } from '../../../study/track/route.ts';
import { aimsOf } from '../beam.ts';
import type { DeploymentParticipant, ParticipantRadio, SatelliteParticipant } from '../participants.ts';
import type { Platform, PlatformOf } from '../platform.ts';
import { directionTo, type Position, type Site } from '../position.ts';
import { aircraftOf, type Radio, targetsOf } from '../radio.ts';
import { withContactTimes } from './contact.ts';
import { earthStation } from './earth-station.ts';
import { always, type Moment, type Mover, type Pose, stillPose, turnedTo } from './pose.ts';
import type { SharingScene } from './sharing-scene.ts';

type Track = PlatformOf<'track'>;

/** A logger's jitter can imply any speed. No aircraft of a study is faster. */
const FASTEST_KM_S = 1.4;
const SILENCE_STEP_S = 1;
/** A beam is not followed more finely for a target that is nearer than this, such as an aircraft parked at its GDT. */
const NEAREST_KM = 0.05;
const KEPT_POSES = 40_000;
const speeds = new WeakMap<Platform, number>();

function speedOf({ locator }: SharingScene, platform: Platform): number {
  if (!locator.moves(platform)) return 0;
  if (!speeds.has(platform)) {
    const [{ flownKm }, { timeS }] = [new Route(platform.entry), locator.flightOf(platform).clock];
    const legKmS = (i: number): number => (i > 0 && (flownKm[i] - flownKm[i - 1]) / (timeS[i] - timeS[i - 1])) || 0;
    speeds.set(platform, Math.min(maxOf(flownKm.keys(), legKmS), FASTEST_KM_S));
  }
  return speeds.get(platform) ?? 0;
}

/** The flight at which a GDT's or a relay's beam points, if it is free to. */
export function followedFlight(radio: Radio): Track | undefined {
  const aircraft = aircraftOf(radio);
  return aircraft?.kind === 'track' && !radio.terminal.steering.pointing ? aircraft : undefined;
}

/** The flights whose clocks a radio depends on. */
export function flightsOf({ locator }: SharingScene, radio: Radio): Track[] {
  const all = [radio.platform, followedFlight(radio) ?? [], radio.platform.kind === 'track' ? targetsOf(radio) : []];
  return all.flat().filter((platform) => locator.moves(platform));
}

/** The time until a flight next comes on or goes off, or until that must be asked again. */
function holdS({ locator }: SharingScene, platform: Platform, clock: Track, flightS: number): number {
  if (!locator.moves(platform)) return Infinity;
  const [startS, endS] = locator.spanS(platform, clock);
  if (flightS < startS) return startS - flightS;
  if (flightS > endS) return Infinity;
  return platform.entry.silent?.length ? SILENCE_STEP_S : endS - flightS;
}

function horizonDeg(
  sharing: SharingScene,
  { steering, airborne }: Terminal,
  site: Position,
  azimuthDeg: number,
): number {
  if (!steering.aboveHorizon || airborne) return -90;
  return (site.remote ? undefined : sharing.skylineAt(site)?.ridge(azimuthDeg)?.elevationDeg) ?? -90;
}

/** The pointing nearest to a wanted one that a terminal can take. */
function steered(sharing: SharingScene, terminal: Terminal, site: Position, wanted: Pointing): Pointing {
  const { steering } = terminal;
  let { azimuthDeg } = wanted;
  if (steering.sector && !inSector(steering.sector, azimuthDeg)) {
    const { fromDeg, toDeg } = steering.sector;
    azimuthDeg = Math.abs(wrap180(fromDeg - azimuthDeg)) < Math.abs(wrap180(toDeg - azimuthDeg)) ? fromDeg : toDeg;
  }
  const lowestDeg = Math.max(lowestElevationDeg(steering, azimuthDeg), horizonDeg(sharing, terminal, site, azimuthDeg));
  return { azimuthDeg, elevationDeg: clamp(wanted.elevationDeg, lowestDeg, steering.maxElevationDeg) };
}

/** Uniform over the part of the sky that a terminal can reach on each azimuth. */
function drawPointing(sharing: SharingScene, terminal: Terminal, site: Position, random: Random): Pointing {
  const { sector = { fromDeg: 0, toDeg: 360 }, maxElevationDeg, aboveHorizon } = terminal.steering;
  const azimuthDeg = sector.fromDeg + sectorWidthDeg(sector) * random();
  const lowest = steered(sharing, terminal, site, { azimuthDeg, elevationDeg: aboveHorizon ? 0 : -90 });
  const [low, high] = [lowest.elevationDeg, maxElevationDeg].map((deg) => Math.sin(deg * RAD_PER_DEG));
  return { azimuthDeg, elevationDeg: Math.asin(low + (high - low) * random()) * DEG_PER_RAD };
}

function apartKm(one: Site, other: Site): number {
  return Math.max(Math.hypot(roughDistanceKm(one, other), (one.antennaM - other.antennaM) / 1000), NEAREST_KM);
}

/** A radio that flies, or that follows a flight. */
function withFlights(sharing: SharingScene, radio: Radio, clock: Track): Mover {
  const { locator, options } = sharing;
  const { platform, terminal, index } = radio;
  const followed = followedFlight(radio);
  const targets = followed ? [followed] : targetsOf(radio);
  const speedKmS = speedOf(sharing, platform);
  const poseAt = (flightS: number): Pose | number => {
    const sureS = Math.min(...[platform, ...targets].map((each) => holdS(sharing, each, clock, flightS)));
    const site = locator.positionAt(platform, clock, flightS);
    const aircraft = followed && locator.siteAt(followed, clock, flightS);
    if (!site || (followed && !aircraft)) return sureS;
    const turnDegS = maxOf(
      targets,
      (target) => {
        const place = locator.placeAt(target, clock, flightS);
        return place ? (DEG_PER_RAD * (speedKmS + speedOf(sharing, target))) / apartKm(site, place) : 0;
      },
      0,
    );
    const pose = { ...stillPose({ ...site, aims: aimsOf(site, index) }), speedKmS, turnDegS, holdS: sureS };
    if (!aircraft) return pose;
    const wanted = directionTo(site, aircraft, true, options.climate.deltaN);
    return turnedTo(pose, steered(sharing, terminal, site, wanted), index);
  };
  // Steps fall on a common grid, so each day's flight asks for the same moments.
  const poses = cached<Pose | number, number>(KEPT_POSES);
  return {
    radio,
    member: 0,
    motion: locator.moves(platform) ? 'place' : 'beam',
    counted: locator.moves(platform) || (followed && locator.moves(followed)) ? 'flight' : 'time',
    at: ({ flightS, random }) => (random ? poseAt(flightS) : poses(flightS, () => poseAt(flightS))),
  };
}

function tracking(
  sharing: SharingScene,
  radio: Radio,
  station: PlatformOf<'station'>,
  satellite: SatelliteParticipant,
): Mover {
  const { orbit } = sharing.spacecraftOf(satellite);
  const { pose, contactAt } = earthStation(sharing, station, orbit);
  const poseAt = (timeMs: number): Pose | undefined => {
    const contact = contactAt(timeMs);
    if (!contact) return undefined;
    const turnDegS = (DEG_PER_RAD * orbit.speedKmS) / contact.rangeKm;
    return { ...turnedTo(pose, contact.axis, radio.index), turnDegS, target: contact.member };
  };
  const mover = { radio, member: 0, counted: 'contact' } as const;
  return orbit.speedKmS > 0
    ? { ...mover, motion: 'beam', at: withContactTimes(poseAt) }
    : { ...mover, motion: 'none', at: always(poseAt(0)) };
}

function placed(sharing: SharingScene, radio: Radio, clock: Track | undefined): Mover {
  const { platform, index, terminal } = radio;
  const [satellite] = sharing.participants.spacePartnersOf(platform);
  if (platform.kind === 'station' && satellite?.kind === 'satellite' && !terminal.steering.pointing)
    return tracking(sharing, radio, platform, satellite);
  const followed = followedFlight(radio);
  if (platform.kind !== 'area' && clock && flightsOf(sharing, radio).length > 0)
    return withFlights(sharing, radio, clock);
  if (platform.kind !== 'area' && followed) return { ...withFlights(sharing, radio, followed), motion: 'none' };

  const { positions } = sharing.locator.whereabouts(platform);
  const poses: Pose[] = [];
  const poseAt = (i: number): Pose => {
    poses[i] ??= stillPose({ ...positions[i], aims: aimsOf(positions[i], index) });
    return poses[i];
  };
  const mover = { radio, member: 0, counted: 'time' } as const;
  if (platform.kind !== 'area') return { ...mover, motion: 'none', at: () => poseAt(0) };
  const at = ({ placeRandom }: Moment): Pose => poseAt(Math.floor(positions.length * (placeRandom?.() ?? 0)));
  return { ...mover, motion: 'place', drawn: true, at };
}

/** Whether nothing tells where a directional antenna points. */
export function isUnaimed({ steering, pattern }: Terminal, { aims }: Position): boolean {
  return aims.length === 0 && !steering.pointing && pattern.form !== 'isotropic';
}

/** `clock` is the flight by which the others keep time. */
export function platformMover(
  sharing: SharingScene,
  radio: Radio,
  clock: Track | undefined,
  drawsPointing: boolean,
): Mover {
  const mover = placed(sharing, radio, clock);
  const { terminal, index } = radio;
  if (!drawsPointing || terminal.steering.pointing || terminal.pattern.form === 'isotropic') return mover;
  if (mover.counted === 'contact' || followedFlight(radio) || targetsOf(radio).length > 0) return mover;
  return {
    ...mover,
    motion: mover.motion === 'none' ? 'beam' : mover.motion,
    drawn: true,
    at(moment) {
      const pose = mover.at(moment);
      if (typeof pose === 'number' || !moment.random) return pose;
      return turnedTo(pose, drawPointing(sharing, terminal, pose.position, moment.random), index);
    },
  };
}

/** As a victim, a deployment is one of its stations. */
export function deployedMover(
  sharing: SharingScene,
  radio: ParticipantRadio,
  participant: DeploymentParticipant,
): Mover {
  const population = sharing.populationOf(participant);
  return {
    radio,
    member: 0,
    motion: 'place',
    drawn: true,
    counted: 'time',
    at({ random = () => 0.5, placeRandom = random }) {
      return turnedTo(stillPose(population.drawSite(placeRandom)), population.drawAxis(random), radio.index);
    },
  };
}
