import { type Entry, isList, LISTS, type ListName, listOf, mentionsIn, spaceOf } from '../entries.ts';
import type { Study } from '../schema/study.ts';
import { align, keysOf, same } from './align.ts';

/** Two states of a study, without what they have in common. Merging them into another state does what the whole two would. */
export interface Difference {
  before: Study;
  after: Study;
}

/** Just the settings and the entries that differ. */
export function bareDifference(before: Study, after: Study): Difference {
  const { format, version } = after;
  const [old, now]: Record<string, unknown>[] = [before, after].map(({ name }) => ({ format, version, name }));
  for (const key of keysOf(before, after)) {
    if (!isList(key) && !same(before[key], after[key])) [old[key], now[key]] = [before[key], after[key]];
  }
  for (const list of LISTS) {
    const [had, has] = [listOf(before, list), listOf(after, list)];
    const { changed, removed, added } = align(had, has);
    old[list] = [...changed.map(([i]) => i), ...removed].map((i) => had[i]);
    now[list] = [...changed.map(([, j]) => j), ...added].map((j) => has[j]);
  }
  return { before: old as Study, after: now as Study };
}

/** The same with what a merge may need of the rest: the entries that those name, and the one after each new entry. */
export function differenceOf(before: Study, after: Study): Difference {
  const difference = bareDifference(before, after);
  const named = namedIn(difference.after, after);
  for (const list of LISTS) {
    const [differing, has] = [new Set(listOf(difference.after, list)), listOf(after, list)];
    const others = new Set(named.get(list));
    if (others.size === 0 && differing.size === 0) continue;
    const { changed, added } = align(listOf(before, list), has);
    for (const j of added) if (has[j + 1] && !differing.has(has[j + 1])) others.add(j + 1);
    const inOrder = [...changed.map(([, j]) => j), ...added, ...others].sort((a, b) => a - b);
    Object.assign(difference.after, { [list]: inOrder.map((j) => has[j]) });
    for (const j of others) listOf(difference.before, list).push(has[j]);
  }
  return difference;
}

/** The indexes in `whole` of the other entries that those of `part` name, directly or not. */
function namedIn(part: Study, whole: Study): Map<ListName, number[]> {
  const found = new Map<ListName, number[]>(LISTS.map((list) => [list, []]));
  const keyOf = (list: ListName, id: string): string => `${spaceOf(list)} ${id}`;
  let newest = LISTS.flatMap((list) => listOf(part, list).map((entry): [ListName, Entry] => [list, entry]));
  const held = new Set(newest.map(([list, { id }]) => keyOf(list, id)));
  while (newest.length > 0) {
    const mentions = newest.flatMap(([list, entry]) => mentionsIn(list, entry));
    newest = [];
    for (const list of LISTS) {
      const named = mentions.flatMap(({ space, ids }) => (space === spaceOf(list) ? ids : []));
      const wanted = new Set(named.filter((id) => !held.has(keyOf(list, id))));
      if (wanted.size === 0) continue;
      listOf(whole, list).forEach((entry, index) => {
        if (!wanted.has(entry.id)) return;
        held.add(keyOf(list, entry.id));
        newest.push([list, entry]);
        found.get(list)?.push(index);
      });
    }
  }
  return found;
}

/** `study`, with those of another's entries in place of its own that are equal to them. Later comparisons are then quick. */
export function sharing(study: Study, other: Study | undefined): Study {
  if (!other) return study;
  const shared: Record<string, unknown> = { ...study };
  for (const list of LISTS) {
    if (!study[list] || study[list] === other[list]) continue;
    const known = new Map(listOf(other, list).map((entry) => [entry.id, entry]));
    shared[list] = listOf(study, list).map((entry) => (same(entry, known.get(entry.id)) ? known.get(entry.id) : entry));
  }
  return shared as Study;
}
