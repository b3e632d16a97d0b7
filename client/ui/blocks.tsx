import { ChevronRight, CircleAlert, CircleCheck, CircleX, TriangleAlert } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Note } from '../../messages/notes.ts';
import type { Value } from '../../messages/values.ts';
import type { ResultDataReply } from '../../study/api.ts';
import type { Fact } from '../../study/results/result.ts';
import { factValue } from '../../study/results/words.ts';
import { openNotes } from '../state/notes.ts';
import { t, text } from '../words.ts';
import { NoteItem } from './note.tsx';
import { usePage } from './pager.tsx';

interface FoldProps {
  title: string;
  note?: string;
  /** Opens it, as when a field inside has an error. */
  open?: boolean;
  /** It belongs to what is above it, so it is smaller and has no rule. */
  minor?: boolean;
  children: ComponentChildren;
}

/** Settings that are folded away. They are not rendered until it is opened. */
export function Fold({ title, note, open = false, minor, children }: FoldProps): VNode {
  const [opened, setOpened] = useState(false);
  // It stays open once the reason has gone. The toggle event would come too late to tell.
  useLayoutEffect(() => void (open && setOpened(true)), [open]);
  return (
    <details
      class={`fold ${minor ? 'minor' : ''}`}
      open={open || opened}
      onToggle={(event) => setOpened(event.currentTarget.open)}
    >
      <summary>
        <ChevronRight size={14} />
        {title}
        {note && <small>{note}</small>}
      </summary>
      {(open || opened) && children}
    </details>
  );
}

export function Message({ error, children }: { error?: boolean; children: ComponentChildren }): VNode {
  const Icon = error ? CircleAlert : TriangleAlert;
  return (
    <div class={`message ${error ? 'error' : ''}`} role={error ? 'alert' : undefined}>
      <Icon size={14} />
      <div>{children}</div>
    </div>
  );
}

const PAGE_NOTES = 50;

export function NoteList({ notes }: { notes: Note[] }): VNode {
  const { rows, pager } = usePage(notes, PAGE_NOTES);
  return (
    <>
      {rows.map((note) => (
        <NoteItem key={JSON.stringify([note.code, note.severity, note.values])} note={note} />
      ))}
      {pager}
    </>
  );
}

/** Every note that makes a result unfit and the first `shown` cautions, with the rest folded. */
export function Notes({ notes, shown = 2 }: { notes: Note[]; shown?: number }): VNode {
  const all = openNotes(notes);
  const counted = (wanted: Note['severity']): number => all.filter(({ severity }) => severity === wanted).length;
  const first = counted('unfit') + Math.min(counted('caution'), shown);
  const count = all.length - first;
  return (
    <>
      <NoteList notes={all.slice(0, first)} />
      {count > 0 && (
        <Fold minor title={t(first > 0 ? 'notes.more' : 'notes.count', { count })}>
          <NoteList notes={all.slice(first)} />
        </Fold>
      )}
    </>
  );
}

/** A result's answer. Whether it is good news shows in its icon too, not in colour alone. */
export function Verdict({ result: { verdict, passes, notes } }: { result: ResultDataReply }): VNode {
  const unfit = notes.some(({ severity }) => severity === 'unfit');
  const Icon = passes ? CircleCheck : CircleX;
  return (
    <span class={`answer ${unfit ? 'unfit' : ''}`} data-passes={passes === undefined ? undefined : String(passes)}>
      {passes !== undefined && <Icon size={15} role="img" aria-label={t(passes ? 'panel.passes' : 'panel.fails')} />}
      {text(verdict)}
    </span>
  );
}

export function Facts({ facts }: { facts: Fact<Value>[] }): VNode {
  return (
    <dl class="facts">
      {facts.map((fact) => (
        <div key={text(fact.label)}>
          <dt>
            {text(fact.label)} {fact.note && <small>{text(fact.note)}</small>}
          </dt>
          <dd>{text(factValue(fact))}</dd>
        </div>
      ))}
    </dl>
  );
}
