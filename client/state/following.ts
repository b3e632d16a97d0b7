/** When the page saves, and when it looks for edits made elsewhere. */
import { effect } from '@preact/signals';
import { questions } from './clashes.ts';
import { connected } from './connection.ts';
import { hasUnstoredDrafts } from './drafts.ts';
import { keepEdits, ownSaves, saved, saveNow, saveProblem, unsaved } from './saving.ts';
import { dragging, study, studyId } from './study.ts';
import { finishTyping } from './typing.ts';

/** A held arrow key would otherwise make a version of every step. */
const BETWEEN_SAVES_MS = 400;
/** A stream would be quicker, but a browser has six connections to a server for all its tabs together. */
const LOOK_EVERY_MS = 1000;
const RETRY_MS = 5000;

function saveEachEdit(): void {
  let lastMs = -BETWEEN_SAVES_MS;
  effect(() => {
    if (study.value === saved.peek()?.study || dragging.value) return;
    const save = (): void => {
      lastMs = performance.now();
      if (connected.peek()) void saveNow();
      else keepEdits();
    };
    const timer = setTimeout(save, lastMs + BETWEEN_SAVES_MS - performance.now());
    return () => clearTimeout(timer);
  });
  questions.subscribe(() => queueMicrotask(keepEdits));
}

function followOthers(): void {
  const look = async (): Promise<void> => {
    if (connected.peek() && (!document.hidden || unsaved.peek())) await saveNow();
  };
  const keepLooking = (): void => {
    setTimeout(() => look().then(keepLooking), saveProblem.peek() ? RETRY_MS : LOOK_EVERY_MS);
  };
  keepLooking();
  document.addEventListener('visibilitychange', look);
  connected.subscribe(() => void (unsaved.peek() && look()));

  // The tabs of this browser are told at once.
  const tabs = new BroadcastChannel('rlos.saves');
  tabs.onmessage = ({ data }) => void (data === studyId.peek() && look());
  ownSaves.subscribe((count) => count > 0 && tabs.postMessage(studyId.peek()));
}

function guardLeaving(): void {
  function leave(event: Event): void {
    const taken = finishTyping();
    keepEdits();
    if (unsaved.peek()) void saveNow();
    const stuck = unsaved.peek() && (saveProblem.peek() || !connected.peek());
    if (!taken || stuck || hasUnstoredDrafts()) event.preventDefault();
  }
  // A tablet may put the page away with no warning but the second.
  for (const type of ['beforeunload', 'pagehide']) addEventListener(type, leave);
}

export function startSaving(): void {
  saveEachEdit();
  followOthers();
  guardLeaving();
}
