import { MapPin, Pentagon, Plane, RadioTower, Upload } from 'lucide-preact';
import type { VNode } from 'preact';
import { takeFiles } from '../state/importing.ts';
import { studyWarnings } from '../state/saving.ts';
import { study } from '../state/study.ts';
import { gdtsOf, isGdt } from '../state/terminals.ts';
import { TOOLS, tool } from '../state/tools.ts';
import { Warnings } from '../ui/blocks.tsx';
import { Button, chooseFile } from '../ui/buttons.tsx';
import { AnalysisList } from './analysis-list.tsx';
import { EntryList } from './entry-list.tsx';
import { StudySettings } from './settings.tsx';

function FirstSteps(): VNode {
  return (
    <section class="first-steps">
      <h2 class="title">Start with a ground terminal</h2>
      <p>
        Find your site with the search above, then place a ground data terminal (GDT) on it. The map shows at once how
        far it sees aircraft, and where it needs coordination.
      </p>
      <div class="actions">
        <Button
          icon={RadioTower}
          tone="primary"
          onClick={() => {
            tool.value = TOOLS.gdt;
          }}
        >
          Place the first GDT
        </Button>
        <Button icon={Upload} onClick={() => chooseFile((file) => takeFiles([file]))}>
          Import a file
        </Button>
      </div>
      <p class="help">You can also drop a flight, a register of stations or an area on the map.</p>
    </section>
  );
}

export function Overview(): VNode {
  const { stations, tracks, areas } = study.value;
  const empty = stations.length + tracks.length + areas.length === 0;
  return (
    <div class="panel-body">
      {empty ? <FirstSteps /> : <h2 class="unseen">The study</h2>}
      <Warnings warnings={studyWarnings.value} shown={1} />
      <EntryList title="Ground data terminals" list="stations" icon={RadioTower} entries={gdtsOf(study.value)} />
      <EntryList title="Tracks" list="tracks" icon={Plane} entries={tracks} />
      <EntryList title="Areas" list="areas" icon={Pentagon} entries={areas} />
      <AnalysisList />
      <EntryList
        title="Other stations"
        list="stations"
        icon={MapPin}
        entries={stations.filter((station) => !isGdt(station))}
      />
      <StudySettings />
    </div>
  );
}
