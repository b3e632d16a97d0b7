/** Comparing studies. An edit shares all that it leaves alone with the study before it, which makes this quick. */
import { groupBy } from '../../common/lists.ts';
import type { Entry } from '../entries.ts';
import { isObject } from '../text/json.ts';

/** Equal as JSON, whatever the order of the fields. */
export function same(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a)) {
    if (!Array.isArray(b) || a.length !== b.length) return false;
    for (let i = 0; i < a.length; i++) if (a[i] !== b[i] && !same(a[i], b[i])) return false;
    return true;
  }
  if (!isObject(a) || !isObject(b)) return false;
  for (const key in a) if (!same(a[key], b[key])) return false;
  for (const key in b) if (a[key] === undefined && b[key] !== undefined) return false;
  return true;
}

export function keysOf(...objects: object[]): string[] {
  return [...new Set(objects.flatMap(Object.keys))];
}

/** How a list changed, as rising indexes. An entry is known by its id. */
export interface Alignment {
  changed: [before: number, after: number][];
  removed: number[];
  added: number[];
  /** Those that both lists have are not in the same order. */
  reordered: boolean;
}

export function align(before: readonly Entry[], after: readonly Entry[]): Alignment {
  const found: Alignment = { changed: [], removed: [], added: [], reordered: false };
  if (before === after) return found;
  const match = (i: number, j: number): boolean => {
    if (before[i] === after[j]) return true;
    if (before[i].id !== after[j].id) return false;
    if (!same(before[i], after[j])) found.changed.push([i, j]);
    return true;
  };
  let [start, endBefore, endAfter] = [0, before.length, after.length];
  while (start < endBefore && start < endAfter && match(start, start)) start++;
  while (start < endBefore && start < endAfter && match(endBefore - 1, endAfter - 1)) {
    endBefore--;
    endAfter--;
  }

  // A draft may use an id twice, so each id has a queue.
  const middle = Array.from({ length: endBefore - start }, (_, i) => start + i);
  const unmatched = groupBy(middle, (i) => before[i].id);
  let last = -1;
  for (let j = start; j < endAfter; j++) {
    const i = unmatched.get(after[j].id)?.shift();
    if (i === undefined) found.added.push(j);
    else {
      match(i, j);
      found.reordered ||= i < last;
      last = i;
    }
  }
  found.removed = [...unmatched.values()].flat().sort((a, b) => a - b);
  found.changed.sort(([a], [b]) => a - b);
  return found;
}
