import type { VNode } from 'preact';
import { counted } from '../../study/text/spelling.ts';
import { runs, shownResults } from '../state/runs.ts';
import { shownAnalyses } from '../state/view.ts';
import { Message } from '../ui/blocks.tsx';

/** What must be known of the picture before it is trusted. It also goes into an exported picture. */
export function cautions(): string[] {
  const unfinished = shownResults.value.filter(({ id }) => runs.value[id]?.state !== 'done');
  return [
    unfinished.length > 0 &&
      (unfinished.some(({ preview }) => preview) ? 'Preview: a quick picture, not yet a result.' : 'Not final.'),
    shownResults.value.some(({ terrain }) => terrain.coarse) &&
      'Coarse terrain, where shaded: not fit for coordination.',
    shownResults.value.some(({ details }) => details?.kind === 'zone' && details.cutOff) &&
      'A zone is cut off by its radius.',
  ].filter((text) => text !== false);
}

/** One banner at most, however much there is to say. */
export function MapStatus(): VNode {
  const lines = cautions();
  const busy = shownAnalyses.value.filter(({ id }) => ['running', 'waiting'].includes(runs.value[id]?.state)).length;
  const working = busy > 0 && <span class="working">Working on {counted(busy, 'analysis', 'analyses')}…</span>;
  return (
    <div class="map-status" role="status" aria-label="State of the results">
      {lines.length > 0 && (
        <Message>
          {lines.join(' ')} {working}
        </Message>
      )}
      {lines.length === 0 && working && <div class="card">{working}</div>}
    </div>
  );
}
