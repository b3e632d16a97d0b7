import { maxOf, minOf } from '../../../common/numbers.ts';
import { Backtracker, type Found, type Outcome } from './backtrack.ts';
import { type Domain, domainsOf, type Problem } from './problem.ts';

/** The shares of the steps that each quick search may take, a first free one, and all of them together. */
const QUICK = { each: 0.015, free: 0.2, all: 0.7 };

/** Each channel at one width and from the lowest centre up, since filling a band from one end wastes the least of it. */
function packed({ channels }: Problem, domains: Domain[], widthOf: (channel: number) => number): Domain[] {
  return domains.map(({ channel, options }) => {
    const width = widthOf(channel);
    return {
      channel,
      options: options.filter((i) => channels[channel].options[i].width === width).sort((a, b) => a - b),
    };
  });
}

/** A plan with all links narrowed alike, as far as each has the width, and no more than they must be. */
export function evenPlan(problem: Problem, backtracker: Backtracker, stepsEach: number): Found | undefined {
  const { channels, constraints } = problem;
  const domains = domainsOf(problem);
  const widths = domains.map(({ channel, options }) => new Set(options.map((i) => channels[channel].options[i].width)));
  const shared = channels.map(({ link }, channel) =>
    [...widths[channel]].filter((width) => channels.every((other, i) => other.link !== link || widths[i].has(width))),
  );
  const narrowest = shared.map((own) => maxOf(own, (width) => width));
  for (let wanted = 0; wanted <= maxOf(narrowest, (width) => width); wanted++) {
    const nearest = (channel: number): number =>
      minOf(shared[channel], (width) => (width < wanted ? Infinity : width), narrowest[channel]);
    const { found } = backtracker.search(constraints, packed(problem, domains, nearest), {
      any: true,
      steps: stepsEach,
    });
    if (found) return found;
  }
  return undefined;
}

/**
 * The cheapest plan, within a budget of steps. The last search tries everything, so a settled outcome is exact. The
 * quick ones before it give it a low bound, and leave a good plan in hand should it not finish.
 */
export function bestPlan(problem: Problem, steps: number): Outcome {
  const { channels, constraints } = problem;
  const backtracker = new Backtracker(channels, steps);
  const domains = domainsOf(problem);
  const even = evenPlan(problem, backtracker, QUICK.each * steps);
  const first = even
    ? { found: even, settled: true }
    : backtracker.search(constraints, domains, { any: true, steps: QUICK.free * steps });
  if (!first.found) return first.settled ? first : backtracker.search(constraints, domains);

  let best = first.found;
  const improve = (some: Domain[], any = false): boolean => {
    if (backtracker.stepsLeft < (1 - QUICK.all) * steps) return false;
    const { found } = backtracker.search(constraints, some, { under: best.cost, any, steps: QUICK.each * steps });
    best = found ?? best;
    return found !== undefined;
  };
  const widen = (link: number): boolean => {
    const widthOf = (channel: number): number =>
      channels[channel].options[best.plan[channel]].width - Number(channels[channel].link === link);
    return improve(packed(problem, domains, widthOf), true);
  };
  const replan = (some: number[]): boolean =>
    improve(
      domains.map(({ channel, options }) => ({
        channel,
        options: some.includes(channels[channel].link) ? options : [best.plan[channel]],
      })),
    );

  const links = [...new Set(channels.map(({ link }) => link))];
  for (let growing = links; growing.length > 0; ) growing = growing.filter(widen);
  const pairs = links.flatMap((link, i) => links.slice(i).map((other) => [link, other]));
  for (let improved = true; improved; ) improved = pairs.filter(replan).length > 0;

  const { found = best, settled } = backtracker.search(constraints, domains, { under: best.cost });
  return { found, settled };
}
