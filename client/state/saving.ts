/** Keeps the open study and the server's in step: each edit goes as a patch, and those made elsewhere come as one. */
import { batch, computed, signal } from '@preact/signals';
import { wordsOf } from '../../common/errors.ts';
import type { Note } from '../../messages/notes.ts';
import { say, type Words } from '../../messages/values.ts';
import type { EditStudyReply, EditStudyRequest, SavedStudy, StoredStudy, StudyUpdate } from '../../study/api.ts';
import { same } from '../../study/edits/align.ts';
import { type Difference, differenceOf } from '../../study/edits/difference.ts';
import { merge } from '../../study/edits/merge.ts';
import { patchBetween, patched } from '../../study/edits/patch.ts';
import { renamesFor } from '../../study/edits/renames.ts';
import type { Study } from '../../study/schema/study.ts';
import { call, isRefusal, Refusal, studyPath, Unreachable } from '../api.ts';
import { forPage } from '../labels.ts';
import { mergeIn, questions } from './clashes.ts';
import { connectionLost } from './connection.ts';
import { type Draft, draftsOf, keepDraft, randomId } from './drafts.ts';
import { notify } from './notices.ts';
import { dragging, replaceStudy, study, takeIn } from './study.ts';
import { finishTyping, typing } from './typing.ts';

/** Another tab may get in first, each time. */
const MOST_ROUNDS = 6;
/** A request that names the study carries this much of its unsaved edits, and otherwise waits for them to be saved. */
const SHORT_PATCH = 4000;

type Saved = Pick<StoredStudy, 'id' | 'revision' | 'study'>;

/** The last state that the server is known to have had. */
export const saved = signal<Saved | undefined>(undefined);
/** A save that has had no answer. It is sent again as it was, before anything else. */
const doubtful = signal<{ request: EditStudyRequest; study: Study } | undefined>(undefined);
let line: Promise<unknown> = Promise.resolve();

export const saveProblem = signal<{ deleted: boolean; words: Words | string } | undefined>(undefined);
export const studyNotes = signal<Note[]>([]);
export const unsaved = computed(
  () => saved.value !== undefined && (saved.value.study !== study.value || doubtful.value !== undefined),
);
/** Counts this tab's own saves. */
export const ownSaves = signal(0);

/** One at a time, since each step needs the revision that the last one left. */
function inTurn(step: () => Promise<void>): Promise<void> {
  const done = line.then(step);
  line = done.catch(() => {});
  return done;
}

/** Writes down what would be lost with the page. */
export function keepEdits(): void {
  const [base, sent, now] = [saved.peek(), doubtful.peek(), study.peek()];
  if (!base) return;
  const draft: Draft = {
    unsaved: unsaved.peek() ? differenceOf(base.study, now) : undefined,
    doubtful: sent && { request: sent.request, since: differenceOf(sent.study, now) },
    questions: questions.peek(),
  };
  keepDraft(base.id, draft.unsaved || draft.questions.length > 0 ? draft : undefined);
}

/** For edits that have been kept in another way, as in a copy. */
export function dropEdits(): void {
  const base = saved.peek();
  if (!base || doubtful.peek()) return;
  takeIn(base.study);
  keepEdits();
}

function send(id: string, request: EditStudyRequest): Promise<EditStudyReply> {
  return call(studyPath(id), { method: 'PATCH', body: request, outlivesPage: true });
}

/** After any other failure, the save may have been made. */
function wasNotMade(error: unknown): boolean {
  return error instanceof Refusal && (error.status < 500 || error.status === 507);
}

async function push(base: Saved): Promise<void> {
  const sent = doubtful.peek() ?? {
    request: { revision: base.revision, patch: patchBetween(base.study, study.peek()), saveId: randomId() },
    study: study.peek(),
  };
  if (sent.request.patch.length === 0) {
    saved.value = { ...base, study: sent.study };
    return;
  }
  doubtful.value = sent;
  keepEdits();
  const { revision, corrections, notes } = await send(base.id, sent.request).catch((error) => {
    if (wasNotMade(error)) doubtful.value = undefined;
    throw error instanceof Refusal ? error.about(sent.study) : error;
  });
  const stored = patched(sent.study, corrections);
  batch(() => {
    doubtful.value = undefined;
    if (stored !== sent.study) takeIn(merge(sent.study, study.peek(), stored, 'mine').study);
    arrive({ ...base, revision, study: stored }, notes);
    ownSaves.value++;
  });
}

function arrive(state: Saved, notes: Note[]): void {
  saved.value = state;
  const told = forPage(notes, state.study);
  if (!same(told, studyNotes.peek())) studyNotes.value = told;
}

/** From the whole study, where the server no longer has the revision that this tab has. */
async function wholeUpdate(base: Saved): Promise<StudyUpdate> {
  const { study: whole, ...stored } = await call<StoredStudy>(studyPath(base.id));
  return { ...stored, patch: patchBetween(base.study, whole) };
}

async function pull(base: Saved): Promise<void> {
  const query = { from: base.revision };
  const { revision, patch, notes } = await call<StudyUpdate>(`${studyPath(base.id)}/patch`, { query }).catch((error) =>
    isRefusal(error, 410, 400) ? wholeUpdate(base) : Promise.reject(error),
  );
  // The study must not change under the pointer.
  if (revision === base.revision || dragging.peek()) return;
  const theirs = patched(base.study, patch);
  // Text that is being typed knows its entry by the id that it has now.
  if (typing.peek() && renamesFor(base.study, study.peek(), theirs).length > 0) finishTyping();
  batch(() => {
    mergeIn(base.study, study.peek(), theirs);
    arrive({ ...base, revision, study: theirs }, notes);
  });
}

async function exchange(): Promise<void> {
  for (let round = 1; ; round++) {
    const base = saved.peek();
    if (!base || dragging.peek()) return;
    if (!unsaved.peek()) return round === 1 ? pull(base) : undefined;
    try {
      await push(base);
      // Edits made meanwhile have their own turn.
      if (round === 1 || round >= MOST_ROUNDS) return;
    } catch (error) {
      if (!isRefusal(error, 409, 410) || round >= MOST_ROUNDS) throw error;
      await pull(base);
    }
  }
}

/** Saves what is unsaved, or with nothing to save, fetches what was saved elsewhere. A failure is shown, not thrown. */
export function saveNow(): Promise<void> {
  return inTurn(async () => {
    try {
      await exchange();
      saveProblem.value = undefined;
    } catch (error) {
      if (error instanceof Unreachable) connectionLost();
      else saveProblem.value = { deleted: isRefusal(error, 404), words: wordsOf(error) };
    }
    keepEdits();
  });
}

/** How a request names the study as it is now on the page. */
export async function nameStudy(): Promise<SavedStudy> {
  const wanted = study.peek();
  const named = (): SavedStudy => {
    const { id = '', revision, study: base = wanted } = saved.peek() ?? {};
    const patch = patchBetween(base, wanted);
    return { id, revision, ...(patch.length > 0 && { patch }) };
  };
  const first = named();
  if (!first.patch || (first.patch.length < SHORT_PATCH && JSON.stringify(first.patch).length < SHORT_PATCH))
    return first;
  await saveNow();
  return saved.peek()?.id === first.id ? named() : first;
}

/** Opens a stored study, with any edits of it that this browser could not save. `also` is done in the same step. */
export function adoptStored(opened: StoredStudy, also: () => void = () => {}): Promise<void> {
  return inTurn(async () => {
    keepEdits();
    const { drafts, forget } = draftsOf(opened.id);
    const edits: (Difference | undefined)[] = [];
    for (const draft of drafts) {
      const made =
        draft.doubtful &&
        (await send(opened.id, draft.doubtful.request).catch((error) =>
          wasNotMade(error) ? undefined : Promise.reject(error),
        ));
      edits.push(made ? draft.doubtful?.since : draft.unsaved);
    }
    const stored = drafts.some((draft) => draft.doubtful) ? await call<StoredStudy>(studyPath(opened.id)) : opened;

    const left = saved.peek();
    if (left && left.id !== stored.id) keepEdits();
    if (left && left.id !== stored.id && unsaved.peek())
      notify({ text: say('edits.left-unsaved', { name: study.peek().name }) });
    batch(() => {
      doubtful.value = undefined;
      saveProblem.value = undefined;
      questions.value = drafts.flatMap((draft) => draft.questions);
      replaceStudy(stored.id, stored.study);
      arrive({ id: stored.id, revision: stored.revision, study: stored.study }, stored.notes);
      also();
      for (const { before, after } of edits.filter((one) => one !== undefined)) mergeIn(before, after, study.peek());
    });
    forget();
    keepEdits();
  });
}
