/**
 * The zone of a low aircraft ends where it is hidden by the ground near each station. The relief of the mapper cannot
 * tell how near that ground is, and must assume the worst. So beyond the nearest few cells, such a zone is swept along
 * exact radials, from stretches of the flight that grow with the range.
 */
import { planeOffsetKm } from '../../../common/geodesic-line.ts';
import { clamp, minOf, sumOf } from '../../../common/numbers.ts';
import { EFFECTIVE_RADIUS_KM } from '../../../radio/p528/constants.ts';
import { lowAircraftWeight } from '../../../radio/p528/shielding.ts';
import type { Pairing } from '../../coupling/pairing.ts';
import { alikeAimDeg, groupsOf, type Position, standIn } from '../../scene/position.ts';
import { planFan, wedgesOf } from '../fan.ts';
import type { FlightItem, Stretch } from './flight-fan.ts';

/** The mapper does the work within this distance, and as far as the aircraft stands this high over a level horizon. */
const NEAR = { km: 25, mrad: 11 };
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

export interface LowFlight {
  /** Where the first ring begins. */
  nearKm: number;
  items: FlightItem[];
}

export function lowFlightCellKm(usualKm: number): number {
  return clamp(CELL.leastKm, CELL.share * usualKm, CELL.mostShare * usualKm);
}

function nearKmOf(aboveGroundM: number): number {
  const { km, mrad } = NEAR;
  return Math.max(km, (2 * aboveGroundM) / (mrad + Math.sqrt(mrad ** 2 + (2000 * aboveGroundM) / EFFECTIVE_RADIUS_KM)));
}

/** The wedges to sweep, unless the flight is too high, too long or too vague for it. */
export function lowFlightOf({ own, other }: Pairing, positions: Position[], rings: Rings): LowFlight | undefined {
  const { radiusKm, levelKm, cellKm } = rings;
  const isLow = ({ heightM, slackKm }: Position): boolean =>
    lowAircraftWeight(heightM) > 0 && slackKm < STRETCH_SHARE * NEAR.km;
  if (!own.airborne || other.airborne || !positions.every(isLow)) return undefined;
  const nearKm = nearKmOf(
    Math.max(
      0,
      minOf(positions, ({ heightM }) => heightM),
    ),
  );
  const stretches: Stretch[] = [];
  for (let fromKm = nearKm; fromKm < radiusKm; fromKm *= 2) {
    const toKm = Math.min(2 * fromKm, radiusKm);
    const gapKm = WIDEST_GAP[fromKm > levelKm ? 'far' : 'near'] * cellKm;
    for (const group of groupsOf(positions, { sizeKm: STRETCH_SHARE * fromKm })) {
      const site = standIn(group, false);
      const alike = groupsOf(group, { sizeKm: 2 * fromKm, aimDeg: alikeAimDeg(own) });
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
  const cells = sumOf(stretches, ({ fan }) => (fan.radials * fan.radiusKm) / fan.spacingKm / 2);
  if (cells === 0 || cells > MOST_CELLS) return undefined;
  const items = stretches.flatMap((stretch) => {
    const { radials } = stretch.fan;
    return wedgesOf(radials, Math.max(8, Math.ceil(radials / RADIALS_AN_ITEM))).map((wedge) => ({ stretch, wedge }));
  });
  return { nearKm, items };
}
