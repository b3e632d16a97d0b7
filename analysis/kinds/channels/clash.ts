import { ratioOf } from '../../../common/decibels.ts';
import { lastTrue } from '../../../radio/search.ts';
import { Backtracker, type Outcome } from './backtrack.ts';
import { type Constraint, domainsOf, isSum, type Problem } from './problem.ts';
import { evenPlan } from './search.ts';

/** The share of the steps that one trial may take. */
const TRIAL_SHARE = 0.1;
const CLASH_WITHIN_DB = 0.02;
const NEAREST = { share: 0.01, withinDb: 0.25 };
const MOST_RELIEF_DB = 256;

/** Links and constraints that cannot hold together, even with all other links silent. */
export interface Clash<Kind extends Constraint = Constraint> {
  links: number[];
  constraints: Kind[];
  /** Its sums would have to allow this much more. Undefined if it has none, and so no level would help. */
  missDb?: number;
  /** Without any one link or constraint there is a plan, and the miss is the least. False if the steps ran out. */
  minimal: boolean;
}

/** The clash of a problem that has no plan. Whatever can be left out with there still being none is left out. */
export function clashOf<Kind extends Constraint>(problem: Problem<Kind>, steps: number): Clash<Kind> {
  const { channels } = problem;
  const backtracker = new Backtracker(channels, steps);
  const attempt = (links: number[], constraints: Constraint[]): Outcome => {
    const domains = domainsOf({ channels, constraints }).filter(({ channel }) =>
      links.includes(channels[channel].link),
    );
    return backtracker.search(constraints, domains, { any: true, steps: TRIAL_SHARE * steps });
  };
  let minimal = true;
  /** Blocks are tried before their halves, since a register has thousands of receivers and a clash has few. */
  const needed = <Item>(items: Item[], attemptWith: (kept: Item[]) => Outcome): Item[] => {
    let kept = items;
    const drop = (block: Item[]): void => {
      const dropped = new Set(block);
      const rest = kept.filter((item) => !dropped.has(item));
      const { found, settled } = attemptWith(rest);
      if (settled && !found) kept = rest;
      else if (block.length <= 1) minimal &&= settled;
      else for (const half of [block.slice(block.length >> 1), block.slice(0, block.length >> 1)]) drop(half);
    };
    drop(items);
    return kept;
  };

  const links = needed([...new Set(channels.map(({ link }) => link))], (kept) => attempt(kept, problem.constraints));
  const constraints = needed(problem.constraints, (kept) => attempt(links, kept));
  const missDb = leastReliefDb(constraints, CLASH_WITHIN_DB, (relieved) => {
    const { found, settled } = attempt(links, relieved);
    minimal &&= settled;
    return found !== undefined;
  });
  return { links, constraints, missDb, minimal };
}

/** Where a search is not settled: by how much the nearest plan that a quick look finds exceeds its limits. */
export function nearestMissDb({ channels, constraints }: Problem, steps: number): number | undefined {
  const backtracker = new Backtracker(channels, steps);
  return leastReliefDb(
    constraints,
    NEAREST.withinDb,
    (relieved) => evenPlan({ channels, constraints: relieved }, backtracker, NEAREST.share * steps) !== undefined,
  );
}

/** The least rise of all limits with which there is a plan; undefined if none is enough. */
function leastReliefDb(
  constraints: Constraint[],
  withinDb: number,
  hasPlan: (relieved: Constraint[]) => boolean,
): number | undefined {
  const relieved = (reliefDb: number): Constraint[] =>
    constraints.map((each) => (isSum(each) ? { ...each, limit: each.limit * ratioOf(reliefDb) } : each));
  if (!hasPlan(relieved(MOST_RELIEF_DB))) return undefined;
  return lastTrue((reliefDb) => hasPlan(relieved(reliefDb)), MOST_RELIEF_DB, 0, withinDb);
}
