import type { VNode } from 'preact';
import type { Note, Severity } from '../../messages/notes.ts';
import { openNotes } from '../state/notes.ts';
import { shownResults } from '../state/runs.ts';
import { studyNotes } from '../state/saving.ts';
import { Fold, NoteList } from '../ui/blocks.tsx';
import { NOTE_ICONS } from '../ui/note.tsx';
import { t } from '../words.ts';

/** The gravest kind among some notes, which come gravest first, and how many are of it. */
function gravest(notes: Note[]): { severity: Severity; count: number } {
  const severity = notes[0]?.severity ?? 'info';
  return { severity, count: notes.filter((note) => note.severity === severity).length };
}

/** A mark for a result that has more to tell than what is merely worth knowing. */
export function NoteCount({ notes }: { notes: Note[] }): VNode | null {
  const { severity, count } = gravest(openNotes(notes));
  if (severity === 'info') return null;
  const Icon = NOTE_ICONS[severity];
  const label = t('notes.of-severity', { severity, count });
  return (
    <small class={`note-count ${severity}`} role="img" aria-label={label} title={label}>
      <Icon size={12} />
      {count}
    </small>
  );
}

/** The notes of the study and of all the results that are shown, each once. */
export function StudyNotes(): VNode | null {
  const notes = openNotes([...studyNotes.value, ...shownResults.value.flatMap((result) => result.notes)]);
  if (notes.length === 0) return null;
  return (
    <section class="study-notes" aria-label={t('notes.title')}>
      <Fold title={t('notes.count', { count: notes.length })} note={t('notes.of-severity', gravest(notes))}>
        <NoteList notes={notes} />
      </Fold>
    </section>
  );
}
