import { sumOf } from '../../../common/numbers.ts';
import { LIMITS } from '../../../study/limits.ts';
import type { Context, Ground } from '../../context.ts';
import { thresholdDb } from '../../coupling/budget.ts';
import { couplingKey } from '../../coupling/pairing.ts';
import type { Position } from '../../scene/position.ts';
import { wedgesOf } from '../fan.ts';
import type { SweepBasis } from './coupling-sweep.ts';
import { mastsOf } from './masts.ts';
import { scout } from './scout.ts';

/** Radii are taken from a ladder of this ratio, so that a small change of power leaves the paths as they were. */
const RUNG = 1.2;
/** The scout follows ground that comes this near to a criterion. */
const SCOUT_GUARD_DB = 6;

export function rungAbove(radiusKm: number): number {
  let rungKm = 1;
  while (rungKm < Math.min(radiusKm, LIMITS.radiusKm)) rungKm = Math.ceil(rungKm * RUNG);
  return Math.min(rungKm, LIMITS.radiusKm);
}

/** A radius that holds all ground within the guard of a criterion, as a sparse fan with lifted receivers sees it. */
export async function scoutedKm(
  basis: SweepBasis,
  sites: Position[],
  ground: Ground,
  context: Context,
): Promise<number> {
  let radiusKm = 0;
  for (const { pairing, reachKm } of mastsOf(basis.pairing)) {
    if (reachKm <= radiusKm) break;
    const own = { ...basis, pairing, radiusKm: Math.min(basis.radiusKm, rungAbove(reachKm)) };
    radiusKm = Math.max(radiusKm, await scoutMast(own, sites, ground, context));
  }
  return radiusKm;
}

async function scoutMast(basis: SweepBasis, sites: Position[], ground: Ground, context: Context): Promise<number> {
  const radials = context.preview ? 32 : Math.max(120, Math.round(720 / sites.length));
  const shared = { ...basis, radials, stride: context.preview ? 32 : 8 };
  const items = sites.flatMap((site) => wedgesOf(radials, context.preview ? 2 : 8).map((wedge) => ({ site, wedge })));
  const wedges = await context.remember(
    ['scout', basis.pairing.cases.map(couplingKey), basis.pairing.climate, basis.radiusKm, sites],
    ground,
    () => context.run(scout, { stage: 'stage.reach', ground, shared, items }),
    (outputs) => sumOf(outputs.flat(), (byRange) => byRange.byteLength),
  );
  const levelsDb = basis.pairing.cases.map((each) => thresholdDb(each) - SCOUT_GUARD_DB);
  const farthestKm = wedges.flatMap((byCase) =>
    byCase.map((byRange, i) => byRange.findLastIndex((db) => db > levelsDb[i])),
  );
  return Math.min(basis.radiusKm, rungAbove(Math.max(...farthestKm) + 2));
}
