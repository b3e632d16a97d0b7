/** The rows of a table, such as waypoints or criteria. They have no ids, so they are known by what they hold. */
import { diffArrays } from 'diff';
import { keysOf, same } from './align.ts';

/** Two tables that differ in more rows than this have nothing to be matched by. */
const MOST_CHANGES = 1000;

export function isTable(value: unknown): value is object[] {
  return Array.isArray(value) && value.every((row) => typeof row === 'object' && row !== null);
}

function sharesMost(one: object, other: object): boolean {
  const keys = keysOf(one, other);
  return 2 * keys.filter((key) => same(Reflect.get(one, key), Reflect.get(other, key))).length > keys.length;
}

/** For each row of `after`, its index in `before`, edited or not, or −1 for a new one. The indexes rise. */
export function rowOrigins(before: readonly object[], after: readonly object[]): number[] | undefined {
  const stretches = diffArrays(before as object[], after as object[], {
    comparator: same,
    maxEditLength: MOST_CHANGES,
  });
  if (!stretches) return undefined;
  const origins: number[] = [];
  let [next, gone] = [0, [] as number[]];
  for (const { added, removed, count, value } of stretches) {
    const indexes = added ? [] : Array.from({ length: count }, () => next++);
    // As many new rows in the place of old ones are those, edited. Otherwise an edited row is mostly what it was.
    if (added && gone.length !== count) {
      for (const row of value) {
        const found = gone.findIndex((i) => sharesMost(before[i], row));
        origins.push(found < 0 ? -1 : gone[found]);
        gone = gone.slice(found + 1);
      }
    } else if (!removed) for (const i of added ? gone : indexes) origins.push(i);
    gone = removed ? indexes : [];
  }
  return origins;
}

interface Fate {
  /** What became of each old row, if it is still there. */
  kept: Map<number, object>;
  /** The new rows, by the index of the old row before them. */
  added: Map<number, object[]>;
}

function fateOf(before: object[], after: object[]): Fate | undefined {
  const origins = rowOrigins(before, after);
  if (!origins) return undefined;
  const fate: Fate = { kept: new Map(), added: new Map() };
  let last = -1;
  for (const [j, i] of origins.entries()) {
    if (i >= 0) fate.kept.set(i, after[j]);
    else fate.added.set(last, [...(fate.added.get(last) ?? []), after[j]]);
    last = Math.max(last, i);
  }
  return fate;
}

/** Keeps the rows that either side added. `mergeRow` gets `undefined` for one that a side removed, and may give it. */
export function mergeRows(
  [base, mine, theirs]: object[][],
  mergeRow: (index: number, mine: object | undefined, theirs: object | undefined) => unknown,
): unknown[] | undefined {
  const [own, other] = [fateOf(base, mine), fateOf(base, theirs)];
  if (!own || !other) return undefined;
  const rows: unknown[] = [];
  for (let i = -1; i < base.length; i++) {
    const row = i < 0 ? undefined : mergeRow(i, own.kept.get(i), other.kept.get(i));
    if (row !== undefined) rows.push(row);
    const others = other.added.get(i) ?? [];
    rows.push(...others, ...(own.added.get(i) ?? []).filter((one) => !others.some((twin) => same(one, twin))));
  }
  return rows;
}
