import { batch, effect, signal } from '@preact/signals';
import { wordsOf } from '../../common/errors.ts';
import { say } from '../../messages/values.ts';
import type { CreateStudyRequest, StoredStudy, StudyList } from '../../study/api.ts';
import { call, request } from '../api.ts';
import { openingBounds } from '../map/extent.ts';
import { t } from '../words.ts';
import { attempt, notify } from './notices.ts';
import { adoptStored, forgetDraft, keepDraft, saveNow } from './saving.ts';
import { recall, remember } from './storage.ts';
import { study, studyId } from './study.ts';
import { type Camera, camera, lookAt, restoreView, type SavedView, savedView } from './view.ts';

export const studyList = signal<StudyList>({ studies: [], deleted: [], examples: [] });

export async function refreshStudyList(): Promise<void> {
  studyList.value = await call<StudyList>('/studies');
}

function show(stored: StoredStudy): void {
  const lastCamera = recall<Camera>(`camera.${stored.id}`);
  batch(() => {
    adoptStored(stored);
    restoreView(recall<SavedView>(`view.${stored.id}`));
    camera.value = lastCamera;
    lookAt.value = lastCamera ? { camera: lastCamera } : { bounds: openingBounds(stored.study) };
  });
  remember('study', stored.id);
}

async function switchTo(load: () => Promise<StoredStudy>): Promise<void> {
  await saveNow();
  keepDraft();
  show(await load());
}

export const openStudy = (id: string): Promise<void> => switchTo(() => call(`/studies/${id}`));

export function emptyStudy(): CreateStudyRequest {
  const { format, version } = study.peek();
  return { study: { format, version, name: t('new.study') } };
}

export const createStudy = (body: CreateStudyRequest): Promise<void> => switchTo(() => call('/studies', { body }));

export const uploadStudy = (file: File): Promise<void> =>
  switchTo(() => call('/studies/upload', { query: { name: file.name }, body: file }));

export const restoreStudy = (id: string): Promise<void> => switchTo(() => call(`/studies/${id}/restore`, { body: {} }));

/** Copies what is on the page, saved or not, so it is also the way out of a conflict that loses nothing. */
export async function duplicateStudy(): Promise<void> {
  const original = studyId.peek();
  await createStudy({ study: { ...study.peek(), name: t('new.copy', { name: study.peek().name }) } });
  forgetDraft(original);
}

export async function discardEdits(): Promise<void> {
  const stored = await call<StoredStudy>(`/studies/${studyId.peek()}`);
  forgetDraft(stored.id);
  adoptStored(stored);
}

export async function deleteStudy(): Promise<void> {
  const [id = '', { name }] = [studyId.peek(), study.peek()];
  await saveNow();
  await request(`/studies/${id}`, { method: 'DELETE' });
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
      return show(await call<StoredStudy>(`/studies/${id}`));
    } catch (error) {
      notify({ text: wordsOf(error), error: true });
    }
  }
  show(await call<StoredStudy>('/studies', { body: emptyStudy() }));
}

export function startRememberingView(): void {
  effect(() => {
    if (studyId.value) remember(`view.${studyId.value}`, savedView.value);
  });
  effect(() => {
    if (studyId.value && camera.value) remember(`camera.${studyId.value}`, camera.value);
  });
}
