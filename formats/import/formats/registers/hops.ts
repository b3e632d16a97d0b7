/** Finding the far ends of hops in a register that does not name them. Unpaired, the two ends would count as interferers. */
import { KM_PER_DEG } from '../../../../common/earth.ts';
import { isSamePlace } from '../../../../common/geo.ts';
import { groupBy } from '../../../../common/lists.ts';
import { DEG_PER_RAD, RAD_PER_DEG, wrap180 } from '../../../../common/numbers.ts';
import type { Station } from '../../../../study/schema/study.ts';

/** How far an antenna's stated azimuth may be from the other end. Places are often rounded to a second. */
const AIM_DEG = 3;
const PLACE_KM = 0.03;
const LONGEST_HOP_KM = 100;
/** Each station is tried against this many of those just north of it, so that no file takes the square of its length. */
const MOST_TRIED = 2000;

const sent = (one: Station): number | undefined =>
  one.role === 'receive' ? undefined : (one.txFrequencyGHz ?? one.frequencyGHz);
const heard = (one: Station): number | undefined =>
  one.role === 'transmit' ? undefined : (one.rxFrequencyGHz ?? one.frequencyGHz);
const textOf = (one: Station): string => JSON.stringify({ ...one, id: '' });
const isListener = (one: Station): boolean => one.role === 'receive';

/** The length of a hop on which each end points at the other, or NaN. A plane is good enough for that. */
function facingKm(one: Station, other: Station): number {
  const eastDeg = wrap180(other.lon - one.lon);
  const middleRad = ((one.lat + other.lat) / 2) * RAD_PER_DEG;
  const [x, y] = [eastDeg * Math.cos(middleRad), other.lat - one.lat];
  const lengthKm = Math.hypot(x, y) * KM_PER_DEG;
  if (lengthKm === 0 || lengthKm > LONGEST_HOP_KM || !one.pointing || !other.pointing) return Number.NaN;
  const [bearingDeg, turnDeg] = [Math.atan2(x, y) * DEG_PER_RAD, (eastDeg * Math.sin(middleRad)) / 2];
  const offDeg = Math.max(
    Math.abs(wrap180(one.pointing.azimuthDeg - bearingDeg + turnDeg)),
    Math.abs(wrap180(other.pointing.azimuthDeg - 180 - bearingDeg - turnDeg)),
  );
  return offDeg <= AIM_DEG + Math.min(AIM_DEG, (PLACE_KM / lengthKm) * DEG_PER_RAD) ? lengthKm : Number.NaN;
}

/**
 * Pairs the stations of one licence or licensee that are on each other's frequencies. Where there is a choice, or
 * with `byPointing` always, they must also point at each other, and the shortest hop is taken first.
 */
export function pairHops(stations: Station[], byPointing: boolean): void {
  const channelOf = (one: Station): string => [...new Set([sent(one), heard(one)].filter(Boolean))].sort().join();
  const talk = (one: Station, other: Station): boolean => sent(one) === heard(other) && heard(one) === sent(other);
  for (const [channel, group] of groupBy(stations, channelOf)) {
    if (channel === '') continue;
    const northward = group.sort(byPlaceAndEquipment);
    const first = northward.find(({ role }) => role !== 'receive') ?? northward[0];
    const others = northward.filter((one) => one !== first);
    const isFarEnd = (one: Station): boolean =>
      isSamePlace(one, others[0]) &&
      !isSamePlace(one, first) &&
      talk(first, one) &&
      (one === others[0] || isListener(one));
    if (!byPointing && others.every(isFarEnd)) for (const other of others) join(first, other);
    else pairFacing(northward, talk);
  }
}

/** Where hops are alike, the order of the rows must not decide which end goes with which. */
function byPlaceAndEquipment(one: Station, other: Station): number {
  const order = one.lat - other.lat || one.lon - other.lon || (one.heightM ?? 0) - (other.heightM ?? 0);
  return order || textOf(one).localeCompare(textOf(other), 'en');
}

/** A transmitter may have several receivers, as with space diversity. Any other station has one far end. */
function join(one: Station, other: Station): void {
  const [isFree, isOtherFree] = [one.partner === undefined, other.partner === undefined];
  if (isFree && (isOtherFree || isListener(one))) one.partner = other.id;
  if (isOtherFree && (isFree || isListener(other))) other.partner = one.id;
}

function pairFacing(northward: Station[], talk: (one: Station, other: Station) => boolean): void {
  const hops: { one: Station; other: Station; rank: number }[] = [];
  for (const [i, one] of northward.entries()) {
    const [end, count] = [Math.min(northward.length, i + MOST_TRIED), hops.length];
    for (let j = i + 1; j < end && hops.length < count + 8; j++) {
      const other = northward[j];
      if ((other.lat - one.lat) * KM_PER_DEG > LONGEST_HOP_KM) break;
      const lengthKm = talk(one, other) ? facingKm(one, other) : Number.NaN;
      // Two hops may share a path and a channel, on the two polarisations.
      if (lengthKm > 0)
        hops.push({ one, other, rank: lengthKm + (one.polarization === other.polarization ? 0 : 1e-3) });
    }
  }
  for (const { one, other } of hops.sort((a, b) => a.rank - b.rank))
    if (one.partner === undefined && other.partner === undefined) join(one, other);
  // A receiver that is left shares the transmitter of one on its own mast.
  const byId = new Map(northward.map((one) => [one.id, one]));
  for (const { one, other } of hops) {
    const [left, paired] = one.partner === undefined ? [one, other] : [other, one];
    const fellow = byId.get(paired.partner ?? '');
    if (fellow && isSamePlace(fellow, left)) join(left, paired);
  }
}
