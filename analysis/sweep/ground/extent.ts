import { leastLossDb } from '../../../radio/p452/bound.ts';
import { LIMITS } from '../../../study/schema/fields.ts';
import type { Context, Ground } from '../../context.ts';
import { type Pairing, thresholdDb, type ZoneRequest } from '../../kinds/zone/setup.ts';
import { BEAM_HORIZON_KM } from '../../scene/beam.ts';
import type { Site } from '../../scene/platform.ts';
import { wedgesOf } from '../fan.ts';
import { scout } from './scout.ts';
import type { SweepBasis } from './site-sweep.ts';

/** Radii are taken from a ladder of this ratio, so that a small change of power leaves the paths as they were. */
const RUNG = 1.2;
/** The scout follows ground that comes this near to a criterion. */
const SCOUT_GUARD_DB = 6;

export function rungAbove(radiusKm: number): number {
  let rungKm = 1;
  while (rungKm < radiusKm) rungKm = Math.ceil(rungKm * RUNG);
  return Math.min(rungKm, LIMITS.radiusKm);
}

/** The distance beyond which no terrain at all lets the pairing exceed a criterion. */
export function reachKm({ own, other, cases, climate }: Pairing): number {
  const gainSumDbi = own.pattern.gainDbi + other.pattern.gainDbi;
  const exceedsAt = (distanceKm: number): boolean =>
    cases.some(
      (zoneCase) => gainSumDbi - leastLossDb(zoneCase, climate, distanceKm, gainSumDbi) > thresholdDb(zoneCase),
    );
  let distanceKm = LIMITS.radiusKm;
  while (distanceKm > 1 && !exceedsAt(distanceKm / 1.02)) distanceKm /= 1.02;
  return Math.ceil(distanceKm);
}

/** How much ground a zone needs: the user's radius, but no more than the physics can reach. */
export function widestKm(pairing: Pairing, request: Pick<ZoneRequest, 'radiusKm'>): number {
  return Math.min(request.radiusKm ?? Infinity, rungAbove(reachKm(pairing)));
}

export function horizonKmOf(request: Pick<ZoneRequest, 'radiusKm'>): number {
  return Math.min(BEAM_HORIZON_KM, request.radiusKm ?? Infinity);
}

/** What the coupling depends on. Power, masks, noise and criteria are not among it. */
export function couplingKey({ own, other, cases, climate }: Pairing): unknown {
  const ends = [own, other].map(({ heightM, pattern, steering, polarization, clutterPercent, tx }) => {
    const limitedDbm = steering.limits.length > 0 ? tx?.powerDbm : undefined;
    return { heightM, pattern, steering, polarization, clutterPercent, limitedDbm };
  });
  return [
    ends,
    climate,
    cases.map(({ direction, frequencyGHz, timePercent }) => [direction, frequencyGHz, timePercent]),
  ];
}

/** A radius that holds all ground within the guard of a criterion, as a sparse fan with lifted receivers sees it. */
export async function scoutedKm(basis: SweepBasis, sites: Site[], ground: Ground, context: Context): Promise<number> {
  const radials = context.preview ? 32 : Math.max(120, Math.round(720 / sites.length));
  const shared = { ...basis, radials, stride: context.preview ? 32 : 8, lift: !context.preview };
  const items = sites.flatMap((site) => wedgesOf(radials, context.preview ? 2 : 8).map((wedge) => ({ site, wedge })));
  const wedges = await context.remember(
    ['scout', couplingKey(basis.pairing), basis.radiusKm, basis.horizonKm, sites],
    ground,
    () => context.run(scout, { stage: 'Reach', ground, shared, items }),
    (outputs) => outputs.flat().reduce((sum, byRange) => sum + byRange.byteLength, 0),
  );
  const levelsDb = basis.pairing.cases.map((zoneCase) => thresholdDb(zoneCase) - SCOUT_GUARD_DB);
  const farthestKm = wedges.flatMap((byCase) =>
    byCase.map((byRange, i) => byRange.findLastIndex((db) => db > levelsDb[i])),
  );
  return Math.min(basis.radiusKm, rungAbove(Math.max(...farthestKm) + 2));
}
