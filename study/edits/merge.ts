/** Merging two edits of one study. Entries are known by their ids, and only a clash on one field needs a choice. */
import { groupBy } from '../../common/lists.ts';
import { checkEntry } from '../checks/draft.ts';
import { type Entry, type EntryKey, isList, LISTS, type ListName, listOf, mentionsIn, spaceOf } from '../entries.ts';
import type { Path } from '../paths.ts';
import type { Study } from '../schema/study.ts';
import type { JsonObject } from '../text/json.ts';
import { align, same } from './align.ts';
import { withRetiredIds } from './ids.ts';
import { mergeFields, mergeValue, type Settle } from './merge-fields.ts';
import { isDefinition, without } from './removal.ts';
import { type Rename, renamesFor, withRenames } from './renames.ts';

export type Side = 'mine' | 'theirs';

export interface Merged {
  study: Study;
  /** Where the winner's value was taken over the other's. A path has an entry's id in place of its index. */
  clashes: Path[];
  /** My new entries whose ids the other side had also given out. */
  renames: Rename[];
}

/** Without `renumber`, an entry that both sides added under one id is taken to be the same entry. */
export function merge(base: Study, mine: Study, theirs: Study, winner: Side = 'theirs', renumber = true): Merged {
  if (same(base, mine)) return { study: theirs, clashes: [], renames: [] };
  if (same(base, theirs)) return { study: withRetiredIds(mine, theirs), clashes: [], renames: [] };
  const clashes: Path[] = [];
  const settle: Settle = (path, own, other) => {
    clashes.push(path);
    return winner === 'mine' ? own : other;
  };
  const renames = renumber ? renamesFor(base, mine, theirs) : [];
  const sides = { mine: withRenames(mine, renames), theirs };
  const merged = mergeFields(settingsOf(base), settingsOf(sides.mine), settingsOf(theirs), [], settle);
  for (const list of LISTS) {
    const entries = mergeList(list, listOf(base, list), listOf(sides.mine, list), listOf(theirs, list), settle);
    if (entries.length > 0 || theirs[list]) merged[list] = entries;
  }
  const retired = [...(theirs.retiredIds ?? []), ...(mine.retiredIds ?? [])];
  const study = withoutLooseEnds(merged as Study, base, sides, settle);
  return { study: withRetiredIds(study, { ...theirs, retiredIds: retired }), clashes, renames };
}

function settingsOf(study: Study): JsonObject {
  return Object.fromEntries(Object.entries(study).filter(([key]) => !isList(key) && key !== 'retiredIds'));
}

function mergeEntry(list: ListName, sides: (Entry | undefined)[], path: Path, settle: Settle): Entry | undefined {
  const [base, mine, theirs] = sides;
  if (same(base, theirs)) return mine;
  if (same(mine, theirs)) return theirs;
  if (!base || !mine || !theirs) return settle(path, mine, theirs);
  const merged = mergeValue(base, mine, theirs, path, settle) as Entry;
  // Each edit may be sound alone and not with the other, as an elevation is once its azimuth has gone.
  return checkEntry(list, merged).faults.length === 0 ? merged : settle(path, mine, theirs);
}

function mergeList(list: ListName, base: Entry[], mine: Entry[], theirs: Entry[], settle: Settle): Entry[] {
  const { changed, removed, added } = align(base, mine);
  const edits: [old: number | undefined, now: number | undefined][] = [
    ...changed,
    ...removed.map((i): [number, undefined] => [i, undefined]),
    ...added.map((j): [undefined, number] => [undefined, j]),
  ];
  if (edits.length === 0) return theirs;
  const idOf = ([i, j]: (typeof edits)[number]): string => (i === undefined ? mine[j ?? 0] : base[i]).id;
  const touched = new Set(edits.map(idOf));
  const indexes = [...theirs.keys()].filter((k) => touched.has(theirs[k].id));
  const places = groupBy(indexes, (k) => theirs[k].id);

  const merged: (Entry | undefined)[] = theirs.slice();
  const fresh = new Map<number, Entry>();
  for (const edit of edits) {
    const [old, now] = [base[edit[0] ?? -1], mine[edit[1] ?? -1]];
    const candidates = places.get(idOf(edit)) ?? [];
    const k = candidates.find((one) => same(theirs[one], old)) ?? candidates.at(0);
    const entry = mergeEntry(list, [old, now, theirs[k ?? -1]], [list, idOf(edit)], settle);
    if (k !== undefined) merged[k] = entry;
    else if (entry) fresh.set(edit[1] ?? 0, entry);
  }
  return withInserted(
    merged.filter((entry) => entry !== undefined),
    fresh,
    mine,
  );
}

/** Puts each fresh entry before the one that follows it in `mine`, where it has the index that is its key. */
function withInserted(entries: Entry[], fresh: Map<number, Entry>, mine: Entry[]): Entry[] {
  if (fresh.size === 0) return entries;
  const followers = new Map<number, string | undefined>();
  const indexes = [...fresh.keys()].sort((a, b) => a - b);
  for (const j of indexes.toReversed()) followers.set(j, fresh.has(j + 1) ? followers.get(j + 1) : mine[j + 1]?.id);
  const waiting = groupBy(indexes, (j) => followers.get(j));
  const all: Entry[] = [];
  const insert = (follower: string | undefined): void => {
    for (const j of waiting.get(follower) ?? []) all.push(fresh.get(j) as Entry);
    waiting.delete(follower);
  };
  for (const entry of entries) {
    if (waiting.has(entry.id)) insert(entry.id);
    all.push(entry);
  }
  for (const follower of [...waiting.keys()]) insert(follower);
  return all;
}

function mentionedIn(study: Study): (key: EntryKey) => boolean {
  const mentioned = new Set([`borders ${study.administration}`]);
  for (const list of LISTS) {
    for (const entry of listOf(study, list)) {
      for (const { space, ids } of mentionsIn(list, entry)) for (const id of ids) mentioned.add(`${space} ${id}`);
    }
  }
  return ({ list, id }) =>
    mentioned.has(`${spaceOf(list)} ${id}`) && (list !== 'borders' || isDefinition({ list, id }));
}

/** One side deleted an entry that the other has begun to use. It comes back, or else takes those uses with it. */
function withoutLooseEnds(merged: Study, base: Study, sides: Record<Side, Study>, settle: Settle): Study {
  const gone = LISTS.flatMap((list) => {
    const had = listOf(base, list);
    return align(had, listOf(merged, list)).removed.map((i): EntryKey => ({ list, id: had[i].id }));
  });
  for (const key of gone.length > 0 ? gone.filter(mentionedIn(merged)) : []) {
    const [own, other] = [sides.mine, sides.theirs].map((side) =>
      listOf(side, key.list).find(({ id }) => id === key.id),
    );
    const kept = own ?? other;
    // A draft may have had the loose end before the merge.
    if (!kept || mentionedIn(own ? sides.theirs : sides.mine)(key)) continue;
    const stays = settle([key.list, key.id], own, other) !== undefined || isDefinition(key);
    const mended = stays ? { ...merged, [key.list]: [...listOf(merged, key.list), kept] } : without(merged, key);
    return withoutLooseEnds(mended, base, sides, settle);
  }
  return merged;
}
