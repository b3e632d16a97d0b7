import type { VNode } from 'preact';
import { counted } from '../../study/text/spelling.ts';
import { runs, shownResults } from '../state/runs.ts';
import { shownAnalyses } from '../state/view.ts';
import { Message } from '../ui/blocks.tsx';

/** What must be known of the picture before it is trusted. It also goes into an exported picture. */
export function cautions(): string[] {
  const unfinished = shownResults.value.filter(({ id }) => runs.value[id]?.state !== 'done');
  return [
    unfinished.some(({ preview }) => preview) && 'Preview: a quick picture, not yet a result.',
    unfinished.some(({ preview }) => !preview) && 'Not final: a newer result is on its way.',
    shownResults.value.some(({ terrain }) => terrain.coarse) &&
      'The shaded ground has only coarse terrain: a first look, not fit for coordination.',
    shownResults.value.some(({ details }) => details?.kind === 'zone' && details.cutOff) &&
      'A zone is cut off by its radius: it really reaches further.',
  ].filter((text) => text !== false);
}

export function MapStatus(): VNode {
  const lines = cautions();
  const busy = shownAnalyses.value.filter(({ id }) => ['running', 'waiting'].includes(runs.value[id]?.state)).length;
  return (
    <div class="map-status" role="status" aria-label="State of the results">
      {lines.length > 0 && <Message>{lines.join('\n')}</Message>}
      {busy > 0 && <div class="card working">Working on {counted(busy, 'analysis', 'analyses')}…</div>}
    </div>
  );
}
