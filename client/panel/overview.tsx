import { MapPin, Pentagon, Plane, RadioTower, Upload } from 'lucide-preact';
import type { VNode } from 'preact';
import { membersOf } from '../../study/registers/members.ts';
import { RegisterList } from '../registers/list.tsx';
import { SealedRow } from '../sealed/view.tsx';
import { takeFiles } from '../state/importing.ts';
import { study } from '../state/study.ts';
import { gdtsOf, otherStationsOf } from '../state/terminals.ts';
import { TOOLS, tool } from '../state/tools.ts';
import { Button, chooseFile } from '../ui/buttons.tsx';
import { OpeningRow } from '../ui/pager.tsx';
import { t } from '../words.ts';
import { AnalysisList } from './analysis-list.tsx';
import { EntryList } from './entry-list.tsx';
import { StudyNotes } from './notes.tsx';
import { StudySettings } from './settings.tsx';
import { AddSharing, SharingLists } from './sharing.tsx';
import { useWayBack } from './way-back.ts';

function FirstSteps(): VNode {
  return (
    <section class="first-steps">
      <h2 class="title">{t('panel.start')}</h2>
      <p>{t('panel.start.help')}</p>
      <div class="actions">
        <Button
          icon={RadioTower}
          tone="primary"
          onClick={() => {
            tool.value = TOOLS.gdt;
          }}
        >
          {t('panel.first-gdt')}
        </Button>
        <Button icon={Upload} onClick={() => chooseFile((file) => takeFiles([file]))}>
          {t('panel.import')}
        </Button>
      </div>
      <p class="help">{t('panel.drop.help')}</p>
    </section>
  );
}

export function Overview(): VNode {
  const { stations, tracks, areas, satellites = [], deployments = [] } = study.value;
  const empty = stations.length + tracks.length + areas.length + satellites.length + deployments.length === 0;
  const loose = membersOf(study.value, undefined);
  const left = useWayBack();
  return (
    <div class="panel-body">
      <OpeningRow.Provider value={left?.entry}>
        {empty ? <FirstSteps /> : <h2 class="unseen">{t('panel.overview')}</h2>}
        <SealedRow />
        <EntryList title={t('panel.gdts')} list="stations" icon={RadioTower} entries={gdtsOf(study.value)} />
        <EntryList title={t('panel.tracks')} list="tracks" icon={Plane} entries={tracks} />
        <EntryList title={t('panel.areas')} list="areas" icon={Pentagon} entries={areas} />
        <SharingLists />
        <AnalysisList />
        <StudyNotes />
        <RegisterList />
        <EntryList
          title={t('panel.other-stations')}
          list="stations"
          icon={MapPin}
          entries={otherStationsOf({ stations: loose })}
        />
        <AddSharing />
        <StudySettings showDefinitions={left?.list === 'types' || left?.list === 'patterns'} />
      </OpeningRow.Provider>
    </div>
  );
}
