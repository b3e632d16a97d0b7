import type { Context } from '../../context.ts';
import { lineWarnings } from '../../kinds/trigger/warnings.ts';
import { readFully } from './search.ts';
import type { TriggerRequest } from './setup.ts';
import { type LinePoint, survey } from './survey.ts';
import type { Reading } from './tasks.ts';

export interface Breach extends LinePoint, Reading {
  administration: string;
  /** The flux density less the trigger's level. */
  excessDb: number;
}

/** The points of a trigger's lines where the level is over the trigger or less than `withinDb` under it, with caveats. */
export async function breachesOf(
  request: TriggerRequest,
  context: Context,
  withinDb = 0,
): Promise<{ breaches: Breach[]; warnings: string[] }> {
  const surveyed = await survey(request, context);
  const { levelDbwM2, insideKm } = surveyed.emission.trigger;
  const points = surveyed.lines
    .filter((line) => line.insideKm === insideKm)
    .flatMap((line) => line.points.map((point) => ({ ...point, administration: line.code })));
  const readings = await readFully(surveyed, points, levelDbwM2 - withinDb, context);
  const breaches = points.flatMap((point, i) => {
    const reading = readings[i];
    return reading ? [{ ...point, ...reading, excessDb: reading.pfdDbwM2 - levelDbwM2 }] : [];
  });
  return { breaches, warnings: lineWarnings(context.study, request, surveyed) };
}
