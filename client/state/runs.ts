/** Keeps the result of every shown analysis in step with the study. */

import { computed, effect, signal, untracked } from '@preact/signals';
import { wordsOf } from '../../common/errors.ts';
import { say, type Value } from '../../messages/values.ts';
import type { ResultDataReply } from '../../study/api.ts';
import { inputsOf, sameInputs } from '../../study/inputs.ts';
import { getIn, type Path } from '../../study/paths.ts';
import type { Analysis, Study } from '../../study/schema/study.ts';
import { Refusal, runEvents, Unreachable } from '../api.ts';
import { kindOf } from '../kinds/index.ts';
import { connected, connectionLost } from './connection.ts';
import { dragging, study, studyId } from './study.ts';
import { shownAnalyses } from './view.ts';

/** A browser opens six connections to a host: some must stay free for previews, tiles and saves. */
const MOST_AT_ONCE = { final: 3, preview: 2 };

export interface Run {
  state: 'waiting' | 'running' | 'done' | 'failed' | 'cancelled';
  progress?: { stage: Value; share: number };
  /** `entry` is the study's entry at fault, and `path` the field within it. */
  error?: { words: Value; entry?: unknown; path?: Path };
}

interface Job {
  inputs: Study;
  preview: boolean;
  controller: AbortController;
}

export const runs = signal<Record<string, Run>>({});
/** The latest result of each analysis. It is out of date unless its run is `done`. */
export const results = signal<Record<string, ResultDataReply>>({});
export const shownResults = computed(() => shownAnalyses.value.flatMap(({ id }) => results.value[id] ?? []));

/** Counts the times that the server's terrain has improved, by a download or by a file. */
export const terrainChanges = signal(0);

const jobs = new Map<string, Job>();
/** The inputs that each analysis was last previewed with, and last ended on. */
const previewed = new Map<string, Study>();
const settled = new Map<string, Study>();

function setRun(id: string, run: Run): void {
  runs.value = { ...runs.peek(), [id]: run };
}

function setResult(id: string, result: ResultDataReply | undefined): void {
  const { [id]: _last, ...others } = results.peek();
  results.value = result ? { ...others, [id]: result } : others;
}

function stop(id: string): void {
  jobs.get(id)?.controller.abort();
  jobs.delete(id);
}

/** The server's path counts entries of the trimmed study, so the entry itself is what the forms can match. */
function locate(error: unknown, inputs: Study): Run['error'] {
  const path = (error instanceof Refusal && error.path) || [];
  const depth = typeof path[1] === 'number' ? 2 : 0;
  const entry = depth > 0 ? getIn(inputs, path.slice(0, depth)) : undefined;
  return { words: wordsOf(error), entry, path: path.slice(depth) };
}

async function start(id: string, inputs: Study, preview: boolean): Promise<void> {
  const job = { inputs, preview, controller: new AbortController() };
  jobs.set(id, job);
  setRun(id, { state: 'running' });
  let refining = false;
  try {
    for await (const event of runEvents({ study: inputs, analysis: id, preview }, job.controller.signal)) {
      if (event.type === 'result') {
        if (refining && event.final) terrainChanges.value++;
        refining = !event.final;
        setResult(id, event.result);
      } else if (!preview) {
        const stage = event.code ? say(event.code) : event.stage;
        setRun(id, { state: 'running', progress: { stage, share: event.done / (event.total || 1) } });
      }
    }
    if (preview) previewed.set(id, inputs);
    else settle(id, inputs, { state: 'done' });
  } catch (error) {
    if (job.controller.signal.aborted) return;
    if (error instanceof Unreachable) connectionLost();
    else if (preview) previewed.set(id, inputs);
    else settle(id, inputs, { state: 'failed', error: locate(error, inputs) });
  }
  if (jobs.get(id) === job) jobs.delete(id);
  reconcile();
}

function settle(id: string, inputs: Study, run: Run): void {
  settled.set(id, inputs);
  // A picture of other inputs must not stay on the map as if it were the answer.
  if (run.state !== 'done') setResult(id, undefined);
  setRun(id, run);
}

function wantsPreview(analysis: Analysis, inputs: Study): boolean {
  const ofStation = inputs.stations.some(({ id }) => id === analysis.source);
  if (!kindOf(analysis).previews || !ofStation || sameInputs(previewed.get(analysis.id), inputs)) return false;
  return dragging.peek() || (results.peek()[analysis.id]?.preview ?? true);
}

function follow(analysis: Analysis): void {
  const { id } = analysis;
  const inputs = inputsOf(study.peek(), analysis);
  const job = jobs.get(id);
  // During a drag a preview is left to finish, or no picture would ever arrive.
  if (job && (sameInputs(job.inputs, inputs) || (job.preview && dragging.peek()))) return;
  stop(id);
  if (sameInputs(settled.get(id), inputs)) return;
  settled.delete(id);

  const preview = wantsPreview(analysis, inputs);
  const alike = [...jobs.values()].filter((other) => other.preview === preview).length;
  const room = alike < MOST_AT_ONCE[preview ? 'preview' : 'final'];
  if (room && connected.peek() && (preview || !dragging.peek())) void start(id, inputs, preview);
  else if (runs.peek()[id]?.state !== 'waiting') setRun(id, { state: 'waiting' });
}

function forget(id: string): void {
  stop(id);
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
  let lastStudyId = studyId.peek();
  const triggers = computed(() => [study.value, shownAnalyses.value, dragging.value, connected.value, studyId.value]);
  effect(() => {
    void triggers.value;
    untracked(() => {
      if (studyId.peek() !== lastStudyId) Object.keys(runs.peek()).forEach(forget);
      lastStudyId = studyId.peek();
      reconcile();
    });
  });
}
