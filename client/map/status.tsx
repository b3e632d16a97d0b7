import type { VNode } from 'preact';
import { runs, shownResults } from '../state/runs.ts';
import { sealedShown, shownAnalyses } from '../state/view.ts';
import { Message } from '../ui/blocks.tsx';
import { t } from '../words.ts';

/** What must be known of the picture before it is trusted. It also goes into an exported picture. */
export function cautions(): string[] {
  if (sealedShown.value) return [];
  const unfinished = shownResults.value.filter(({ id }) => runs.value[id]?.state !== 'done');
  return [
    unfinished.length > 0 && t(unfinished.some(({ preview }) => preview) ? 'map.preview' : 'map.not-final'),
    shownResults.value.some(({ terrain }) => terrain.coarse) && t('map.coarse'),
    shownResults.value.some(({ details }) => details?.kind === 'zone' && details.cutOff) && t('map.cut-off'),
  ].filter((text) => text !== false);
}

/** One banner at most, however much there is to say. */
export function MapStatus(): VNode {
  const lines = cautions();
  const busy = shownAnalyses.value.filter(({ id }) => ['running', 'waiting'].includes(runs.value[id]?.state)).length;
  const working = busy > 0 && <span class="working">{t('map.working', { count: busy })}</span>;
  return (
    <div class="map-status" role="status" aria-label={t('map.state')}>
      {lines.length > 0 && (
        <Message>
          {lines.join(' ')} {working}
        </Message>
      )}
      {lines.length === 0 && working && <div class="card">{working}</div>}
    </div>
  );
}
