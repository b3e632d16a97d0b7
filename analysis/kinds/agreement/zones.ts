import type { LatLon } from '../../../common/geo.ts';
import { groupBy } from '../../../common/lists.ts';
import type { Context } from '../../context.ts';
import { type Contribution, contributionsAt } from '../../coupling/contribution.ts';
import { type Case, otherAt } from '../../coupling/pairing.ts';
import { Paths } from '../../coupling/paths.ts';
import { regionsAmong } from '../../scene/region.ts';
import { type ZoneMap, zoneMapsOf } from '../../sweep/zones.ts';
import type { Pair, System } from './setup.ts';

/** Finer cells would show nothing more of an aircraft that may be anywhere in its corridor. */
const CELLS_A_CORRIDOR = 10;

export type Zone = Pair & ZoneMap;

/** The zones of some pairs, source by source. Without `inCorridor` a flight keeps to its route. */
export async function zonesOf(
  { request: { radiusKm, resolutionM }, corridor }: System,
  pairs: Pair[],
  context: Context,
  { inCorridor = true } = {},
): Promise<Zone[]> {
  const zones: Zone[] = [];
  for (const [source, own] of groupBy(pairs, (pair) => pair.source)) {
    const finestKm = source.kind === 'track' ? Math.min(corridor.widthKm, 1) / CELLS_A_CORRIDOR : 0;
    const request = { source, radiusKm, resolutionM, finestKm, ...(inCorridor && { corridor }) };
    const pairings = own.map(({ pairing }) => pairing);
    const maps = await zoneMapsOf(request, pairings, context);
    zones.push(...own.map((pair, i) => ({ ...pair, ...maps[i] })));
  }
  return zones;
}

/** At some places in the zones of one source: the criterion that binds, and the position that is worst for it. */
export async function causesAt(
  spots: { zone: Zone; place: LatLon }[],
  context: Context,
): Promise<Contribution<Case>[]> {
  if (spots.length === 0) return [];
  const [{ zone: first }] = spots;
  const places = spots.map(({ place }) => place);
  const visitors = spots.map(({ zone }) => zone.pairing.other);
  const ground = await context.ground(...regionsAmong(context.scene, [first.source], places, visitors));
  // The zones themselves answer for the gaps in this ground.
  ground.dependsOn();
  const paths = new Paths(ground, first.pairing.climate);
  return spots.map(({ zone: { pairing, where }, place }) => {
    context.signal.throwIfAborted();
    return contributionsAt(paths, pairing, where, otherAt(pairing, ground, place), { quick: true })[0];
  });
}
