/** What becomes of the user's own corrections when a newer file comes. */
import { course } from '../../common/geo.ts';
import { round, wrap180 } from '../../common/numbers.ts';
import { same } from '../edits/align.ts';
import type { Station } from '../schema/study.ts';
import { withFields } from './edits.ts';
import { fieldsOf, filedValue, isCorrectedIn, valueDigest } from './filed.ts';

/** An azimuth this near to the other end's is that one, rounded to a tenth of a degree. */
export const AZIMUTH_ROUNDING_DEG = 0.06;

/** A station that the user had corrected. */
export interface Correction {
  before: Station;
  /** As the newer file gives it. Absent if the file has dropped it. */
  asFiled?: Station;
  kept: string[];
  /** The fields in which the file's value was taken. */
  overruled: string[];
}

/** `partnerReturns` says that the station's far end was not in the study. To delete that had emptied `partner`. */
export function correctionOf(before: Station, asFiled: Station, keep: boolean, partnerReturns: boolean): Correction {
  const names = new Set([...fieldsOf(before), ...fieldsOf(asFiled)]);
  if (partnerReturns && before.partner === undefined) names.delete('partner');
  const own = [...names].filter((name) => isCorrectedIn(before, name) && !same(before[name], asFiled[name]));
  const isAsItWas = (name: string): boolean => filedValue(before.fileDigest ?? '', name) === valueDigest(asFiled[name]);
  // Half of one place and half of another would be neither.
  const stands = (name: string): boolean =>
    (name === 'lat' || name === 'lon' ? ['lat', 'lon'] : [name]).every(isAsItWas);
  const kept = keep ? own.filter(stands) : [];
  return { before, asFiled, kept, overruled: own.filter((name) => !kept.includes(name)) };
}

/** A station as its file gives it, with the corrections that are kept. */
export function corrected({ before, kept }: Correction, asFiled: Station): Station {
  return withFields(asFiled, before, kept);
}

/**
 * The file's azimuth is no longer towards the far end where the user has moved either end. So a station whose pointing
 * would be overruled keeps having none, and aims by itself, or else is turned. Both hops are given near end first.
 */
export function stillFacing(correction: Correction, filed: [Station, Station], hop: [Station, Station]): Station {
  const [near] = hop;
  const { pointing } = filed[0];
  if (!pointing || !correction.overruled.includes('pointing')) return near;
  const [filedDeg, nowDeg] = [course(...filed).azimuthDeg, course(...hop).azimuthDeg];
  if (filedDeg === nowDeg || Math.abs(wrap180(pointing.azimuthDeg - filedDeg)) > AZIMUTH_ROUNDING_DEG) return near;
  if (correction.before.pointing) return { ...near, pointing: { ...pointing, azimuthDeg: round(nowDeg, 3) } };
  correction.overruled = correction.overruled.filter((name) => name !== 'pointing');
  correction.kept.push('pointing');
  return corrected(correction, filed[0]);
}
