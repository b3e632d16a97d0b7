/** What the user can do about a note: go to the field that settles it, or confirm the defaults that it warns of. */
import { batch, signal } from '@preact/signals';
import { type Concern, mergedNotes, type Note } from '../../messages/notes.ts';
import { setIn } from '../../study/paths.ts';
import { edit, study } from './study.ts';
import { panelOpen, type Selection, select, selection } from './view.ts';

/** The field that a link leads to. Its fold opens, and the panel then gives it the focus. */
export const soughtField = signal<string | undefined>(undefined);

/** A group of fields, such as `climate`, stands for each of them; and a field for all that is in it. */
export function isSought(key: string, row?: string): boolean {
  const field = soughtField.value;
  if (row && !field?.startsWith(`${row}.`)) return false;
  return field !== undefined && (`${key}.`.startsWith(`${field}.`) || field.startsWith(`${key}.`));
}

/** Each once and the gravest first, without those that the user has settled. */
export function openNotes(notes: Iterable<Note>): Note[] {
  return mergedNotes(notes, study.value.confirmed);
}

/** Undefined for the study itself, and for an entry that is not in it. */
export function selectionOf({ entry, list }: Concern): Selection | undefined {
  const lists = list ? [list] : (['tracks', 'areas', 'satellites', 'deployments', 'stations', 'registers'] as const);
  const found = lists.find((name) => study.value[name]?.some(({ id }) => id === entry));
  return found && entry !== undefined ? { list: found, id: entry } : undefined;
}

/** An agreement's steps have the study's administration and terms too. */
function isInOpenAgreement({ entry, field = '' }: Concern): boolean {
  const open = selection.peek();
  const analysis = open?.list === 'analyses' ? study.peek().analyses.find(({ id }) => id === open.id) : undefined;
  return analysis?.kind === 'agreement' && entry === undefined && /^(administration|agreement)\b/.test(field);
}

export function goTo(concern: Concern): void {
  batch(() => {
    if (!isInOpenAgreement(concern)) select(selectionOf(concern));
    panelOpen.value = true;
    soughtField.value = concern.field;
  });
}

export function isConfirmed(name: string): boolean {
  return study.value.confirmed?.includes(name) ?? false;
}

export function confirmDefaults(names: string[]): void {
  edit((before) => ({ ...before, confirmed: [...new Set([...(before.confirmed ?? []), ...names])] }));
}

export function withdrawDefault(name: string): void {
  edit((before) => {
    const rest = before.confirmed?.filter((other) => other !== name) ?? [];
    return setIn(before, ['confirmed'], rest.length > 0 ? rest : undefined);
  });
}
