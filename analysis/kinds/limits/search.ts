import { greatestBy } from '../../../common/numbers.ts';
import type { Context } from '../../context.ts';
import { type Change, check, type Standing, type Targets, targetsIn, unmet, worstExcessDb } from './check.ts';
import type { Protection } from './request.ts';
import { GUARD_DB } from './sectors.ts';

/** How much a change leaves the source too strong, its guard included. It clears at 0 or less. */
export type Trial = (change: Change) => Promise<number>;

const MOST_WIDENINGS = 4;

function besides(all: Targets, some: Targets): Targets {
  const victims = new Set(some.victims);
  return {
    victims: all.victims.filter((victim) => !victims.has(victim)),
    triggers: all.triggers.filter((trigger) => !some.triggers.includes(trigger)),
  };
}

/**
 * Runs a search against the victims and triggers that stand in the way, and then checks its answer against all.
 * Any that the answer harms joins them, and the search starts again.
 */
export async function searchFor<Found extends { change: Change }>(
  protection: Protection,
  inTheWay: Standing[],
  context: Context,
  search: (trial: Trial) => Promise<Found | undefined>,
): Promise<Found | undefined> {
  for (let round = 0; round < MOST_WIDENINGS; round++) {
    const targets = targetsIn(inTheWay);
    let lead = greatestBy(inTheWay, ({ excessDb }) => excessDb);
    // Most trials fail, and on the same target, so the rest are only asked once that one is clear.
    const found = await search(async (change) => {
      const first = targetsIn([lead]);
      const standings = await check(protection, change, context, first);
      if (unmet(standings).length === 0)
        standings.push(...(await check(protection, change, context, besides(targets, first))));
      lead = greatestBy(standings, ({ excessDb }) => excessDb) ?? lead;
      return worstExcessDb(standings) + GUARD_DB;
    });
    if (!found) return undefined;
    const left = unmet(await check(protection, found.change, context, besides(protection, targets)));
    if (left.length === 0) return found;
    inTheWay = [...inTheWay, ...left];
  }
  return undefined;
}

/** By bisection, the whole number nearest to `fails` that `clears` leads to. Only one that was tried is given. */
export async function nearestClear(
  isClear: (steps: number) => Promise<boolean>,
  clears: number,
  fails: number,
): Promise<number> {
  while (Math.abs(fails - clears) > 1) {
    const middle = Math.floor((clears + fails) / 2);
    if (await isClear(middle)) clears = middle;
    else fails = middle;
  }
  return clears;
}
