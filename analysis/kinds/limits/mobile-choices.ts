import { isListOfSites } from '../../../common/geometry/shape.ts';
import type { Note } from '../../../messages/notes.ts';
import { concerning, note, onEntry } from '../../../messages/notes.ts';
import { dbm, metres, plain, say, sentences } from '../../../messages/values.ts';
import { trace } from '../../../study/terminal/lookup.ts';
import type { Context } from '../../context.ts';
import { listedOf, type PlatformOf } from '../../scene/platform.ts';
import type { BorderSurvey } from '../../sweep/border/survey.ts';
import { airShare, type Ceilings, CLEARANCE_M, flightCeilings, lowerCeiling, volumeCeilings } from './altitude.ts';
import { type AreaWhereabouts, polygonPartition } from './cells.ts';
import { type Standing, worstExcessDb } from './check.ts';
import type { Choice } from './choices.ts';
import { asPercent, type Cost } from './cost.ts';
import { type LeftOut, leaveOut, type Partition } from './leave-out.ts';
import { areaPowerCost, linkCosts } from './mobile-cost.ts';
import { lowerPower } from './power.ts';
import type { Protection } from './request.ts';
import { roadPartition, sitePartition } from './roads.ts';
import { searchFor } from './search.ts';
import { GUARD_DB } from './sectors.ts';
import { flightPartition } from './stretches.ts';

export type Mobile = PlatformOf<'track' | 'area'>;

type Power = Choice & { cutDb: number };
type Lower = Choice & { lowerM: number };

/** The ways out that one source has, and what each would cost it. */
interface Ways {
  ceilings?: Ceilings;
  partition?: Partition;
  powerCost(choice: Power): Promise<Cost>;
  ceilingCost(choice: Lower): Promise<Cost>;
  partCost(choice: LeftOut): Promise<Cost>;
}

async function flightWays({ request, sum }: Protection, source: PlatformOf<'track'>, context: Context): Promise<Ways> {
  const { locator } = sum.summation;
  const flight = locator.flightOf(source);
  const linkCost = await linkCosts(request, source, context);
  const after = async (first: Cost['cost'], { change }: Choice): Promise<Cost> => {
    const { cost, coverageLostShare } = await linkCost(change);
    return { cost: plain(sentences(first, cost)), coverageLostShare };
  };
  return {
    ceilings: flightCeilings(source.entry, flight, sum.ground),
    partition:
      flight.lengthKm > 0 ? flightPartition(source.entry, flight, locator.whereabouts(source).positions) : undefined,
    powerCost: ({ change }) => linkCost(change),
    ceilingCost: (choice) => after(say('limits.cost-lower', { height: metres(choice.lowerM) }), choice),
    partCost: (choice) => after(say('limits.cost-silent', { share: asPercent(choice.lostShare) }), choice),
  };
}

function areaWays({ request, sum }: Protection, source: PlatformOf<'area'>, context: Context): Ways {
  const where = sum.summation.locator.whereabouts(source) as AreaWhereabouts;
  const form = where.shape.polygons.length > 0 ? 'area' : isListOfSites(where.shape) ? 'sites' : 'road';
  return {
    ceilings: where.kind === 'volume' ? volumeCeilings(where) : undefined,
    partition: { area: polygonPartition, sites: sitePartition, road: roadPartition }[form](where, sum.ground),
    powerCost: (choice) => areaPowerCost(request, source, { ...choice, site: where.first[0] }, context),
    async ceilingCost({ lowerM }) {
      const share = where.kind === 'volume' ? airShare(where, lowerM) : 0;
      return {
        cost: say('limits.cost-air', { height: metres(lowerM), share: asPercent(share) }),
        coverageLostShare: share,
      };
    },
    partCost: async ({ lostShare }) => ({
      cost: say('limits.cost-part', { share: asPercent(lostShare), form }),
      coverageLostShare: lostShare,
    }),
  };
}

/** Each choice that clears a flight or an area by itself, and a note for each way out that does not. */
export async function mobileChoices(
  protection: Protection<Mobile>,
  obstacles: { inTheWay: Standing[]; surveys: BorderSurvey[] },
  context: Context,
): Promise<{ choices: (Choice & Cost)[]; leftOut?: LeftOut; notes: Note[] }> {
  const { source } = protection;
  const { inTheWay } = obstacles;
  const ways =
    source.kind === 'track' ? await flightWays(protection, source, context) : areaWays(protection, source, context);
  const choices: (Choice & Cost)[] = [];
  const notes: Note[] = [];
  const offer = ({ title, conditions, change }: Choice, cost: Cost): number =>
    choices.push({ title, conditions, change, ...cost });
  const remark = (noted: Note, field: string): number => notes.push(concerning(noted, onEntry(source.id, field)));
  const shape = source.kind === 'track' ? 'points' : 'geometry';

  const excessDb = worstExcessDb(inTheWay) + GUARD_DB;
  const power = await searchFor(protection, inTheWay, context, (trial) =>
    lowerPower(context.scene, source, excessDb, trial),
  );
  if (power) offer(power, await ways.powerCost(power));
  else remark(note('info', 'limits.no-power'), 'powerDbm');
  const powerDbm = Number(power?.change.powerDbm);
  const { lowestPowerDbm = -Infinity } = trace(context.study, listedOf(source).entry).base.tx ?? {};
  if (powerDbm < lowestPowerDbm)
    remark(
      note('caution', 'limits.below-type-power', { power: dbm(powerDbm), least: dbm(lowestPowerDbm) }),
      'powerDbm',
    );

  const { ceilings, partition } = ways;
  const lower = ceilings && (await searchFor(protection, inTheWay, context, (trial) => lowerCeiling(ceilings, trial)));
  if (lower) offer(lower, await ways.ceilingCost(lower));
  else if (ceilings)
    remark(
      note('info', 'limits.no-ceiling', { clearance: metres(CLEARANCE_M) }),
      source.kind === 'track' ? 'points' : 'ceilingM',
    );

  const leftOut = partition && (await leaveOut(protection, partition, obstacles, context));
  if (leftOut) offer(leftOut, await ways.partCost(leftOut));
  else if (partition) remark(note('info', 'limits.no-part', { kind: source.kind }), shape);
  return { choices, leftOut, notes };
}
