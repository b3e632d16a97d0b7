/** How long the run of one receiver is, and how it is cut into pieces. */
import { InputError } from '../../../common/errors.ts';
import { clamp, maxOf, minOf, sumOf } from '../../../common/numbers.ts';
import { allOf, moment, say } from '../../../messages/values.ts';
import { J2000_MS } from '../../../radio/space/frames.ts';
import { membersOf, type Orbit } from '../../../radio/space/orbit.ts';
import { DEFAULTS } from '../../../study/defaults.ts';
import { LIMITS } from '../../../study/limits.ts';
import { memberTitle, setsOf } from '../../../study/space/sets.ts';
import { DAY_MS, isoTime, parseTime } from '../../../study/text/times.ts';
import { needsStations } from '../../coupling/deployment/by-stations.ts';
import type { Mover } from '../../scene/motion/pose.ts';
import { followedFlight } from '../../scene/motion/terrestrial.ts';
import { airborneSpans, cycleDaysOf, DAY_S, lengthS, Timeline } from '../../scene/motion/timeline.ts';
import { isOfPlatform } from '../../scene/participants.ts';
import { named, type PlatformOf } from '../../scene/platform.ts';
import type { Piece } from './plan.ts';
import type { Reception } from './reception.ts';

/** Where time is stepped through, a trial is this much of it. */
const TRIAL_S = 300;
/** The days over which moments are drawn. Real element sets are kept nearer to their dates. */
const USUAL_DAYS = { circular: 365, elements: 30 };
const BLOCKS = { least: 10, usual: 30, most: 100 };
const PIECE = { seconds: 6 * 3600, members: 8, trials: 300, fewest: 20, most: 2000 };
/** A drawn victim takes a new place against a deployment after so many trials, but has at least so many places. */
const SHARED_PLACES = { trials: 25, fewest: 100 };
const MOST_NAMED = 50;

export interface Schedule {
  timeline: Timeline;
  trials: number;
  /** One cycle holds all that can ever happen, so there is no error of sampling. */
  exact: boolean;
  /** The share of all time in which an interfering or a victim flight is in the air. */
  flyingShare: number | undefined;
  /** The time that is covered, over that of the shortest interfering flight, where it is that of several. */
  dilution: number;
  /** Only that time is covered. */
  whileFlying: boolean;
  /** Whether the date plays a part, and the greatest time from that of an element set. */
  dated: boolean;
  daysFromEpoch: number;
}

/** The orbits of some radios and of what they follow. */
export function orbitsOf({ meetings: { sharing }, movers }: Reception): Orbit[] {
  const participants = [...new Set(movers.map(({ radio }) => radio.platform))];
  const follows = new Set(movers.flatMap(({ counted, radio }) => (counted === 'contact' ? [radio.platform] : [])));
  const all = [
    ...participants,
    ...[...follows].flatMap((participant) => sharing.participants.spacePartnersOf(participant)),
  ];
  return all.flatMap((participant) => {
    if (participant.kind !== 'satellite') return [];
    const { orbit, user } = sharing.spacecraftOf(participant);
    return user && follows.has(participant) ? [orbit, user] : [orbit];
  });
}

export function ownFlights({ meetings: { sharing } }: Reception, movers: Mover[]): PlatformOf<'track'>[] {
  const radios = movers.map(({ radio }) => radio).filter(isOfPlatform);
  const platforms = radios.flatMap((radio) => [radio.platform, followedFlight(radio) ?? []].flat());
  return [...new Set(platforms)].filter((platform) => sharing.locator.moves(platform));
}

export function scheduleOf(reception: Reception): Schedule {
  const { clock, sampling, plan } = reception;
  const { locator, options } = reception.meetings.sharing;
  const { trials: asked, days, start, shareOf = DEFAULTS.statistics.shareOf } = plan.request;
  const trials = asked ?? DEFAULTS.statistics.trials;
  const orbits = orbitsOf(reception);
  const dated = orbits.some(({ speedKmS }) => speedKmS > 0);
  const epochsMs = orbits.flatMap(({ epochMs, oldestEpochMs = epochMs }) =>
    [epochMs ?? [], oldestEpochMs ?? []].flat(),
  );

  const [own, all] = [reception.victims, reception.movers].map((movers) =>
    clock ? airborneSpans(locator, ownFlights(reception, movers), clock) : [],
  );
  const cycleDays = all.length > 0 ? cycleDaysOf(all) : 1;
  const firstS = all.length > 0 ? minOf(all, ([fromS]) => fromS) : 0;
  const flown = own.length > 0 ? own : all;
  const whileFlying = flown.length > 0 && (own.length > 0 || shareOf === 'flight');
  const windows = whileFlying ? flown : [[firstS, firstS + cycleDays * DAY_S] as [number, number]];
  const perCycleS = lengthS(windows);

  const flightMs = clock && locator.flightOf(clock).clock.startMs;
  const fromMs =
    start === undefined ? (flightMs ?? maxOf(epochsMs, (ms) => ms, epochsMs[0] ?? J2000_MS)) : parseTime(start);
  const startMs = flightMs === undefined ? fromMs : flightMs + DAY_MS * Math.ceil((fromMs - flightMs) / DAY_MS);
  const anyHour = clock !== undefined && flightMs === undefined;

  const usualDays = epochsMs.length > 0 ? USUAL_DAYS.elements : USUAL_DAYS.circular;
  const mostCycles = Math.ceil(
    (days ?? (epochsMs.length > 0 || sampling === 'snapshots' ? usualDays : LIMITS.days)) / cycleDays,
  );
  const mostEver = Math.floor(LIMITS.days / cycleDays);
  let cycles = 1;
  if (dated && (days !== undefined || sampling === 'snapshots')) cycles = clock ? mostCycles : (days ?? usualDays);
  else if (dated) {
    // The members of a constellation each add their own time.
    const wanted = (trials * TRIAL_S) / perCycleS;
    cycles = Math.max(wanted / reception.victims.length, Math.min(wanted, clock ? BLOCKS.usual : 1));
    if (clock) cycles = Math.min(Math.ceil(cycles), anyHour || asked !== undefined ? mostEver : mostCycles);
  }
  const dates = !clock ? Infinity : anyHour ? mostCycles : Math.max(mostCycles, cycles);
  const timeline = new Timeline({
    windows,
    cycleDays,
    startMs,
    anyHour,
    dates,
    coveredS: cycles * perCycleS,
    seed: options.seed,
  });
  const endMs = startMs + DAY_MS * cycleDays * Math.min(cycles, dates);
  return {
    timeline,
    trials:
      sampling === 'snapshots'
        ? trials
        : Math.max(1, Math.round((cycles * perCycleS * reception.victims.length) / TRIAL_S)),
    exact: sampling === 'steps' && !dated,
    flyingShare: flown.length > 0 ? lengthS(flown) / (cycleDays * DAY_S) : undefined,
    dilution:
      whileFlying && own.length === 0 && clock
        ? perCycleS /
          minOf(ownFlights(reception, reception.movers), (track) => lengthS(airborneSpans(locator, [track], clock)))
        : 1,
    whileFlying,
    dated,
    daysFromEpoch: maxOf(epochsMs, (ms) => Math.max(Math.abs(startMs - ms), Math.abs(endMs - ms)) / DAY_MS, 0),
  };
}

/** Refuses a run that would take hours, before any of it is done. */
export function checkSize(reception: Reception, { timeline, trials }: Schedule): void {
  const { path, request } = reception.plan;
  const victim = named(reception.radio.platform);
  const lengthField = reception.sampling === 'steps' && request.days !== undefined ? 'days' : 'trials';
  const refuse = (code: 'statistics.too-long' | 'statistics.too-many-draws', size: number, limit: number): void => {
    if (size > limit) throw new InputError(say(code, { victim, size: Math.ceil(size), limit }), [...path, lengthField]);
  };
  const { length } = reception.interferers;
  if (reception.sampling === 'steps') {
    refuse(
      'statistics.too-long',
      (length * reception.victims.length * timeline.terms.coveredS) / 3600,
      LIMITS.pairHours,
    );
    return;
  }
  const drawn = reception.deployments.map(({ population }) => population).filter(needsStations);
  const fixed = drawn.find(({ terms, stations }) => terms.network === 'fixed' && stations > LIMITS.fixedNetwork);
  if (fixed) {
    const values = {
      deployment: named(fixed.participant),
      count: Math.round(fixed.stations),
      limit: LIMITS.fixedNetwork,
    };
    throw new InputError(say('statistics.network-too-large', values), [...fixed.participant.path, 'network']);
  }
  const active = sumOf(drawn, ({ stations, terms }) => (stations * terms.activePercent) / 100);
  refuse('statistics.too-many-draws', trials * (length + active), LIMITS.stationDraws);
}

/** Refuses all the members of a constellation that do not last the run, where stepping would meet them one by one. */
export function checkLifetimes({ meetings: { sharing }, movers }: Reception, { timeline }: Schedule): void {
  for (const participant of new Set(movers.map(({ radio }) => radio.platform))) {
    if (participant.kind !== 'satellite') continue;
    const { orbit, stated } = sharing.spacecraftOf(participant);
    const last = orbit.sets && timeline.spans(0, timeline.terms.coveredS).at(-1);
    if (!last) continue;
    const { timeMs } = timeline.momentAt(last.cycle, last.toS);
    const lost = membersOf(orbit).filter((member) => !orbit.sets?.stateAt(timeMs, member));
    if (lost.length < 2) continue;
    const sets = setsOf(stated);
    const names = allOf(
      lost.map((member) => memberTitle(sets, member)),
      MOST_NAMED,
    );
    const values = { constellation: named(participant), count: lost.length, names, time: moment(isoTime(timeMs)) };
    throw new InputError(say('statistics.members-lost', values), [...participant.path, 'orbit']);
  }
}

export function placesFor(trials: number): number {
  return Math.max(Math.ceil(trials / SHARED_PLACES.trials), Math.min(trials, SHARED_PLACES.fewest));
}

/** They depend on the study alone, and so does the result. */
export function piecesOf(
  reception: Reception,
  { timeline, trials, exact }: Schedule,
): Omit<Piece, 'receiver' | 'separationKm'>[] {
  const cut = (from: number, to: number, count: number): [number, number][] =>
    Array.from({ length: count }, (_, i) => [from + ((to - from) * i) / count, from + ((to - from) * (i + 1)) / count]);
  if (reception.sampling === 'snapshots') {
    const count = reception.sharesPlaces
      ? placesFor(trials)
      : clamp(Math.ceil(trials / PIECE.trials), Math.min(trials, PIECE.fewest), PIECE.most);
    return cut(0, trials, count).map(([from, to], block) => ({
      block,
      from: Math.round(from),
      to: Math.round(to),
      members: [0, 0],
    }));
  }
  const { cycles, perCycleS, terms } = timeline;
  const members = cut(0, reception.victims.length, Math.ceil(reception.victims.length / PIECE.members)).map(
    (ends) => ends.map(Math.round) as [number, number],
  );
  if (!reception.moves) return [{ block: 0, from: 0, to: 1, members: [0, reception.victims.length] }];
  // Where there are enough of them, a block is so many whole days.
  const blocks =
    !exact && cycles >= BLOCKS.least && Number.isInteger(cycles)
      ? cut(0, cycles, Math.min(cycles, BLOCKS.most)).map((ends) => ends.map((cycle) => Math.round(cycle) * perCycleS))
      : cut(0, terms.coveredS, BLOCKS.usual);
  return blocks.flatMap(([fromS, toS], block) =>
    cut(fromS, toS, clamp(Math.ceil((toS - fromS) / PIECE.seconds), 1, PIECE.most / blocks.length) | 0).flatMap(
      ([from, to]) => members.map((some) => ({ block, from, to, members: some })),
    ),
  );
}
