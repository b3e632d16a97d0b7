import { batch, computed, effect, signal } from '@preact/signals';
import { wordsOf } from '../../common/errors.ts';
import type { Note } from '../../messages/notes.ts';
import type { Value } from '../../messages/values.ts';
import type { SaveStudyReply, StoredStudy } from '../../study/api.ts';
import type { Study } from '../../study/schema/study.ts';
import { call, Refusal, Unreachable } from '../api.ts';
import { forPage } from '../labels.ts';
import { connected, connectionLost } from './connection.ts';
import { recall, remember } from './storage.ts';
import { dragging, replaceStudy, study, studyId } from './study.ts';

const PAUSE_MS = 400;
const RETRY_MS = 5000;

/** Edits that the server does not have yet, and the revision that they were made on. */
interface Draft {
  revision: string;
  study: Study;
}

const saved = signal<Draft | undefined>(undefined);
let saving: Promise<void> = Promise.resolve();

/** In a conflict the file has changed elsewhere, and nothing is written until the user chooses. */
export const saveProblem = signal<{ conflict: boolean; words: Value } | undefined>(undefined);
export const studyNotes = signal<Note[]>([]);
export const unsaved = computed(() => saved.value !== undefined && saved.value.study !== study.value);

const draftKey = (id: string | undefined): string => `draft.${id}`;

/** Makes a stored study the open one, with any edits that this tab could not save before a reload. */
export function adoptStored(stored: StoredStudy): void {
  const draft = recall<Draft>(draftKey(stored.id));
  batch(() => {
    saved.value = { revision: draft?.revision ?? stored.revision, study: stored.study };
    saveProblem.value = undefined;
    studyNotes.value = forPage(stored.notes, stored.study);
    replaceStudy(stored.id, draft?.study ?? stored.study);
  });
}

export function forgetDraft(id: string | undefined): void {
  remember(draftKey(id), undefined, { thisTabOnly: true });
}

/** Keeps the unsaved edits over a reload; with none, as after an undo, it drops any that were kept. */
export function keepDraft(): void {
  const draft = unsaved.peek() ? { revision: saved.peek()?.revision, study: study.peek() } : undefined;
  remember(draftKey(studyId.peek()), draft, { thisTabOnly: true });
}

/** A save whose reply was lost looks like a conflict, but the file then holds just what was sent. */
async function put(id: string, body: Draft): Promise<SaveStudyReply> {
  try {
    return await call<SaveStudyReply>(`/studies/${id}`, { method: 'PUT', body });
  } catch (error) {
    if (!(error instanceof Refusal && error.status === 409)) throw error;
    const stored = await call<StoredStudy>(`/studies/${id}`);
    if (canonical(stored.study) !== canonical(body.study)) throw error;
    return stored;
  }
}

function canonical(value: unknown): string {
  return JSON.stringify(value, (_key, part) =>
    part?.constructor === Object ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1))) : part,
  );
}

async function write(): Promise<void> {
  const [id, base, sent] = [studyId.peek(), saved.peek(), study.peek()];
  if (!id || !base || saveProblem.peek()?.conflict) return;
  if (!unsaved.peek()) {
    saveProblem.value = undefined;
    return;
  }
  try {
    const { revision, notes } = await put(id, { revision: base.revision, study: sent });
    forgetDraft(id);
    if (saved.peek() !== base) return;
    batch(() => {
      saved.value = { revision, study: sent };
      saveProblem.value = undefined;
      studyNotes.value = forPage(notes, sent);
    });
  } catch (error) {
    if (saved.peek() !== base) return;
    keepDraft();
    if (error instanceof Unreachable) return connectionLost();
    const conflict = error instanceof Refusal && [404, 409].includes(error.status);
    saveProblem.value = { conflict, words: wordsOf(error) };
    if (!conflict) setTimeout(saveNow, RETRY_MS);
  }
}

/** Saves go one at a time, since each needs the revision that the last one made. */
export function saveNow(): Promise<void> {
  saving = saving.then(write);
  return saving;
}

export function startSaving(): void {
  effect(() => {
    if (study.value === saved.value?.study || dragging.value || !connected.value) return;
    const timer = setTimeout(saveNow, PAUSE_MS);
    return () => clearTimeout(timer);
  });
  addEventListener('beforeunload', (event) => {
    keepDraft();
    if (unsaved.peek()) event.preventDefault();
  });
}
