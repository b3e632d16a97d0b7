/** The search only estimates the sums. What a result says of a plan rests on the assessment. */
import { maxOf } from '../../../common/numbers.ts';
import type { Note } from '../../../messages/notes.ts';
import type { Findings } from '../../../study/results/result.ts';
import type { Study } from '../../../study/schema/study.ts';
import type { Context } from '../../context.ts';
import { ALREADY_FAILING_DB } from '../../coupling/assess.ts';
import type { Platform } from '../../scene/platform.ts';
import type { ChannelsRequest } from './mission.ts';
import type { Model } from './model.ts';
import { excessDb, isSum, type Plan } from './problem.ts';
import type { ReceiverSum } from './sums.ts';

export interface Confirmation {
  /** By the id of each victim. Infinity where nothing interferes. */
  marginsDb: Map<string, number>;
  /** The victims that get more than they may, and by how much. */
  shortfalls: { victim: Platform; excessDb: number }[];
  notes: Note[];
}

export function sumsAt({ constraints }: Model, victim: Platform): ReceiverSum[] {
  return constraints.filter(isSum).filter((sum) => sum.victim === victim);
}

function marginsIn({ features }: Findings): Map<string, number> {
  // A margin is rounded, so one that fails by a hair would read as 0.
  return new Map(
    features.map(({ properties: { id, marginDb, verdict } }) => [
      String(id),
      Math.min(Number(marginDb ?? Infinity), verdict === 'fails' || verdict === 'may fail' ? -0.001 : Infinity),
    ]),
  );
}

/** `study` has the channels of `plan`. */
export async function confirm(
  request: ChannelsRequest,
  model: Model,
  { study, plan }: { study: Study; plan: Plan },
  context: Context,
): Promise<Confirmation> {
  const { scope, failing, platforms } = model;
  const { id, criterionDb, timePercent, pairs } = request;
  const assess = (...lists: [victims: Platform[], interferers: Platform[]]): Promise<Findings> => {
    const [victims, interferers] = lists.map((list) => list.map((platform) => platform.id));
    return context.analyse(
      { id, kind: 'assessment', victims, interferers, criterionDb, timePercent, pairs },
      { study },
    );
  };
  const assessment = await assess(scope.victims, scope.interferers);
  const marginsDb = marginsIn(assessment);

  // A victim that fails anyway is assessed with the mission alone, unless what fails it shares a platform with that.
  const apart = failing.filter((one) => !platforms.includes(one) && !sumsAt(model, one).some(({ usedUp }) => usedUp));
  const senders = scope.interferers.filter((one) => platforms.includes(one));
  const aloneDb = apart.length > 0 ? marginsIn(await assess(apart, senders)) : undefined;
  const excessAt = (victim: Platform): number => {
    if (!failing.includes(victim)) return -(marginsDb.get(victim.id) ?? Infinity);
    const marginDb = aloneDb?.get(victim.id);
    if (marginDb !== undefined) return ALREADY_FAILING_DB - marginDb;
    return maxOf(sumsAt(model, victim), (sum) => excessDb(sum, plan));
  };
  const shortfalls = scope.victims.map((victim) => ({ victim, excessDb: excessAt(victim) }));
  return { marginsDb, shortfalls: shortfalls.filter((one) => one.excessDb > 0), notes: assessment.notes };
}
