import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from '../../common/errors.ts';
import { settings } from '../state/connection.ts';
import { preferences } from '../state/preferences.ts';
import { tool } from '../state/tools.ts';
import { sealedShown } from '../state/view.ts';
import { Message } from '../ui/blocks.tsx';
import { spoken, t } from '../words.ts';
import { createMap } from './create.ts';
import { Legend } from './legend.tsx';
import { Readout } from './readout.tsx';
import { MapStatus } from './status.tsx';
import { PointActions, Toolbar, ToolHint } from './toolbar.tsx';

export function MapView(): VNode {
  const container = useRef<HTMLDivElement>(null);
  const [failure, setFailure] = useState<string | undefined>(undefined);
  const onlineStyleUrl = (preferences.value.base === 'online' && settings.value?.onlineStyleUrl) || undefined;

  useEffect(() => {
    try {
      if (container.current) return createMap(container.current, onlineStyleUrl);
    } catch (error) {
      setFailure(messageOf(error));
    }
  }, [onlineStyleUrl, spoken.value.language]);

  return (
    <div class={`map-view ${tool.value ? 'drawing' : ''}`}>
      <div class="map" ref={container} />
      {!sealedShown.value && <Toolbar />}
      <div class="map-cards">
        <div class="map-messages">
          {failure && <Message error>{t('map.no-webgl', { cause: failure })}</Message>}
          <ToolHint />
          <PointActions />
          {!sealedShown.value && <MapStatus />}
        </div>
        <Legend />
      </div>
      <Readout />
    </div>
  );
}
