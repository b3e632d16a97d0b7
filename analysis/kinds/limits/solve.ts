import { greatestBy } from '../../../common/numbers.ts';
import { note } from '../../../messages/notes.ts';
import { db, plain } from '../../../messages/values.ts';
import { same } from '../../../study/edits/align.ts';
import type { Context } from '../../context.ts';
import { named } from '../../scene/platform.ts';
import { check, type Standing } from './check.ts';
import { type Choice, choicesOf } from './choices.ts';
import { type Demands, demandsOn } from './demands.ts';
import { ruleOutChannels } from './own-aircraft.ts';
import type { LimitsRequest } from './request.ts';
import { type Needs, needsOf } from './sectors.ts';
import type { Ceiling } from './tasks.ts';

/** A limit moves the highest level abroad to another place, so each choice is checked and mended so many times. */
const MOST_RECHECKS = 6;
const MOST_REASSESSMENTS = 2;

interface Solution {
  demands: Demands;
  needs: Needs;
  options: Choice[];
}

async function meetTriggers(demands: Demands): Promise<Needs> {
  for (let round = 0; ; round++) {
    const needs = needsOf(demands);
    const left: Ceiling[] = [];
    for (const { change } of choicesOf(demands, needs)) left.push(...(await demands.recheck(change)));
    if (left.length === 0) return needs;
    // Each round keeps a little farther under what is left, so that a broad peak is cleared at once.
    for (const ceiling of left)
      demands.ceilings.push({ ...ceiling, mostEirpDbm: ceiling.mostEirpDbm - 0.1 * 2 ** round });
    if (round < MOST_RECHECKS) continue;
    demands.notes.unshift(note('caution', 'limits.may-exceed', { protects: left[0].protects }));
    return needsOf(demands);
  }
}

/** Assesses each choice, and tightens the ceilings of any victim that it leaves exceeded. One that still fails is dropped. */
async function assessedChoices(demands: Demands, first: Needs, context: Context): Promise<Solution> {
  const { protection, ceilings } = demands;
  const inTheWay = new Set(ceilings.map(({ protects }) => JSON.stringify(protects)));
  // A station on the ground that sets no ceiling was judged exactly, on every channel.
  const victims = protection.victims.filter(
    (victim) =>
      !protection.allowances.failing.has(victim) &&
      (victim.kind !== 'station' ||
        context.scene.terminalOf(victim).airborne ||
        inTheWay.has(JSON.stringify(plain(named(victim))))),
  );
  for (let round = 0; ; round++) {
    const needs = round === 0 ? first : needsOf(demands);
    const choices = choicesOf(demands, needs);
    const left: Standing[][] = [];
    for (const { change } of choices)
      left.push(
        (await check(protection, change, context, { victims, triggers: [] })).filter(({ excessDb }) => excessDb > 0),
      );
    // No ceiling mends a channel.
    const mendable = left.filter((_, i) => !('txFrequencyGHz' in choices[i].change)).flat();
    if (mendable.length === 0 || round === MOST_REASSESSMENTS) {
      for (const [i, standings] of left.entries()) {
        if (standings.length === 0) continue;
        const { protects, excessDb } = greatestBy(standings, (each) => each.excessDb);
        demands.notes.unshift(
          note('caution', 'limits.choice-fails', { choice: choices[i].title, protects, excess: db(excessDb, 1) }),
        );
      }
      return { demands, needs, options: choices.filter((_, i) => left[i].length === 0) };
    }
    for (const ceiling of ceilings) {
      const own = mendable.filter(({ protects }) => same(protects, ceiling.protects));
      ceiling.mostEirpDbm -= Math.max(0, ...own.map(({ excessDb }) => excessDb + 0.1));
    }
  }
}

/** What stands in the way of a station, and the limits that clear it all. */
export async function solve(request: LimitsRequest, context: Context): Promise<Solution> {
  const demands = await demandsOn(request, context);
  if (context.preview) {
    const needs = needsOf(demands);
    return { demands, needs, options: choicesOf(demands, needs) };
  }
  await ruleOutChannels(request, demands, context);
  return assessedChoices(demands, await meetTriggers(demands), context);
}
