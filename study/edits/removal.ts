/** Taking an entry out of a study, such that nothing is left that names it. */
import {
  type Entry,
  type EntryKey,
  type IdSpace,
  LISTS,
  type ListName,
  listOf,
  mentionsIn,
  spaceOf,
} from '../entries.ts';
import { getIn, setIn } from '../paths.ts';
import { membersOf } from '../registers/members.ts';
import type { Analysis, Study } from '../schema/study.ts';

/** Without these an analysis would be invalid, or would silently turn to the whole study. */
const ESSENTIAL = ['source', 'sources', 'mission', 'victims', 'interferers'];
const COUNTRY_CODE = /^[A-Z]{3}$/;

/** The entries that name one. */
function mentioners(study: Study, target: EntryKey): EntryKey[] {
  const wanted = spaceOf(target.list);
  return LISTS.flatMap((list) =>
    listOf(study, list)
      .filter((entry) => mentionsIn(list, entry).some(({ space, ids }) => space === wanted && ids.includes(target.id)))
      .filter(({ id }) => list !== target.list || id !== target.id)
      .map(({ id }) => ({ list, id })),
  );
}

/** Whether others take their figures from it, and so cannot do without it. A country has a built-in border too. */
export function isDefinition({ list, id }: EntryKey): boolean {
  return list === 'types' || list === 'patterns' || (list === 'borders' && !COUNTRY_CODE.test(id));
}

/** The entries that keep one from being deleted. */
export function usersOf(study: Study, target: EntryKey): EntryKey[] {
  return isDefinition(target) ? mentioners(study, target) : [];
}

/** A study with each mention of an id changed. `undefined` drops it. Entries that name none of them stay as they are. */
export function withMentions(study: Study, wanted: IdSpace, changes: Map<string, string | undefined>): Study {
  function changed(list: ListName, entry: Entry): Entry {
    let kept = entry;
    for (const { field, space, ids } of mentionsIn(list, entry)) {
      if (space !== wanted || !ids.some((id) => changes.has(id))) continue;
      const rest = ids.flatMap((id) => (changes.has(id) ? (changes.get(id) ?? []) : id));
      kept = setIn(kept, field, rest.length > 0 && Array.isArray(getIn(entry, field)) ? rest : rest[0]);
    }
    return kept;
  }
  let after = study;
  for (const list of LISTS) {
    const before = listOf(study, list);
    const entries = before.map((entry) => changed(list, entry));
    if (entries.some((entry, i) => entry !== before[i])) after = { ...after, [list]: entries };
  }
  return after;
}

/** The analyses that cannot do without some terminals, or some other analyses. A sweep needs all that it names. */
export function dependentsOf({ analyses }: Study, gone: Pick<Set<string>, 'has'>, of: IdSpace = 'terminals'): Entry[] {
  return analyses.filter((analysis) =>
    mentionsIn('analyses', analysis).some(
      ({ field, space, ids }) =>
        space === of &&
        (analysis.kind === 'sweep' || ESSENTIAL.includes(String(field[0]))) &&
        ids.length > 0 &&
        ids.every((id) => gone.has(id)),
    ),
  );
}

/** The study without an entry, the analyses that depend on it, or any mention of either. A register takes its stations. */
export function without(study: Study, { list, id }: EntryKey): Study {
  const members = list === 'registers' ? membersOf(study, id).map((one) => one.id) : [];
  const rest = members.length > 0 ? { ...study, stations: study.stations.filter((one) => one.register !== id) } : study;
  const after = withoutAll(rest, list, [id, ...members]);
  const wasHome = list === 'borders' && after.administration === id && isDefinition({ list, id });
  return wasHome ? setIn(after, ['administration'], undefined) : after;
}

/** The same for many entries of a list at once. */
export function withoutAll(study: Study, list: ListName, ids: string[]): Study {
  const gone = new Map(ids.map((id) => [id, undefined]));
  const after: Study = { ...study, [list]: listOf(study, list).filter(({ id }) => !gone.has(id)) };
  const space = spaceOf(list);
  if (space !== 'terminals' && space !== 'analyses') return after;
  const dependents = dependentsOf(after, gone, space).map(({ id }) => id);
  return withMentions(dependents.length > 0 ? withoutAll(after, 'analyses', dependents) : after, space, gone);
}

/** The analyses that went with what was removed. */
export function lostAnalyses(before: Study, after: Study): Analysis[] {
  const left = new Set(after.analyses.map(({ id }) => id));
  return before.analyses.filter(({ id }) => !left.has(id));
}
