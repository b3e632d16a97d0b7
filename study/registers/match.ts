/** Which station of a newer file is which of the register. Files reorder their rows, and many give no ids. */
import { groupBy } from '../../common/lists.ts';
import { filedKey, filedLabel, filedValue } from './filed.ts';

const PLACE = ['lat', 'lon'];
const CHANNEL = ['frequencyGHz', 'txFrequencyGHz', 'rxFrequencyGHz'];

/** What two stations with the same key must share to be one, the surest first. */
const IN_PLACE = [
  ['role', 'name', ...PLACE, ...CHANNEL, 'pointing', 'polarization', 'heightM', 'powerDbm', 'bandwidthMHz'],
  ['role', ...PLACE, ...CHANNEL, 'pointing', 'polarization'],
  ['role', ...PLACE, ...CHANNEL, 'pointing'],
  ['role', ...PLACE, ...CHANNEL],
  ['role', ...PLACE, 'name', 'pointing'],
  ['role', ...PLACE, 'pointing'],
  ['role', ...PLACE, 'name'],
  ['role', ...PLACE],
];
/** The same for one that has moved. It needs a key or a name, and no other station may be as like it. */
const MOVED = [['role', 'name', ...CHANNEL], ['role', ...CHANNEL], ['role', 'name'], []];

/** For each of `newer`, its index in `older` or −1. Both are lists of digests. */
export function matchesOf(older: string[], newer: string[], mayHaveMoved = true): Int32Array {
  const matches = new Int32Array(newer.length).fill(-1);
  let [old, fresh] = [[...older.keys()], [...newer.keys()]];
  for (const fields of mayHaveMoved ? [...IN_PLACE, ...MOVED] : IN_PLACE) {
    if (old.length === 0 || fresh.length === 0) break;
    const isMove = MOVED.includes(fields);
    const likeness = (filed: string): string =>
      (isMove ? filedLabel : filedKey)(filed) + fields.map((name) => filedValue(filed, name)).join();
    const isKnown = (filed: string): boolean =>
      filedKey(filed) !== '' || (fields.includes('name') && filedValue(filed, 'name') !== '');
    const waiting = groupBy(old.toReversed(), (i) => likeness(older[i]));
    const keys = new Set(old.map((i) => filedKey(older[i])));
    const rivals = (isMove ? [older, newer] : []).map((all) =>
      groupBy(
        all.filter((filed) => keys.has(filedKey(filed)) && isKnown(filed)),
        likeness,
      ),
    );
    for (const j of fresh) {
      const like = likeness(newer[j]);
      if (rivals.every((all) => all.get(like)?.length === 1)) matches[j] = waiting.get(like)?.pop() ?? -1;
    }
    const taken = new Set(fresh.map((j) => matches[j]));
    [old, fresh] = [old.filter((i) => !taken.has(i)), fresh.filter((j) => matches[j] < 0)];
  }
  return matches;
}
