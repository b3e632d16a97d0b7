/** Two tabs that each place a GDT both call it `gdt-2`. Both are kept, and one gets another id. */
import { type Entry, type EntryKey, LISTS, listOf, spaceOf } from '../entries.ts';
import type { Study } from '../schema/study.ts';
import { align, same } from './align.ts';
import { replacementIds } from './ids.ts';
import { withMentions } from './removal.ts';

export interface Rename extends EntryKey {
  to: string;
}

/** An entry may name those of the lists before its own, so it is compared once they are renamed. A border's id is its country. */
const IN_TURN = [
  ['patterns'],
  ['types'],
  ['registers'],
  ['stations', 'areas', 'tracks', 'satellites', 'deployments'],
  ['analyses'],
] as const;

function addedTo(base: Study, study: Study, list: EntryKey['list']): Entry[] {
  return align(listOf(base, list), listOf(study, list)).added.map((j) => listOf(study, list)[j]);
}

export function renamesFor(base: Study, mine: Study, theirs: Study): Rename[] {
  let renames: Rename[] = [];
  let replacement: ((id: string) => string) | undefined;
  for (const lists of IN_TURN) {
    const renamed = withRenames(mine, renames);
    const own = lists.flatMap((list) => addedTo(base, renamed, list).map((entry) => ({ list, entry })));
    if (own.length === 0) continue;
    const others = new Map(lists.flatMap((list) => addedTo(base, theirs, list)).map((entry) => [entry.id, entry]));
    const clashing = own.filter(({ entry }) => others.has(entry.id) && !same(others.get(entry.id), entry));
    if (clashing.length === 0) continue;
    replacement ??= replacementIds(mine, theirs);
    const next = replacement;
    renames = [...renames, ...clashing.map(({ list, entry: { id } }) => ({ list, id, to: next(id) }))];
  }
  return renames;
}

/** "GDT 2" becomes "GDT 3" along with its id. A name of the user's own stays. */
function renamed(entry: Entry, to: string): Entry {
  const [from, number] = [entry.id, to].map((id) => id.split('-').at(-1));
  const numbered = /^\d+$/.test(`${from}`) && /^\S+ \d+$/.test(entry.name ?? '') && entry.name?.endsWith(` ${from}`);
  return { ...entry, id: to, ...(numbered && { name: entry.name?.replace(/\d+$/, `${number}`) }) };
}

export function withRenames(study: Study, renames: Rename[]): Study {
  let after = study;
  for (const list of LISTS) {
    const ids = new Map(renames.filter((rename) => rename.list === list).map(({ id, to }) => [id, to]));
    if (ids.size === 0 || !after[list]) continue;
    const entries = listOf(after, list).map((entry) => {
      const to = ids.get(entry.id);
      return to === undefined ? entry : renamed(entry, to);
    });
    after = withMentions({ ...after, [list]: entries }, spaceOf(list), ids);
  }
  return after;
}
