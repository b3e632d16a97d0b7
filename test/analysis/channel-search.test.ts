// The search for a channel plan, against the enumeration of every plan.
import { expect, test } from 'vitest';
import { clashOf, nearestMissDb } from '../../analysis/kinds/channels/clash.ts';
import { bestPlan } from '../../analysis/kinds/channels/search.ts';
import { seeded } from '../support/analysis.ts';

const AMPLE_STEPS = 1e8;

/** Up to three links of one or two channels, with random costs, bars and sums. */
function randomProblem(seed) {
  const random = seeded(seed);
  const below = (count) => Math.floor(count * random());
  const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
  const channels = times(1 + below(3), (link) => link).flatMap((link) => {
    const widths = 1 + below(2);
    return times(1 + below(2), () => {
      const centres = 1 + below(3);
      const option = (i) => ({ width: Math.floor(i / centres), cost: random() < 0.05 ? Infinity : below(20) });
      return { link, options: times(widths * centres, option) };
    });
  });
  const bars = times(below(4), () => below(channels.length)).map((channel) => ({
    channel,
    barred: channels[channel].options.map(() => random() < 0.3),
  }));
  const strength = 3 * random();
  const sums = [...channels.keys(), ...times(below(3), () => undefined)].map((channel) => {
    const owns = channel === undefined ? 1 : channels[channel].options.length;
    const fixed = times(owns, () => 0.3 * random());
    const shares = times(owns, () => channels.map(({ options }) => options.map(() => strength * random() ** 3)));
    return { channel, limit: 1, fixed: (own) => fixed[own], share: (own, from, option) => shares[own][from][option] };
  });
  return { channels, constraints: [...bars, ...sums] };
}

/** Every plan for some links that keeps to the bars, with its cost and its greatest load. Other channels are null. */
function everyPlan({ channels, constraints }, links = channels.map(({ link }) => link)) {
  let plans = [[]];
  for (const { link, options } of channels)
    plans = plans.flatMap((plan) => (links.includes(link) ? [...options.keys()] : [null]).map((i) => [...plan, i]));
  return plans.flatMap((plan) => {
    const taken = plan.flatMap((i, c) => (i === null ? [] : [{ ...channels[c].options[i], link: channels[c].link }]));
    const cost = taken.reduce((sum, option) => sum + option.cost, 0);
    if (cost === Infinity || taken.some((a) => taken.some((b) => a.link === b.link && a.width !== b.width))) return [];
    let load = 0;
    for (const { channel, barred, fixed, share } of constraints) {
      const own = channel === undefined ? 0 : plan[channel];
      if (own === null) continue;
      if (barred?.[own]) return [];
      if (barred) continue;
      const shares = plan.map((i, from) => (i === null || from === channel ? 0 : share(own, from, i)));
      load = Math.max(load, fixed(own) + shares.reduce((a, b) => a + b));
    }
    return [{ plan, cost, load }];
  });
}

const feasible = (problem, links) => everyPlan(problem, links).filter(({ load }) => load <= 1);
const least = (values) => values.reduce((a, b) => Math.min(a, b), Infinity);
const CASES = Array.from({ length: 600 }, (_, i) => randomProblem(i + 1)).map((problem) => ({
  problem,
  plans: feasible(problem),
}));
const [POSSIBLE, IMPOSSIBLE] = [true, false].map((wanted) => CASES.filter(({ plans }) => plans.length > 0 === wanted));

test('the search finds the cheapest of all plans', () => {
  expect(POSSIBLE.length).toBeGreaterThan(200);
  for (const { problem, plans } of POSSIBLE) {
    const { found, settled } = bestPlan(problem, AMPLE_STEPS);
    expect([settled, found.cost]).toEqual([true, least(plans.map(({ cost }) => cost))]);
    expect(plans.find(({ plan }) => `${plan}` === `${found.plan}`).cost).toBe(found.cost);
  }
});

test('where no plan exists, the clash has none either, needs all of its parts, and misses by the least excess', () => {
  expect(IMPOSSIBLE.length).toBeGreaterThan(100);
  for (const { problem } of IMPOSSIBLE) {
    const outcome = bestPlan(problem, AMPLE_STEPS);
    expect([outcome.settled, outcome.found]).toEqual([true, undefined]);
    const { links, constraints, missDb, minimal } = clashOf(problem, AMPLE_STEPS);
    const clash = { ...problem, constraints };
    const without = (items, item) => items.filter((other) => other !== item);
    expect([minimal, feasible(clash, links)]).toEqual([true, []]);
    for (const link of links) expect(feasible(clash, without(links, link))).not.toEqual([]);
    for (const one of constraints)
      expect(feasible({ ...problem, constraints: without(constraints, one) }, links)).not.toEqual([]);
    const leastDb = 10 * Math.log10(least(everyPlan(clash, links).map(({ load }) => load)));
    if (leastDb === Infinity) expect(missDb).toBeUndefined();
    else expect(Math.abs(missDb - leastDb)).toBeLessThanOrEqual(0.02);
  }
});

test('a search that runs out of steps never calls a possible problem impossible, nor a worse plan the best', () => {
  let unsettled = 0;
  for (const { problem, plans } of POSSIBLE) {
    for (const steps of [0, 100, 1000]) {
      const { found, settled } = bestPlan(problem, steps);
      if (found) expect(plans.map(({ plan }) => `${plan}`)).toContain(`${found.plan}`);
      if (settled) expect(found.cost).toBe(least(plans.map(({ cost }) => cost)));
      else unsettled++;
    }
  }
  expect(unsettled).toBeGreaterThan(200);
});

test('twelve links on eleven centres are not settled, and the nearest plan shares one centre', () => {
  const options = Array.from({ length: 11 }, () => ({ width: 0, cost: 0 }));
  const channels = Array.from({ length: 12 }, (_, link) => ({ link, options }));
  const share = (own, _from, option) => (own === option ? 10 : 0);
  const problem = {
    channels,
    constraints: channels.map((_, channel) => ({ channel, limit: 1, fixed: () => 0, share })),
  };
  expect(bestPlan(problem, 1e6)).toEqual({ found: undefined, settled: false });
  const missDb = nearestMissDb(problem, 1e7);
  expect(missDb).toBeGreaterThanOrEqual(10);
  expect(missDb).toBeLessThanOrEqual(10.25);
});
