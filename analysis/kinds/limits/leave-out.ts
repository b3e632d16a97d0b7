import { InputError } from '../../../common/errors.ts';
import { leastBy } from '../../../common/numbers.ts';
import type { Value } from '../../../messages/values.ts';
import type { ResultFeature, Table } from '../../../study/results/result.ts';
import type { Context } from '../../context.ts';
import type { Position } from '../../scene/position.ts';
import type { BorderSurvey } from '../../sweep/border/survey.ts';
import { check, type Standing, targetsIn, unmet, type Worst } from './check.ts';
import type { Choice } from './choices.ts';
import { excessesAbroad, excessesAtVictims, placeAbroad, placesAbroad } from './excesses.ts';
import type { Excess } from './position-tasks.ts';
import type { Protection } from './request.ts';

/** A small piece of a flight or an area, which is kept or left out whole. */
export interface Part {
  /** At least one. The highest come first. */
  positions: Position[];
  /** How far from it a source at its worst is, in any unit. */
  gapTo(worst: Worst): number;
}

export interface LeftOut extends Choice {
  features: ResultFeature[];
  table: Table<Value>;
  /** Of the route's length, or of the area. */
  lostShare: number;
}

/** A source cut into parts. `without` is told, for each part, what it would harm; nothing for one that is kept. */
export interface Partition {
  parts: Part[];
  without(harms: (Excess['protects'] | undefined)[]): LeftOut | undefined;
}

/** A part is left out if it comes this near to a limit. Each round that leaves something exceeded adds to that. */
const GUARDS_DB = [0.1, 0.15, 0.2, 0.3, 0.45, 0.6, 0.9, 1.3, 2, 3, 4, 6];
const SOUGHT = { floorDb: -Math.max(...GUARDS_DB), quick: true };

/** The least that must be left out of a flight or an area; undefined if nothing would remain, or no answer holds. */
export async function leaveOut(
  protection: Protection,
  { parts, without }: Partition,
  { inTheWay, surveys }: { inTheWay: Standing[]; surveys: BorderSurvey[] },
  context: Context,
): Promise<LeftOut | undefined> {
  const excesses = parts.map((): Excess => ({ excessDb: -Infinity }));
  const tried = new Set<unknown>();
  const isFresh = (target: unknown): boolean => !tried.has(target) && !!tried.add(target);

  for (const [round, guardDb] of GUARDS_DB.entries()) {
    const kept = (): number[] => [...parts.keys()].filter((i) => excesses[i].excessDb <= -guardDb);
    const measure = async (how: (some: Position[][]) => Promise<Excess[]>): Promise<void> => {
      const open = kept();
      for (const [k, found] of (await how(open.map((i) => parts[i].positions))).entries())
        if (found.excessDb > excesses[open[k]].excessDb) excesses[open[k]] = found;
    };
    // A beam may be crossed between a part's positions, so the part in which the check found its worst goes too.
    const open = [...parts.keys()].filter((i) => excesses[i].excessDb <= -(GUARDS_DB[round - 1] ?? guardDb));
    for (const { from, protects, excessDb } of inTheWay) {
      const part = leastBy(open, (i) => parts[i].gapTo(from));
      if (parts[part]?.gapTo(from) < Infinity) excesses[part] = { excessDb: Math.max(excessDb, 0), protects };
    }
    const victims = targetsIn(inTheWay).victims.filter(isFresh);
    await measure((some) => excessesAtVictims(protection, victims, some, SOUGHT, context));
    for (const survey of surveys) {
      const places = inTheWay.flatMap(({ trigger }) =>
        trigger?.request === survey.request ? [placeAbroad(survey, trigger.code, trigger.place)] : [],
      );
      if (places.length === 0) continue;
      if (isFresh(survey)) places.push(...(await placesAbroad(survey, context)));
      await measure((some) => excessesAbroad(survey, places, some, SOUGHT, context));
    }

    const found =
      kept().length > 0 &&
      without(excesses.map(({ excessDb, protects }) => (excessDb > -guardDb ? protects : undefined)));
    if (!found) return undefined;
    try {
      inTheWay = unmet(await check(protection, found.change, context));
    } catch (error) {
      // What remains of an area may have no ground on which its terminal can stand.
      if (error instanceof InputError && error.path?.[0] === 'areas') return undefined;
      throw error;
    }
    if (inTheWay.length === 0) return found;
  }
  return undefined;
}
