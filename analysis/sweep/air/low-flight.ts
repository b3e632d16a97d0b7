/**
 * The zone of a low aircraft ends where it is hidden by the ground near each station. The relief of the mapper cannot
 * tell how near that ground is, and must assume the worst. So beyond the nearest few cells, such a zone is swept along
 * exact radials, from stretches of the flight that grow with the range.
 */
import { planeOffsetKm } from '../../../common/geodesic-line.ts';
import { clamp, sumOf } from '../../../common/numbers.ts';
import { lowAircraftWeight } from '../../../radio/p528/shielding.ts';
import type { Pairing } from '../../coupling/pairing.ts';
import { groupsOf, type Position, standIn } from '../../scene/position.ts';
import { planFan, wedgesOf } from '../fan.ts';
import type { FlightItem, Stretch } from './flight-fan.ts';

/** Within this distance of the aircraft, the mapper does the work. */
export const NEAR_KM = 25;
/** A stretch is this share of the inner radius of its ring, whose outer one is twice that. */
const STRETCH_SHARE = 0.12;
/** Such a zone has finer cells than usual. But small ones would be spent on the mapper's part, which they do not improve. */
const CELL = { share: 0.63, leastKm: 0.35, mostShare: 2 };
/** In cells: between the radials of a ring, and of one that begins beyond the reach over level ground. */
const WIDEST_GAP = { near: 1.2, far: 3.6 };
/** About a minute's work, in cells of all the rings together. */
const MOST_CELLS = 4e7;
const RADIALS_AN_ITEM = 96;

export interface Rings {
  radiusKm: number;
  /** The reach over level ground. */
  levelKm: number;
  cellKm: number;
}

export function lowFlightCellKm(usualKm: number): number {
  return clamp(CELL.leastKm, CELL.share * usualKm, CELL.mostShare * usualKm);
}

/** The wedges to sweep, or none if the flight is too high, too long or too vague for it. */
export function lowFlightItems({ own, other }: Pairing, positions: Position[], rings: Rings): FlightItem[] {
  const { radiusKm, levelKm, cellKm } = rings;
  const isLow = ({ heightM, slackKm }: Position): boolean =>
    lowAircraftWeight(heightM) > 0 && slackKm < STRETCH_SHARE * NEAR_KM;
  if (!own.airborne || other.airborne || !positions.every(isLow)) return [];
  const stretches: Stretch[] = [];
  for (let fromKm = NEAR_KM; fromKm < radiusKm; fromKm *= 2) {
    const toKm = Math.min(2 * fromKm, radiusKm);
    const gapKm = WIDEST_GAP[fromKm > levelKm ? 'far' : 'near'] * cellKm;
    for (const group of groupsOf(positions, { sizeKm: STRETCH_SHARE * fromKm })) {
      const site = standIn(group, false);
      const alike = groupsOf(group, { sizeKm: 2 * fromKm, aimDeg: Math.min(own.pattern.beamwidthDeg / 2, 5) });
      stretches.push({
        site,
        offsetsKm: group.map((member) => [...planeOffsetKm(site, member), member.slackKm]),
        aims: alike.map((some) => standIn(some, true).aims),
        fromKm: fromKm - site.slackKm,
        toKm,
        fan: planFan(toKm + site.slackKm, gapKm),
      });
    }
  }
  if (sumOf(stretches, ({ fan }) => (fan.radials * fan.radiusKm) / fan.spacingKm / 2) > MOST_CELLS) return [];
  return stretches.flatMap((stretch) => {
    const { radials } = stretch.fan;
    return wedgesOf(radials, Math.max(8, Math.ceil(radials / RADIALS_AN_ITEM))).map((wedge) => ({ stretch, wedge }));
  });
}
