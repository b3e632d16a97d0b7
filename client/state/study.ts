import { batch, computed, signal } from '@preact/signals';
import { say } from '../../messages/values.ts';
import { same } from '../../study/edits/align.ts';
import type { Difference } from '../../study/edits/difference.ts';
import { withRetiredIds } from '../../study/edits/ids.ts';
import { merge } from '../../study/edits/merge.ts';
import { type Rename, withRenames } from '../../study/edits/renames.ts';
import type { Study } from '../../study/schema/study.ts';
import { notify } from './notices.ts';

const UNDO_STEPS = 200;

/** The open study. It is never changed in place, so an unchanged entry keeps its identity. */
export const study = signal<Study>({
  format: 'rlos-study',
  version: 1,
  name: '',
  stations: [],
  areas: [],
  tracks: [],
  analyses: [],
});
/** Its id on the server; undefined until one is open. */
export const studyId = signal<string | undefined>(undefined);
/** Something is being dragged: its edits make one step of undo, and results are previews. */
export const dragging = signal(false);

/** To take a step is to merge it, so edits from elsewhere that came after it are left as they are. */
const past = signal<Difference[]>([]);
const future = signal<Difference[]>([]);
let dragRecorded = false;

export const canUndo = computed(() => past.value.length > 0);
/** Stands for the edit that an undo would take back. */
export const lastEdit = computed(() => past.value.at(-1));
export const canRedo = computed(() => future.value.length > 0);

/** Every change to the study goes through here. */
export function edit(change: (study: Study) => Study): void {
  const before = study.peek();
  const changed = change(before);
  if (same(changed, before)) return;
  const after = withRetiredIds(changed, before);
  batch(() => {
    const last = dragRecorded ? past.peek().at(-1) : undefined;
    const earlier = last ? past.peek().slice(0, -1) : past.peek().slice(1 - UNDO_STEPS);
    past.value = [...earlier, { before: after, after: last?.after ?? before }];
    dragRecorded = dragging.peek();
    future.value = [];
    study.value = after;
  });
}

export function setDragging(now: boolean): void {
  dragRecorded = false;
  dragging.value = now;
}

function step(from: typeof past, to: typeof past): void {
  const next = from.peek().at(-1);
  if (!next) return;
  const now = study.peek();
  const { study: stepped, clashes } = merge(next.before, next.after, now);
  batch(() => {
    to.value = [...to.peek(), { before: stepped, after: now }];
    from.value = from.peek().slice(0, -1);
    study.value = stepped;
  });
  if (clashes.length > 0) notify({ text: say('edits.undone-in-part') });
}

export const undo = (): void => step(past, future);
export const redo = (): void => step(future, past);

/** A change that the user did not make here, and so cannot undo. */
export function takeIn(merged: Study, renames: Rename[] = []): void {
  batch(() => {
    study.value = merged;
    for (const steps of renames.length > 0 ? [past, future] : []) {
      steps.value = steps.peek().map(({ before, after }) => ({
        before: withRenames(before, renames),
        after: withRenames(after, renames),
      }));
    }
  });
}

export function replaceStudy(id: string, opened: Study): void {
  batch(() => {
    past.value = [];
    future.value = [];
    study.value = opened;
    studyId.value = id;
  });
}
