/** Which station of a newer file is which of the register. Files reorder their rows, and many give no ids. */
import { groupBy } from '../../common/lists.ts';
import { filedKey, filedLabel, filedValue } from './filed.ts';

const PLACE = ['lat', 'lon'];
const CHANNEL = ['frequencyGHz', 'txFrequencyGHz', 'rxFrequencyGHz'];

/** What two stations with the same key must share to be one, the surest first. */
const ALIKE = [
  ['role', 'name', ...PLACE, ...CHANNEL, 'pointing', 'polarization', 'heightM', 'powerDbm', 'bandwidthMHz'],
  ['role', ...PLACE, ...CHANNEL, 'pointing', 'polarization'],
  ['role', ...PLACE, ...CHANNEL, 'pointing'],
];
const IN_PLACE = [
  ['role', ...PLACE, ...CHANNEL],
  ['role', ...PLACE, 'name', 'pointing'],
  ['role', ...PLACE, 'pointing'],
  ['role', ...PLACE, 'name'],
  ['role', ...PLACE],
];
/** The same for one that has moved. It needs a key or a name, and no other station may be as like it. */
const MOVED = [['role', 'name', ...CHANNEL], ['role', ...CHANNEL], ['role', 'name'], []];

type OfDigest = (filed: string) => string;

const NO_KEY: OfDigest = () => '';

export interface Matches {
  /** For each newer station, its index among the older or −1. */
  indexes: Int32Array;
  /** The keys have passed from one station to another, as the numbers of rows do, and so were not trusted. */
  renumbered: boolean;
}

/** Both are lists of digests. */
export function matchesOf(older: string[], newer: string[], mayHaveMoved = true): Matches {
  const indexes = new Int32Array(newer.length).fill(-1);
  let [old, fresh] = [[...older.keys()], [...newer.keys()]];

  /** Matches those that are left and alike. `allows` is told the two, and how many of the older are left like them. */
  const pass = (likeness: OfDigest, allows = (_i: number, _j: number, _left: number): boolean => true): void => {
    if (old.length === 0 || fresh.length === 0) return;
    const waiting = groupBy(old.toReversed(), (i) => likeness(older[i]));
    for (const j of fresh) {
      const candidates = waiting.get(likeness(newer[j])) ?? [];
      if (candidates.length > 0 && allows(candidates[candidates.length - 1], j, candidates.length))
        indexes[j] = candidates.pop() ?? -1;
    }
    const taken = new Set(fresh.map((j) => indexes[j]));
    [old, fresh] = [old.filter((i) => !taken.has(i)), fresh.filter((j) => indexes[j] < 0)];
  };

  for (const fields of ALIKE) pass(likenessIn(fields, filedKey));
  if (old.length === 0 || fresh.length === 0) return { indexes, renumbered: false };

  const [oldKeys, newKeys] = [older, newer].map((all) => new Set(all.map(filedKey).filter(Boolean)));
  const unmatched = old.length;
  for (const fields of mayHaveMoved && oldKeys.size > 0 ? ALIKE : [])
    pass(likenessIn(fields, NO_KEY), (i, j) => newKeys.has(filedKey(older[i])) || oldKeys.has(filedKey(newer[j])));
  const renumbered = unmatched - old.length >= Math.max(2, old.length);

  for (const fields of IN_PLACE) pass(likenessIn(fields, renumbered ? NO_KEY : filedKey));
  for (const fields of mayHaveMoved ? MOVED.slice(0, renumbered ? 1 : undefined) : []) {
    if (old.length === 0 || fresh.length === 0) break;
    const labelOf = renumbered ? NO_KEY : filedLabel;
    const likeness = likenessIn(fields, labelOf);
    const labels = new Set(old.map((i) => labelOf(older[i])));
    const rivals = [older, newer].map((all) =>
      groupBy(
        all.filter((filed) => labels.has(labelOf(filed))),
        likeness,
      ),
    );
    const isKnown = (filed: string): boolean =>
      (!renumbered && filedKey(filed) !== '') || (fields.includes('name') && filedValue(filed, 'name') !== '');
    // The two ends of a hop share a key. Once one is matched, the other is known.
    const isAlone = (filed: string): boolean => {
      const [before, now] = rivals.map((all) => all.get(likeness(filed))?.length ?? 0);
      return before === now && before <= (filedKey(filed) === '' ? 1 : 2);
    };
    const suitors = groupBy(fresh, (j) => likeness(newer[j]));
    const isOnly = (filed: string): boolean => suitors.get(likeness(filed))?.length === 1;
    pass(likeness, (_, j, left) => left === 1 && isOnly(newer[j]) && isKnown(newer[j]) && isAlone(newer[j]));
  }
  return { indexes, renumbered };
}

function likenessIn(fields: string[], labelOf: OfDigest): OfDigest {
  return (filed) => labelOf(filed) + fields.map((name) => filedValue(filed, name)).join();
}
