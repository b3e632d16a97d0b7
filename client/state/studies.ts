import { effect, signal } from '@preact/signals';
import { wordsOf } from '../../common/errors.ts';
import { say } from '../../messages/values.ts';
import type { CreateStudyRequest, StoredStudy, StudyList } from '../../study/api.ts';
import { call, request, studyPath } from '../api.ts';
import { openingBounds } from '../map/extent.ts';
import { t } from '../words.ts';
import { attempt, notify } from './notices.ts';
import { adoptStored, dropEdits, saveNow } from './saving.ts';
import { recall, remember } from './storage.ts';
import { study, studyId } from './study.ts';
import { finishTyping } from './typing.ts';
import { type Camera, camera, lookAt, restoreView, type SavedView, savedView } from './view.ts';

const LONGEST_COPIED_NAME = 980;

export const studyList = signal<StudyList>({ studies: [], deleted: [], examples: [] });

export async function refreshStudyList(): Promise<void> {
  studyList.value = await call<StudyList>('/studies');
}

async function show(stored: StoredStudy): Promise<void> {
  const lastCamera = recall<Camera>(`camera.${stored.id}`);
  await adoptStored(stored, () => {
    restoreView(recall<SavedView>(`view.${stored.id}`));
    camera.value = lastCamera;
    lookAt.value = lastCamera ? { camera: lastCamera } : { bounds: openingBounds(stored.study) };
  });
  remember('study', stored.id);
}

async function switchTo(load: () => Promise<StoredStudy>): Promise<void> {
  finishTyping();
  await saveNow();
  await show(await load());
}

export const openStudy = (id: string): Promise<void> => switchTo(() => call(studyPath(id)));

export function emptyStudy(): CreateStudyRequest {
  const { format, version } = study.peek();
  return { study: { format, version, name: t('new.study') } };
}

export const createStudy = (body: CreateStudyRequest): Promise<void> => switchTo(() => call('/studies', { body }));

export const uploadStudy = (file: File): Promise<void> =>
  switchTo(() => call('/studies/upload', { query: { name: file.name }, body: file }));

export const restoreStudy = (id: string): Promise<void> =>
  switchTo(() => call(`${studyPath(id)}/restore`, { body: {} }));

/** Copies what is on the page, saved or not, so it is also the way out when the study's own file is gone or damaged. */
export async function duplicateStudy(): Promise<void> {
  finishTyping();
  const copied = study.peek();
  const name = t('new.copy', { name: copied.name.slice(0, LONGEST_COPIED_NAME) });
  const copy = await call<StoredStudy>('/studies', { body: { study: { ...copied, name } } });
  await saveNow();
  // The copy now has the edits that could not be saved, unless more were made while it was on its way.
  if (study.peek() === copied) dropEdits();
  await show(copy);
}

/** Brings back the open study, which was deleted elsewhere, and saves this tab's edits in it. */
export async function restoreOpenStudy(): Promise<void> {
  await request(`${studyPath(studyId.peek() ?? '')}/restore`, { body: {} });
  await saveNow();
}

export async function deleteStudy(): Promise<void> {
  const [id = '', { name }] = [studyId.peek(), study.peek()];
  await saveNow();
  await request(studyPath(id), { method: 'DELETE' });
  await openLastStudy();
  notify({
    text: say('page.deleted', { name }),
    action: { label: say('studies.restore'), run: () => attempt(() => restoreStudy(id)) },
  });
}

/** Opens the study last used, or else the newest that can be read, or else a new one. */
export async function openLastStudy(): Promise<void> {
  await refreshStudyList();
  const { studies } = studyList.peek();
  const last = studies.filter(({ id }) => id === recall<string>('study'));
  for (const { id } of [...last, ...studies.filter(({ problem }) => !problem)]) {
    try {
      return await show(await call<StoredStudy>(studyPath(id)));
    } catch (error) {
      notify({ text: wordsOf(error), error: true });
    }
  }
  await show(await call<StoredStudy>('/studies', { body: emptyStudy() }));
}

export function startRememberingView(): void {
  effect(() => {
    if (studyId.value) remember(`view.${studyId.value}`, savedView.value);
  });
  effect(() => {
    if (studyId.value && camera.value) remember(`camera.${studyId.value}`, camera.value);
  });
}
