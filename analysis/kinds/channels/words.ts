/** What people are told of a plan, a clash and their parts. */
import { greatestBy, round } from '../../../common/numbers.ts';
import type { Phrase, Quantity, Value } from '../../../messages/values.ts';
import { allOf, db, ghz, quantity, say, sentences } from '../../../messages/values.ts';
import type { Proposal } from '../../../study/results/proposal.ts';
import { named } from '../../scene/platform.ts';
import type { Candidate, PlannedChannel } from './candidates.ts';
import type { Clash } from './clash.ts';
import type { Demand, Model } from './model.ts';
import { isSum, type Plan } from './problem.ts';
import type { Solution } from './solve.ts';

const MOST_NAMED = 4;

export function mhz(widthMHz: number): Quantity {
  return quantity(round(widthMHz, 3), 'MHz');
}

/** One channel of a link, as it is and as a plan has it. */
export interface Move {
  channel: number;
  way: PlannedChannel['way'];
  from: Candidate;
  to: Candidate;
}

export function movesOf({ channels }: Model, plan: Plan, link: number): Move[] {
  return channels.flatMap(({ link: own, way, options, present }, channel) =>
    own === link ? [{ channel, way, from: options[present], to: options[plan[channel]] }] : [],
  );
}

export function isChanged(model: Model, plan: Plan, link: number): boolean {
  return model.split[link] || movesOf(model, plan, link).some(({ from, to }) => from !== to);
}

/** The same power in a narrower channel. The mask keeps its shape, so the density follows the width. */
export function densityRiseDb(moves: Move[]): number {
  return Math.max(0, ...moves.map(({ from, to }) => 10 * Math.log10(from.bandwidthMHz / to.bandwidthMHz)));
}

export function channelWords({ centreGHz, bandwidthMHz }: Candidate): Phrase {
  return say('channels.channel', { centre: ghz(centreGHz), width: mhz(bandwidthMHz) });
}

export function demandWords({ links, channels }: Model, demand: Demand): Phrase {
  const channel = demand.channel === undefined ? undefined : channels[demand.channel];
  const of = channel && { way: channel.way, aircraft: named(links[channel.link].aircraft) };
  if (!isSum(demand)) return say('channels.must', { way: '', aircraft: '', ...of, demand: demand.demand });
  const victim = named(demand.victim);
  return of ? say('channels.own-criterion', { ...of, victim }) : say('channels.known-criterion', { victim });
}

export function linkWords(model: Model, plan: Plan, link: number, changed: boolean): Phrase {
  const moves = movesOf(model, plan, link);
  const channels = moves.map(({ way, to }) => say('channels.way-on', { way, channel: channelWords(to) }));
  const values = { aircraft: named(model.links[link].aircraft), channels: allOf(channels) };
  return say(changed ? 'channels.link-takes' : 'channels.link-keeps', values);
}

function costOf(model: Model, plan: Plan): Phrase {
  const losses = new Map<string, { aircraft: Value[]; lost: Value }>();
  const all = model.links.map((_, link) => movesOf(model, plan, link));
  for (const [link, moves] of all.entries()) {
    const lost = moves
      .filter(({ from, to }) => to.bandwidthMHz < from.bandwidthMHz)
      .map(({ way, from, to }) =>
        say('channels.way-loses', { way, lost: mhz(from.bandwidthMHz - to.bandwidthMHz), of: mhz(from.bandwidthMHz) }),
      );
    if (lost.length === 0) continue;
    const alike = losses.get(JSON.stringify(lost)) ?? { aircraft: [], lost: allOf(lost) };
    alike.aircraft.push(named(model.links[link].aircraft));
    losses.set(JSON.stringify(lost), alike);
  }
  if (losses.size === 0) return say('channels.costs-nothing');
  const each = [...losses.values()].map(({ aircraft, lost }) =>
    say('channels.loses', { aircraft: allOf(aircraft), count: aircraft.length, lost }),
  );
  return say('channels.costs', { losses: sentences(...each), rise: db(densityRiseDb(all.flat()), 1) });
}

export function changedLinks(model: Model, plan: Plan): number {
  return model.links.filter((_, link) => isChanged(model, plan, link)).length;
}

export function proposalsOf(solution: Solution): Proposal<Phrase>[] {
  if (solution.outcome !== 'plan') return [];
  const { model, plan, edits } = solution;
  const title = say('channels.retune', { count: changedLinks(model, plan) });
  const conditions = model.links.map((_, link) => linkWords(model, plan, link, isChanged(model, plan, link)));
  return [{ title, conditions, cost: costOf(model, plan), edits }];
}

/** The gravest fault of the present plan. */
function faultOf({ model: { breaches }, before: { shortfalls } }: Solution): Value {
  if (shortfalls.length > 0) {
    const { victim, excessDb } = greatestBy(shortfalls, (shortfall) => shortfall.excessDb);
    return say('channels.now-over', { victim: named(victim), excess: db(excessDb, 1) });
  }
  const [breach] = breaches;
  return breach ? say('channels.must', { ...breach, aircraft: named(breach.aircraft) }) : '';
}

function clashWords(model: Model, { links, constraints, missDb }: Clash<Demand>): Value {
  const aircraft = allOf(
    links.map((link) => named(model.links[link].aircraft)),
    MOST_NAMED,
  );
  const demands = constraints.slice(0, MOST_NAMED).map((demand) => demandWords(model, demand));
  return sentences(
    say('channels.verdict-clash', { aircraft, count: links.length }),
    ...demands,
    constraints.length > MOST_NAMED ? say('channels.more-demands', { count: constraints.length - MOST_NAMED }) : '',
    missDb === undefined ? '' : say('channels.misses-by', { miss: db(missDb, 1) }),
  );
}

export function verdictOf(solution: Solution): Value {
  const { model } = solution;
  const links = model.links.length;
  switch (solution.outcome) {
    case 'clear':
      return say('channels.verdict-clear', { links });
    case 'plan':
      return sentences(
        faultOf(solution),
        say('channels.verdict-plan', { changed: changedLinks(model, solution.plan), links }),
      );
    case 'clash':
      return clashWords(model, solution.clash);
    case 'not settled': {
      const { nearestMissDb: missDb } = solution;
      const nearest = missDb === undefined ? '' : say('channels.nearest-miss', { miss: db(missDb, 1) });
      return sentences(faultOf(solution), say('channels.verdict-unsettled'), nearest);
    }
  }
}
