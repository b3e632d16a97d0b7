import { ratioOf } from '../../../common/decibels.ts';
import { maxOf } from '../../../common/numbers.ts';
import { withEdits } from '../../../study/edits/apply.ts';
import type { EntryEdit } from '../../../study/results/proposal.ts';
import type { Context } from '../../context.ts';
import { type Clash, clashOf, nearestMissDb } from './clash.ts';
import { type Confirmation, confirm, sumsAt } from './confirm.ts';
import { CENTRE_FIELDS, type ChannelsRequest } from './mission.ts';
import { type Demand, type Model, modelOf } from './model.ts';
import { excessDb, type Plan } from './problem.ts';
import { mergedEdits } from './release.ts';
import { bestPlan } from './search.ts';

/** A second or two of work. It is a count and not a time, so that a result does not depend on the machine. */
export const SEARCH_STEPS = 20_000_000;
const MOST_SEARCHES = 6;
const FIRST_GUARD_DB = 0.02;

export type Answer =
  | { outcome: 'clear' }
  | { outcome: 'not settled'; nearestMissDb?: number }
  /** `best`: the search finished, so no plan is better. */
  | { outcome: 'plan'; plan: Plan; edits: EntryEdit[]; after: Confirmation; best: boolean }
  | { outcome: 'clash'; clash: Clash<Demand> };

export type Solution = Answer & { model: Model; present: Plan; before: Confirmation };

function editsOf({ links, channels, releases }: Model, plan: Plan): EntryEdit[] {
  const changes = channels.flatMap(({ link, way, options, present }, channel) => {
    if (plan[channel] === present) return [];
    const { centreGHz, width } = options[plan[channel]];
    const { statedMHz } = links[link].widths[width];
    const change = {
      ...(centreGHz !== options[present].centreGHz && { [CENTRE_FIELDS[way]]: centreGHz }),
      ...(statedMHz !== undefined && { bandwidthMHz: statedMHz }),
    };
    return [{ id: links[link].aircraft.id, change }];
  });
  return mergedEdits([...releases, ...changes]);
}

/** Lowers the limits of each victim that failed, by as much as the search was wrong about it and by a guard. */
function tighten(model: Model, plan: Plan, { shortfalls }: Confirmation, guardDb: number): void {
  for (const shortfall of shortfalls) {
    const sums = sumsAt(model, shortfall.victim);
    const errorDb = shortfall.excessDb - maxOf(sums, (sum) => excessDb(sum, plan));
    for (const sum of sums) sum.limit *= ratioOf(-errorDb - guardDb);
  }
}

async function answerFor(request: ChannelsRequest, model: Model, context: Context): Promise<Answer> {
  for (let round = 0; round < MOST_SEARCHES; round++) {
    context.signal.throwIfAborted();
    const { found, settled } = bestPlan(model, SEARCH_STEPS);
    // Tightened limits have a guard in them, so they prove nothing impossible.
    if (!found && settled && round === 0) return { outcome: 'clash', clash: clashOf(model, SEARCH_STEPS) };
    if (!found) return { outcome: 'not settled', nearestMissDb: nearestMissDb(model, SEARCH_STEPS) };
    const { plan } = found;
    const edits = editsOf(model, plan);
    const after = await confirm(request, model, { study: withEdits(context.study, edits), plan }, context);
    if (after.shortfalls.length === 0) return { outcome: 'plan', plan, edits, after, best: settled };
    tighten(model, plan, after, FIRST_GUARD_DB * 2 ** round);
  }
  return { outcome: 'not settled' };
}

export async function solve(request: ChannelsRequest, context: Context): Promise<Solution> {
  const model = await modelOf(request, context);
  const present = model.channels.map((channel) => channel.present);
  const before = await confirm(request, model, { study: context.study, plan: present }, context);
  const isClear = before.shortfalls.length === 0 && model.breaches.length === 0;
  const answer: Answer = isClear ? { outcome: 'clear' } : await answerFor(request, model, context);
  return { ...answer, model, present, before };
}
