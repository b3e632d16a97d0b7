/** Keeps the result of every shown analysis in step with the study. */

import { computed, effect, signal, untracked } from '@preact/signals';
import { wordsOf } from '../../common/errors.ts';
import { say, type Value } from '../../messages/values.ts';
import type { ResultDataReply } from '../../study/api.ts';
import { isList, listOf } from '../../study/entries.ts';
import { inputsOf, sameInputs } from '../../study/inputs.ts';
import type { Path } from '../../study/paths.ts';
import type { Analysis, Study } from '../../study/schema/study.ts';
import { isRefusal, previewOf, Refusal, Unreachable } from '../api.ts';
import { kindOf } from '../kinds/index.ts';
import { connected, connectionLost } from './connection.ts';
import { asProvisional, isInterim } from './interim.ts';
import { jobEvents, LEAVE_RUNNING } from './jobs.ts';
import { nameStudy, saved, saveNow, saveProblem } from './saving.ts';
import { dragging, study, studyId } from './study.ts';
import { shownAnalyses } from './view.ts';

/** A browser opens six connections to a host: some must stay free for tiles and saves. */
const MOST_PREVIEWS = 2;

export interface Run {
  state: 'waiting' | 'running' | 'done' | 'failed' | 'cancelled';
  progress?: { stage: Value; share: number };
  /** `entry` is the study's entry at fault, and `path` the field within it. */
  error?: { words: Value; entry?: unknown; path?: Path };
}

interface Job {
  inputs: Study;
  controller: AbortController;
}

export const runs = signal<Record<string, Run>>({});
/** The latest result of each analysis. It is out of date unless its run is `done`. */
export const results = signal<Record<string, ResultDataReply>>({});
export const shownResults = computed(() => shownAnalyses.value.flatMap(({ id }) => results.value[id] ?? []));

/** Counts the times that the server's terrain has changed, by a download or by a file. */
export const terrainChanges = signal(0);

const jobs = new Map<string, Job>();
const previews = new Map<string, Job>();
/** The inputs that each analysis was last previewed with, and last ended on. */
const previewed = new Map<string, Study>();
const settled = new Map<string, Study>();
/** The inputs of each result on show that is an interim one. */
const interims = new Map<string, Study>();

function setRun(id: string, run: Run): void {
  runs.value = { ...runs.peek(), [id]: run };
}

function setResult(id: string, result: ResultDataReply | undefined): void {
  interims.delete(id);
  const { [id]: _last, ...others } = results.peek();
  results.value = result ? { ...others, [id]: result } : others;
}

function stop(id: string, reason?: unknown): void {
  for (const running of [jobs, previews]) {
    running.get(id)?.controller.abort(reason);
    running.delete(id);
  }
}

/** The server names the entry at fault by its id, and the forms can match the entry itself. */
function locate(error: unknown, inputs: Study): Run['error'] {
  const path = (error instanceof Refusal && error.path) || [];
  const [list, id] = path;
  const entry = isList(list) ? listOf(inputs, list).find((one) => one.id === id) : undefined;
  return { words: wordsOf(error), entry, path: entry ? path.slice(2) : path };
}

async function startPreview(id: string, inputs: Study): Promise<void> {
  const job = { inputs, controller: new AbortController() };
  previews.set(id, job);
  if (!jobs.has(id)) setRun(id, { state: 'running' });
  try {
    setResult(id, await previewOf(await nameStudy(), id, job.controller.signal));
  } catch (error) {
    if (job.controller.signal.aborted) return;
    if (error instanceof Unreachable) connectionLost();
  }
  previewed.set(id, inputs);
  previews.delete(id);
  reconcile();
}

/** Whether there was a later revision to be had, in place of one that the server no longer keeps. */
async function caughtUp(): Promise<boolean> {
  const before = saved.peek()?.revision;
  await saveNow();
  return saved.peek()?.revision !== before;
}

async function startJob(analysis: Analysis, inputs: Study): Promise<void> {
  const { id } = analysis;
  const job = { inputs, controller: new AbortController() };
  const { signal } = job.controller;
  jobs.set(id, job);
  setRun(id, { state: 'running' });
  let refining = false;
  try {
    for await (const event of jobEvents(await nameStudy(), id, signal)) {
      signal.throwIfAborted();
      if (event.type === 'started') {
        // Only now is it known that the server has not kept the result.
        if ((results.peek()[id]?.preview ?? true) && mayPreview(analysis, inputs)) void startPreview(id, inputs);
      } else if (event.type === 'progress') {
        const { code, done, total } = event.progress;
        setRun(id, { state: 'running', progress: { stage: say(code), share: done / (total || 1) } });
      } else {
        if (refining && event.final) terrainChanges.value++;
        // Statistics send results along the way too, on the same terrain.
        refining ||= event.result.pendingTerrain;
        previews.get(id)?.controller.abort();
        previews.delete(id);
        const interim = !event.final && isInterim(event.result);
        setResult(id, interim ? asProvisional(event.result) : event.result);
        if (interim) interims.set(id, inputs);
      }
    }
    settle(id, inputs, { state: 'done' });
  } catch (error) {
    const outdated = isRefusal(error, 410) && (await caughtUp());
    if (signal.aborted) return;
    if (error instanceof Unreachable) connectionLost();
    else if (!outdated) settle(id, inputs, { state: 'failed', error: locate(error, inputs) });
  }
  stop(id, LEAVE_RUNNING);
  reconcile();
}

function settle(id: string, inputs: Study, run: Run): void {
  settled.set(id, inputs);
  if (run.state === 'cancelled' && sameInputs(interims.get(id), inputs))
    results.value = { ...results.peek(), [id]: asProvisional(results.peek()[id], true) };
  // A picture of other inputs must not stay on the map as if it were the answer.
  else if (run.state !== 'done') setResult(id, undefined);
  setRun(id, run);
}

function mayPreview(analysis: Analysis, inputs: Study): boolean {
  const { id, source } = analysis;
  const ofStation = kindOf(analysis).previews && inputs.stations.some((station) => station.id === source);
  return (
    Boolean(ofStation) && !previews.has(id) && previews.size < MOST_PREVIEWS && !sameInputs(previewed.get(id), inputs)
  );
}

function follow(analysis: Analysis): void {
  const { id } = analysis;
  const inputs = inputsOf(study.peek(), analysis);
  if (sameInputs(jobs.get(id)?.inputs, inputs)) return;
  // During a drag a preview is left to finish, or no picture would ever arrive.
  if (dragging.peek() && previews.has(id) && !jobs.has(id)) return;
  stop(id);
  if (sameInputs(settled.get(id), inputs)) return;
  settled.delete(id);

  if (connected.peek() && !dragging.peek()) void startJob(analysis, inputs);
  else if (connected.peek() && mayPreview(analysis, inputs)) void startPreview(id, inputs);
  else if (runs.peek()[id]?.state !== 'waiting') setRun(id, { state: 'waiting' });
}

function forget(id: string, reason?: unknown): void {
  stop(id, reason);
  previewed.delete(id);
  settled.delete(id);
  setResult(id, undefined);
  const { [id]: _run, ...others } = runs.peek();
  runs.value = others;
}

function reconcile(): void {
  const shown = shownAnalyses.peek();
  for (const id of Object.keys(runs.peek())) {
    if (!study.peek().analyses.some((analysis) => analysis.id === id)) forget(id);
    else if (!shown.some((analysis) => analysis.id === id) && runs.peek()[id].state !== 'done') forget(id);
  }
  shown.forEach(follow);
}

export function cancel(analysis: Analysis): void {
  stop(analysis.id);
  settle(analysis.id, inputsOf(study.peek(), analysis), { state: 'cancelled' });
  reconcile();
}

/** Runs the analyses again although their inputs are the same; by default all of them. */
export function rerun(ids = Object.keys(runs.peek())): void {
  for (const id of ids) {
    stop(id);
    settled.delete(id);
  }
  reconcile();
}

export function startRunning(): void {
  // A run fails too while its study is deleted or cannot be read.
  computed(() => saveProblem.value === undefined).subscribe((sound) => {
    const failed = Object.keys(runs.peek()).filter((id) => runs.peek()[id].state === 'failed');
    if (sound && failed.length > 0) rerun(failed);
  });
  let lastStudyId = studyId.peek();
  const triggers = computed(() => [study.value, shownAnalyses.value, dragging.value, connected.value, studyId.value]);
  effect(() => {
    void triggers.value;
    untracked(() => {
      if (studyId.peek() !== lastStudyId) for (const id of Object.keys(runs.peek())) forget(id, LEAVE_RUNNING);
      lastStudyId = studyId.peek();
      reconcile();
    });
  });
}
