import { ratioOf } from '../../../common/decibels.ts';
import { Backtracker, type Outcome } from './backtrack.ts';
import { type Constraint, domainsOf, isSum, type Problem } from './problem.ts';

/** The share of the steps that one trial may take. */
const TRIAL_SHARE = 0.1;
const MISS_DB = { most: 512, within: 0.02 };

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
  if (!constraints.some(isSum)) return { links, constraints, minimal };

  let [lowDb, highDb] = [0, MISS_DB.most];
  while (highDb - lowDb > MISS_DB.within) {
    const reliefDb = (lowDb + highDb) / 2;
    const relieved = constraints.map((each) =>
      isSum(each) ? { ...each, limit: each.limit * ratioOf(reliefDb) } : each,
    );
    const { found, settled } = attempt(links, relieved);
    minimal &&= settled;
    if (found) highDb = reliefDb;
    else lowDb = reliefDb;
  }
  return { links, constraints, missDb: highDb < MISS_DB.most ? highDb : undefined, minimal };
}
