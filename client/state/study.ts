import { batch, computed, signal } from '@preact/signals';
import { same } from '../../study/edits/align.ts';
import { withRetiredIds } from '../../study/edits/ids.ts';
import type { Study } from '../../study/schema/study.ts';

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

const past = signal<Study[]>([]);
const future = signal<Study[]>([]);
let dragRecorded = false;

export const canUndo = computed(() => past.value.length > 0);
export const canRedo = computed(() => future.value.length > 0);

/** Every change to the study goes through here. */
export function edit(change: (study: Study) => Study): void {
  const before = study.peek();
  const changed = change(before);
  if (same(changed, before)) return;
  const after = withRetiredIds(changed, before);
  batch(() => {
    if (!dragRecorded) past.value = [...past.peek().slice(1 - UNDO_STEPS), before];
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
  batch(() => {
    to.value = [...to.peek(), study.peek()];
    from.value = from.peek().slice(0, -1);
    study.value = next;
  });
}

export const undo = (): void => step(past, future);
export const redo = (): void => step(future, past);

export function replaceStudy(id: string, opened: Study): void {
  batch(() => {
    past.value = [];
    future.value = [];
    study.value = opened;
    studyId.value = id;
  });
}
