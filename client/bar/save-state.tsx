import type { VNode } from 'preact';
import { questions } from '../state/clashes.ts';
import { connected } from '../state/connection.ts';
import { showHistory } from '../state/history.ts';
import { saveProblem, unsaved } from '../state/saving.ts';
import { typing } from '../state/typing.ts';
import { t } from '../words.ts';

function saveState(): 'not-saved' | 'editing' | 'saving' | 'saved' {
  if (questions.value.length > 0 || saveProblem.value || (unsaved.value && !connected.value)) return 'not-saved';
  return typing.value ? 'editing' : unsaved.value ? 'saving' : 'saved';
}

/** It says "Saved" only when the server has all that is on the page. It also leads to the history. */
export function SaveState(): VNode {
  const state = saveState();
  return (
    <button
      type="button"
      class="save-state"
      data-state={state}
      title={t('history.open')}
      onClick={() => showHistory(true)}
    >
      <small class={state === 'not-saved' ? 'failure' : ''}>{t(`bar.${state}`)}</small>
    </button>
  );
}
