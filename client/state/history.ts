/** The versions of the open study, and the earlier one that is being compared with it. */
import { batch, computed, effect, signal, untracked } from '@preact/signals';
import { WordedError, wordsOf } from '../../common/errors.ts';
import { say, type Value } from '../../messages/values.ts';
import type { ResultDataReply, StudyUpdate, Version } from '../../study/api.ts';
import { patched } from '../../study/edits/patch.ts';
import type { Study } from '../../study/schema/study.ts';
import { call, studyPath } from '../api.ts';
import { announceEdit } from './announce.ts';
import { jobEvents } from './jobs.ts';
import { saved, saveNow, saveProblem, unsaved } from './saving.ts';
import { edit, studyId } from './study.ts';
import { activeAnalysis, panelOpen, select } from './view.ts';

export interface Earlier {
  version: Version;
  study: Study;
}

export interface EarlierRun {
  result?: ResultDataReply;
  done: boolean;
  error?: Value;
}

export const historyOpen = signal(false);
/** Counts the names given here, which make no new revision. */
export const namings = signal(0);
export const earlier = signal<Earlier | undefined>(undefined);
/** The active analysis as it was in the earlier version, if that had it. */
export const earlierRun = signal<EarlierRun | undefined>(undefined);

export function showHistory(open: boolean): void {
  batch(() => {
    historyOpen.value = open;
    earlier.value = undefined;
    if (!open) return;
    select(undefined);
    panelOpen.value = true;
  });
}

export function versionsOf(id: string, signal?: AbortSignal): Promise<Version[]> {
  return call(`${studyPath(id)}/history`, { query: { asData: 'true' }, signal });
}

export async function nameVersion(version: string, name: string): Promise<void> {
  const path = `${studyPath(studyId.peek() ?? '')}/history/${version}/name`;
  const named = await call<Version>(path, { method: 'PUT', query: { asData: 'true' }, body: { name } });
  const open = earlier.peek();
  if (open?.version.id === named.id) earlier.value = { ...open, version: named };
  namings.value++;
}

/** Names what is on the page, so that has to be saved first. */
export async function nameCurrent(name: string): Promise<void> {
  for (let round = 0; round < 2 && unsaved.peek(); round++) await saveNow();
  if (unsaved.peek()) throw new WordedError(saveProblem.peek()?.words ?? say('page.unreachable'));
  await nameVersion(saved.peek()?.revision ?? '', name);
}

export async function openVersion(version: Version): Promise<void> {
  const base = saved.peek();
  if (!base) return;
  const query = { from: base.revision, to: version.revision };
  const { patch } = await call<StudyUpdate>(`${studyPath(base.id)}/patch`, { query });
  if (studyId.peek() === base.id) earlier.value = { version, study: patched(base.study, patch) };
}

/** An edit like any other: it can be undone, and what it replaces stays in the history. */
export function bringBack({ study }: Earlier, title: Value): void {
  batch(() => {
    edit(() => study);
    earlier.value = undefined;
  });
  announceEdit(say('history.restored', { version: title }));
}

async function runEarlier(id: string, revision: string, analysis: string, signal: AbortSignal): Promise<void> {
  earlierRun.value = { done: false };
  try {
    for await (const event of jobEvents({ id, revision }, analysis, signal))
      if (event.type === 'result') earlierRun.value = { result: event.result, done: event.final };
  } catch (error) {
    if (!signal.aborted) earlierRun.value = { done: true, error: wordsOf(error) };
  }
}

export function startComparing(): void {
  studyId.subscribe(() => showHistory(false));
  const revision = computed(() => earlier.value?.version.revision);
  const analysis = computed(() => earlier.value?.study.analyses.find(({ id }) => id === activeAnalysis.value?.id)?.id);
  effect(() => {
    const [at, id] = [revision.value, analysis.value];
    const control = new AbortController();
    untracked(() => {
      earlierRun.value = undefined;
      if (at !== undefined && id !== undefined) void runEarlier(studyId.peek() ?? '', at, id, control.signal);
    });
    return () => control.abort();
  });
}
