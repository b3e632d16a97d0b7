import type { ZoneName } from './types.ts';

/** The zone codes of a terrain radial. */
export const ZONE_CODES = { A1: 1, A2: 2, B: 3 } as const satisfies Record<ZoneName, number>;
export const ZONE_NAMES: Readonly<Record<number, ZoneName>> = { 1: 'A1', 2: 'A2', 3: 'B' };

/** The coast distance of a path with no sea. Any value above 5 km has no effect. */
const NO_COAST_KM = 500;

export interface ZonedProfile {
  count: number;
  distanceKm: ArrayLike<number>;
  zone: ArrayLike<number>;
}

/**
 * The distance over land from each end of a profile to the sea, along it: 0 at sea, and 500 if it has no sea.
 * A coast lies half-way between two points.
 */
export function coastDistancesKm({ count, distanceKm, zone }: ZonedProfile): { txCoastKm: number; rxCoastKm: number } {
  const end = count - 1;
  let firstSea = 0;
  while (firstSea <= end && zone[firstSea] !== ZONE_CODES.B) firstSea++;
  if (firstSea > end) return { txCoastKm: NO_COAST_KM, rxCoastKm: NO_COAST_KM };
  let lastSea = end;
  while (zone[lastSea] !== ZONE_CODES.B) lastSea--;
  return {
    txCoastKm: firstSea === 0 ? 0 : (distanceKm[firstSea - 1] + distanceKm[firstSea]) / 2,
    rxCoastKm: lastSea === end ? 0 : distanceKm[end] - (distanceKm[lastSea] + distanceKm[lastSea + 1]) / 2,
  };
}
