import { PARKED_HEIGHT_M } from './flight.ts';
import type { Locator } from './locator.ts';
import type { PlatformOf } from './platform.ts';
import { type Position, positionAt } from './position.ts';
import type { Whereabouts } from './whereabouts.ts';

/** The air round a route in which an aircraft may be. Both figures are in full, with the route in the middle. */
export interface Corridor {
  widthKm: number;
  heightM: number;
}

/** A flight anywhere in its corridor, at any time: each position stands for a slice of it. */
export function widened(locator: Locator, track: PlatformOf<'track'>, { widthKm, heightM }: Corridor): Whereabouts {
  const where = locator.whereabouts(track);
  const aim = locator.aimsAtAnyTime(track, Math.hypot(widthKm / 2, heightM / 2000));
  const slices = new Map<Position, Position>();
  for (const position of where.positions) {
    const antennaM = position.antennaM + heightM / 2;
    const lowestM = Math.max(PARKED_HEIGHT_M, position.heightM - heightM / 2);
    const slack = { slackKm: position.slackKm + widthKm / 2, slackM: position.slackM + heightM };
    slices.set(position, aim({ ...position, ...positionAt(position, antennaM - lowestM, antennaM), ...slack }));
  }
  return { ...where, positions: [...slices.values()], first: where.first.flatMap((one) => slices.get(one) ?? []) };
}
