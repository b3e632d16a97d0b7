import type { VNode } from 'preact';
import { connected } from '../state/connection.ts';
import { saveProblem, unsaved } from '../state/saving.ts';
import { t } from '../words.ts';

export function SaveState(): VNode {
  const stuck = unsaved.value && (saveProblem.value || !connected.value);
  const state = stuck ? 'not-saved' : unsaved.value ? 'saving' : 'saved';
  return (
    <small class={`save-state ${stuck ? 'failure' : ''}`} data-state={state}>
      {t(`bar.${state}`)}
    </small>
  );
}
