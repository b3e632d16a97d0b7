import { listOf, SHARING_LISTS, TERMINAL_LISTS } from '../entries.ts';
import type { EntryEdit } from '../results/proposal.ts';
import type { Study } from '../schema/study.ts';

/** The study with each edit merged into its entry. The other entries are not copied. */
export function withEdits(study: Study, edits: readonly EntryEdit[]): Study {
  if (edits.length === 0) return study;
  const edited = <Entry extends { id: string }>(entries: Entry[]): Entry[] =>
    edits.reduce((list, { id, change }) => {
      const index = list.findIndex((entry) => entry.id === id);
      if (index < 0) return list;
      const fields = Object.entries({ ...list[index], ...change }).filter(([, value]) => (value ?? null) !== null);
      return list.with(index, Object.fromEntries(fields) as Entry);
    }, entries);
  const lists = [...TERMINAL_LISTS, ...SHARING_LISTS].filter((list) => study[list]);
  return { ...study, ...Object.fromEntries(lists.map((list) => [list, edited(listOf(study, list))])) };
}
