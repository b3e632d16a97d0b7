import type { Channel } from './channel.ts';

/** For the bounds: a floor under A(p) of §4.4, for every β up to the given one. It holds because Γ is positive. */
export function leastDuctTimeDb(lengthKm: number, channel: Channel, lnBeta: number): number {
  const lnRarity = channel.lnPercent - lnBeta;
  return (1.2 + 0.0037 * lengthKm) * Math.LOG10E * lnRarity - (lnRarity < 0 ? 12 : 0);
}
