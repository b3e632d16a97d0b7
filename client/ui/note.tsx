import { Check, Info, OctagonAlert, TriangleAlert } from 'lucide-preact';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Concern, Note } from '../../messages/notes.ts';
import { say, type Value } from '../../messages/values.ts';
import { fieldLabel } from '../../study/labels.ts';
import { announceEdit } from '../state/announce.ts';
import { confirmDefaults, goTo, selectionOf } from '../state/notes.ts';
import { study } from '../state/study.ts';
import { selection } from '../state/view.ts';
import { t, text } from '../words.ts';

export const NOTE_ICONS = { unfit: OctagonAlert, caution: TriangleAlert, info: Info };
const FIRST_LINKS = 3;
const MORE_LINKS = 30;

function isOpen({ entry, list }: Concern): boolean {
  const open = selection.value;
  return open !== undefined && open.id === entry && (open.list === 'analyses') === (list === 'analyses');
}

/** One for each other entry, and one for each field of the study or of the entry that is open. */
function linksOf({ concerns = [] }: Note): Concern[] {
  const links = new Map<string, Concern>();
  for (const concern of concerns) {
    const here = concern.entry === undefined || isOpen(concern);
    if (here && !concern.field) continue;
    const key = JSON.stringify([concern.list, concern.entry, here && concern.field]);
    if (!links.get(key)?.field) links.set(key, concern);
  }
  return [...links.values()];
}

function ConcernLink({ concern }: { concern: Concern }): VNode | null {
  const { entry, list, name, field } = concern;
  const target = selectionOf(concern);
  const kind = list === 'analyses' ? study.value.analyses.find(({ id }) => id === entry)?.kind : undefined;
  const label = field === undefined ? undefined : fieldLabel(field.split('.'), kind ?? target?.list);
  const subject: Value | undefined = entry === undefined || isOpen(concern) ? label : { entry, list, name };
  if (subject === undefined) return null;
  // A built-in type has no form, and the entries of a file that is being imported have none yet.
  if (entry !== undefined && !target) return <span>{text(subject)}</span>;
  return (
    <button type="button" class="link" title={label && text(label)} onClick={() => goTo(concern)}>
      {text(subject)}
    </button>
  );
}

/** A note, with links to what it concerns. */
export function NoteItem({ note }: { note: Note }): VNode {
  const [most, setMost] = useState(FIRST_LINKS);
  const { severity, defaults, unlisted = 0 } = note;
  const Icon = NOTE_ICONS[severity];
  const links = linksOf(note);

  function confirm(): void {
    confirmDefaults(defaults ?? []);
    announceEdit(say('notes.confirmed', { count: defaults?.length ?? 0 }));
  }

  return (
    <div class={`message note ${severity}`} data-note={note.code}>
      <Icon size={14} />
      <div>
        <b>{t(`severity.${severity}`)}.</b> {text(note)}
        <div class="note-links">
          {links.slice(0, most).map((concern) => (
            <ConcernLink key={JSON.stringify(concern)} concern={concern} />
          ))}
          {links.length > most && (
            <button type="button" class="link" onClick={() => setMost(most + MORE_LINKS)}>
              {t('page.and-more', { count: links.length - most + unlisted })}
            </button>
          )}
          {links.length <= most && unlisted > 0 && <span>{t('page.and-more', { count: unlisted })}</span>}
          {defaults && (
            <button type="button" class="confirm" title={t('notes.confirm.help')} onClick={confirm}>
              <Check size={12} />
              {t('notes.confirm')}
            </button>
          )}
        </div>
      </div>
    </div>
  );
}
