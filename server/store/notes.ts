import { ENGLISH } from '../../messages/languages.ts';
import type { Note } from '../../messages/notes.ts';
import type { StoredStudy } from '../../study/api.ts';
import { same } from '../../study/edits/align.ts';
import { bareDifference } from '../../study/edits/difference.ts';
import { LISTS, listOf } from '../../study/entries.ts';
import { studyNotes } from '../../study/read.ts';
import type { Study } from '../../study/schema/study.ts';

const known = new WeakMap<Study, Note[]>();

/** The notes of the study before an edit, if the edit cannot have changed them. They count entries by their index. */
function standing(before: Study, after: Study): Note[] | undefined {
  const notes = known.get(before)?.filter(({ code }) => code !== 'study.not-unicode');
  if (!notes) return undefined;
  const part = bareDifference(before, after);
  const shifted = LISTS.some((list) =>
    listOf(part.before, list).some(({ id }, i) => id !== listOf(part.after, list)[i]?.id),
  );
  return (notes.length === 0 || !shifted) && same(studyNotes(part.before), studyNotes(part.after)) ? notes : undefined;
}

/** To find the notes takes a pass over every field, which the study `before` the last edit can usually spare. */
export function notesOn(study: Study, before?: Study): Pick<StoredStudy, 'notes' | 'warnings'> {
  const notes = known.get(study) ?? (before && standing(before, study)) ?? studyNotes(study);
  known.set(study, notes);
  return { notes, warnings: notes.map((note) => ENGLISH.text(note)) };
}
