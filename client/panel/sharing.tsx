/** The overview's satellites and deployments. */
import { Grip, Satellite } from 'lucide-preact';
import type { VNode } from 'preact';
import { say } from '../../messages/values.ts';
import { faultOf } from '../state/orbits.ts';
import { addSatellite } from '../state/sharing.ts';
import { study } from '../state/study.ts';
import { DEPLOYMENT_TOOL, tool } from '../state/tools.ts';
import { Fold } from '../ui/blocks.tsx';
import { Button } from '../ui/buttons.tsx';
import { t } from '../words.ts';
import { EntryList } from './entry-list.tsx';

export function SharingLists(): VNode {
  const { satellites = [], deployments = [] } = study.value;
  return (
    <>
      <EntryList
        title={t('panel.satellites')}
        list="satellites"
        icon={Satellite}
        entries={satellites}
        untyped={say('blank.flux-limit')}
        faultOf={faultOf}
      />
      <EntryList title={t('panel.deployments')} list="deployments" icon={Grip} entries={deployments} />
    </>
  );
}

export function AddSharing(): VNode {
  return (
    <Fold title={t('panel.sharing')}>
      <p class="help">{t('panel.sharing.help')}</p>
      <div class="actions">
        <Button icon={Satellite} onClick={addSatellite}>
          {t('panel.add-satellite')}
        </Button>
        <Button
          icon={Grip}
          onClick={() => {
            tool.value = DEPLOYMENT_TOOL;
          }}
        >
          {t('draw.deployment')}
        </Button>
      </div>
    </Fold>
  );
}
