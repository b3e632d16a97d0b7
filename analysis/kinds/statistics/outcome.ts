/** What the pieces of one receiver's run add up to. */
import { groupBy } from '../../../common/lists.ts';
import { greatestBy, leastBy, maxOf, sumOf } from '../../../common/numbers.ts';
import type { Criterion } from '../../../radio/types.ts';
import { Distribution, type Exceeded, type Sampling, worthNeeded } from './distribution.ts';
import type { Reception } from './reception.ts';
import { placesFor, type Schedule } from './schedule.ts';
import { extend } from './steps.ts';
import type { Event, Totals, Worst } from './tally.ts';

export type Verdict = 'passes' | 'may fail' | 'fails';
const GRAVITY: Verdict[] = ['passes', 'may fail', 'fails'];

/** Halving every step moves a level by less than this. */
const STEPS_DB = 0.1;

export interface Judged extends Exceeded {
  criterion: Criterion;
  verdict: Verdict;
  /** The share of the time for which the criterion's level is exceeded. */
  shareOver: number;
  /** Of a `may fail`. Infinity where the level lies too near to the criterion for any run. */
  trialsNeeded?: number;
  /** Where time is stepped through and something moves. */
  events?: { count: number; longestS: number };
}

export interface Run {
  reception: Reception;
  schedule: Schedule;
}

export interface Outcome extends Run {
  /** Below 1 while the run goes on. */
  doneShare: number;
  distribution: Distribution;
  meanDb: number;
  /** The share of the covered time that counts. */
  countedShare: number;
  /** Of the mean, the greatest first. */
  shares: { id: string; share: number }[];
  worst: Worst | undefined;
  judged: Judged[];
  /** The criterion that decides. */
  binding: Judged;
  /** The least at which it passes; null if there is none. */
  separationKm?: number | null;
}

/** Lower is worse: by the verdict, and then by the margin. */
export function standingOf({ verdict, criterion, inrDb }: Judged): number {
  return Math.min(criterion.inrDb - inrDb, 1e3) - 1e4 * GRAVITY.indexOf(verdict);
}

function samplingOf({ reception, schedule: { exact, trials } }: Run, doneShare: number): Sampling {
  if (reception.isAlone) return { independent: 'exact', trials };
  if (reception.sharesPlaces) return { independent: 'blocks', trials, most: placesFor(trials) * doneShare };
  if (reception.sampling === 'snapshots') return { independent: 'trials', trials };
  const [{ radio, motion, counted }] = reception.victims;
  const followsOrbit = motion !== 'none' && (radio.platform.kind === 'satellite' || counted === 'contact');
  const sources = new Set(reception.interferers.map(({ mover }) => mover.radio.platform)).size;
  const steady = reception.weather.nodes.length > 1 || (sources > 1 && !followsOrbit);
  return {
    independent: exact ? 'exact' : 'blocks',
    trials: trials * doneShare,
    steady,
    stepsDb: reception.moves ? STEPS_DB : 0,
  };
}

function eventsOf(all: Event[]): Judged['events'] {
  const events: Event[] = [];
  for (const event of all.toSorted((a, b) => a[0] - b[0] || a[1] - b[1])) extend(events, [...event]);
  return { count: events.length, longestS: maxOf(events, ([, fromS, toS]) => toS - fromS, 0) };
}

function roundedUp(count: number): number {
  const unit = 10 ** Math.max(0, Math.floor(Math.log10(count)) - 1);
  return Number.isFinite(count) ? unit * Math.ceil(count / unit) : count;
}

function judge(distribution: Distribution, criterion: Criterion, { reception, schedule }: Run): Judged {
  const exceeded = distribution.exceeded(criterion.timePercent);
  const shareOver = distribution.shareAbove(criterion.inrDb) || 0;
  const judged = { ...exceeded, criterion, shareOver };
  if (exceeded.highDb <= criterion.inrDb) return { ...judged, verdict: 'passes' };
  if (exceeded.lowDb > criterion.inrDb) return { ...judged, verdict: 'fails' };
  if (exceeded.worth === 0) return { ...judged, verdict: 'may fail' };
  const isTooNear =
    schedule.exact || (reception.sampling === 'steps' && Math.abs(exceeded.inrDb - criterion.inrDb) <= STEPS_DB);
  // Until there is an upper bound, a single event may make up the level, and what the run is worth cannot be trusted.
  const worth = exceeded.highDb === Infinity ? Math.min(exceeded.worth, schedule.trials) : exceeded.worth;
  const times = Math.max(worthNeeded(shareOver, criterion.timePercent / 100) / worth, 1.5);
  return { ...judged, verdict: 'may fail', trialsNeeded: isTooNear ? Infinity : roundedUp(times * schedule.trials) };
}

export function outcomeOf(run: Run, { tallies, blocks }: Totals, doneShare = 1): Outcome {
  const { reception } = run;
  const nothing = { levelsDb: Float64Array.of(-Infinity), weights: Float64Array.of(1) };
  const distribution = new Distribution(
    reception.isAlone ? [[nothing]] : [...blocks.values()],
    samplingOf(run, doneShare),
  );
  const byId = groupBy(
    tallies.flatMap(({ powers }) => [...powers]),
    ([id]) => id,
  );
  const powers = [...byId]
    .map(([id, own]) => ({ id, power: sumOf(own, ([, power]) => power) }))
    .filter(({ power }) => power > 0);
  const allPower = sumOf(powers, ({ power }) => power);
  const worsts = tallies.flatMap(({ worst }) => worst ?? []);
  const hasEvents = reception.sampling === 'steps' && reception.moves && !reception.isAlone;
  const judged = reception.receiver.criteria.map((criterion, c) => ({
    ...judge(distribution, criterion, run),
    ...(hasEvents && { events: eventsOf(tallies.flatMap(({ events }) => events[c])) }),
  }));
  return {
    reception,
    schedule: run.schedule,
    doneShare,
    distribution,
    meanDb: 10 * Math.log10(sumOf(tallies, ({ power }) => power) / distribution.weight || 0),
    countedShare: reception.isAlone ? 1 : distribution.weight / sumOf(tallies, ({ looked }) => looked) || 0,
    shares: powers.map(({ id, power }) => ({ id, share: power / allPower })).sort((a, b) => b.share - a.share),
    worst: worsts.length > 0 ? greatestBy(worsts, ({ inrDb }) => inrDb) : undefined,
    judged,
    binding: leastBy(judged, standingOf),
  };
}
