import { maxOf, minOf } from '../../../common/numbers.ts';
import { Backtracker, type Found, type Outcome } from './backtrack.ts';
import { type Domain, domainsOf, type Problem } from './problem.ts';

/** The share of the steps that each quick search may take, and that all of them may. */
const QUICK = { each: 0.01, all: 0.7 };

/**
 * The cheapest plan, within a budget of steps. The last search tries everything, so a settled outcome is exact. The
 * quick ones before it give it a low bound, and leave a good plan in hand should it not finish.
 */
export function bestPlan(problem: Problem, steps: number): Outcome {
  const { channels, constraints } = problem;
  const backtracker = new Backtracker(channels, steps);
  const domains = domainsOf(problem);
  if (domains.some(({ options }) => options.length === 0)) return { settled: true };
  const links = [...new Set(channels.map(({ link }) => link))];
  const widthOf = (channel: number, option: number): number => channels[channel].options[option].width;
  let best: Found | undefined;

  const improve = (some: Domain[], any = false): boolean => {
    if (backtracker.stepsLeft < (1 - QUICK.all) * steps) return false;
    const { found } = backtracker.search(constraints, some, { under: best?.cost, any, steps: QUICK.each * steps });
    best = found ?? best;
    return found !== undefined;
  };
  /** Filling a band from its lower end wastes the least of it. */
  const pack = (widthFor: (domain: Domain) => number): boolean =>
    improve(
      domains.map((domain) => {
        const [{ channel, options }, width] = [domain, widthFor(domain)];
        return { channel, options: options.filter((i) => widthOf(channel, i) === width).sort((a, b) => a - b) };
      }),
      true,
    );
  const heldWidth = (channel: number): number => widthOf(channel, best?.plan[channel] ?? 0);
  /** Some channels are chosen afresh, and the others stay. */
  const replan = (isFree: (channel: number) => boolean): boolean =>
    improve(
      domains.map(({ channel, options }) => ({
        channel,
        options: isFree(channel) || !best ? options : [best.plan[channel]],
      })),
    );

  // All links are narrowed alike until they fit. Then each is widened again as far as it can be.
  const ranges = domains.map(({ channel, options }) =>
    [minOf, maxOf].map((of) => of(options, (i) => widthOf(channel, i))),
  );
  const widthNear = (width: number, { channel }: Domain): number => {
    const own = ranges.filter((_, other) => channels[other].link === channels[channel].link);
    return Math.min(Math.max(width, ...own.map(([widest]) => widest)), ...own.map(([, narrowest]) => narrowest));
  };
  for (let width = 0; !best && width <= maxOf(ranges, ([, narrowest]) => narrowest); width++)
    pack((domain) => widthNear(width, domain));
  for (let growing = best ? links : []; growing.length > 0; )
    growing = growing.filter((link) =>
      pack(({ channel }) => heldWidth(channel) - Number(channels[channel].link === link)),
    );

  const pairs = links.flatMap((link, i) => links.slice(i).map((other) => [link, other]));
  for (let improved = best !== undefined; improved; )
    improved = pairs.filter((pair) => replan((channel) => pair.includes(channels[channel].link))).length > 0;

  const { found = best, settled } = backtracker.search(constraints, domains, { under: best?.cost });
  return { found, settled };
}
