import { powerSumDb, ratioOf } from '../../../common/decibels.ts';
import type { LatLon } from '../../../common/geo.ts';
import { maxOf } from '../../../common/numbers.ts';
import type { Phrase } from '../../../messages/values.ts';
import { plain } from '../../../messages/values.ts';
import { withEdits } from '../../../study/edits/apply.ts';
import type { EntryEdit } from '../../../study/results/proposal.ts';
import type { Study } from '../../../study/schema/study.ts';
import type { Context } from '../../context.ts';
import { ALREADY_FAILING_DB } from '../../coupling/assess.ts';
import { named, type Platform } from '../../scene/platform.ts';
import type { TriggerRequest } from '../../sweep/border/setup.ts';
import { type Protection, triggerTowards } from './request.ts';
import { GUARD_DB } from './sectors.ts';

export type Change = EntryEdit['change'];

/** Where a source is at its worst, as far as a result says. */
export type Worst = Partial<LatLon & { antennaM: number; timeS: number }>;

/** How a source stands with one victim, or with one trigger towards one neighbour. */
export interface Standing {
  protects: Phrase;
  /** By how much the source is too strong. Negative where it has room. */
  excessDb: number;
  from: Worst;
  victim?: Platform;
  trigger?: { request: TriggerRequest; code: string; place: LatLon };
}

export type Targets = Pick<Protection, 'victims' | 'triggers'>;

/** What is read of an assessment's `victim` features. */
interface VictimFigures {
  id: string;
  criterionDb: number;
  marginDb: number | null;
  restInrDb: number | null;
  contributions: ({ id: string; inrDb: number } & Worst)[];
}

export function worstExcessDb(standings: Standing[]): number {
  return maxOf(standings, ({ excessDb }) => excessDb);
}

/** Those that a choice does not clear with its guard to spare. */
export function unmet(standings: Standing[]): Standing[] {
  return standings.filter(({ excessDb }) => excessDb > -GUARD_DB);
}

export function targetsIn(standings: Standing[]): Targets {
  return {
    victims: [...new Set(standings.flatMap(({ victim }) => victim ?? []))],
    triggers: [...new Set(standings.flatMap(({ trigger }) => trigger?.request ?? []))],
  };
}

export function changed({ source }: Pick<Protection, 'source'>, change: Change, study: Study): Study {
  return withEdits(study, [{ id: source.id, change }]);
}

/** The source's level over what the other interferers leave of the criterion. */
function excessAt({ criterionDb, marginDb, restInrDb, contributions }: VictimFigures, sourceId: string): number {
  const own = contributions.find(({ id }) => id === sourceId);
  const othersDb = contributions.filter((each) => each !== own).map(({ inrDb }) => inrDb);
  const left = ratioOf(criterionDb) - ratioOf(powerSumDb([...othersDb, restInrDb ?? -Infinity]));
  if (own && left > 0) return own.inrDb - 10 * Math.log10(left);
  return marginDb !== null && marginDb < 0 ? -marginDb : -Infinity;
}

/** A victim that fails without the source is assessed against the source `alone`. */
async function victimStandings(
  { request: { id, criterionDb, timePercent }, source, sum }: Protection,
  { victims, study, alone }: { victims: Platform[]; study: Study; alone: boolean },
  context: Context,
): Promise<Standing[]> {
  if (victims.length === 0) return [];
  const { features } = await context.analyse(
    {
      ...{ id, kind: 'assessment', criterionDb, timePercent },
      victims: victims.map((victim) => victim.id),
      interferers: alone ? [source.id] : undefined,
      pairs: sum.summation.plan.aeronauticalOnly ? 'aeronautical' : 'all',
    },
    { study },
  );
  return features.map(({ properties }, i) => {
    const figures = properties as unknown as VictimFigures;
    return {
      protects: plain(named(victims[i])),
      victim: victims[i],
      excessDb: excessAt(figures, source.id) + (alone ? ALREADY_FAILING_DB : 0),
      from: figures.contributions.find((each) => each.id === source.id) ?? {},
    };
  });
}

/** Runs the assessment and the triggers with a change made to the source. */
export async function check(
  protection: Protection,
  change: Change,
  context: Context,
  { victims, triggers }: Targets = protection,
): Promise<Standing[]> {
  const study = changed(protection, change, context.study);
  let standings: Standing[] = [];
  for (const alone of [false, true]) {
    const some = victims.filter((victim) => protection.allowances.failing.has(victim) === alone);
    standings = standings.concat(await victimStandings(protection, { victims: some, study, alone }, context));
  }
  for (const request of triggers) {
    const result = await context.analyse(request, { study });
    for (const row of result.tables?.[0]?.rows ?? []) {
      if (row.verdict === 'for information') continue;
      const code = String(row.administration);
      standings.push({
        protects: triggerTowards(request, code),
        // The margin is rounded, and the verdict is not.
        excessDb: Math.max(-Number(row.marginDb), row.verdict === 'exceeded' ? Number.EPSILON : -Infinity),
        from: { lat: Number(row.fromLat), lon: Number(row.fromLon), antennaM: Number(row.fromAltitudeM) },
        trigger: { request, code, place: { lat: Number(row.lat), lon: Number(row.lon) } },
      });
    }
  }
  return standings;
}
