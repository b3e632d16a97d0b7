import { ArrowLeft, Scan, Trash2 } from 'lucide-preact';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Bounds } from '../../common/geo.ts';
import { listOf } from '../../study/entries.ts';
import type { Study } from '../../study/schema/study.ts';
import { detour } from '../agreement/way.ts';
import { suggestFocus } from '../focus.ts';
import { analysisTitle } from '../kinds/index.ts';
import { featureBounds, studyBounds } from '../map/extent.ts';
import { watchedBounds } from '../map/satellites.ts';
import { RegisterDetail } from '../registers/detail.tsx';
import { countedIn } from '../registers/state.ts';
import { remove } from '../state/removal.ts';
import { results } from '../state/runs.ts';
import { study } from '../state/study.ts';
import { nameOf } from '../state/terminals.ts';
import { type ListName, lookAt, type Selection, select } from '../state/view.ts';
import { IconButton } from '../ui/buttons.tsx';
import { t } from '../words.ts';
import { AnalysisDetail } from './analysis.tsx';
import { AreaDetail } from './area.tsx';
import { PatternDetail, TypeDetail } from './definitions.tsx';
import { DeploymentDetail } from './deployment.tsx';
import { SatelliteDetail } from './satellite.tsx';
import { StationDetail } from './station.tsx';
import { TrackDetail } from './track.tsx';
import { noteOpened } from './way-back.ts';

const BODIES: Record<ListName, (within: Study, index: number) => VNode | undefined> = {
  registers: ({ registers }, i) => registers && <RegisterDetail register={registers[i]} at={['registers', i]} />,
  stations: ({ stations }, i) => <StationDetail station={stations[i]} at={['stations', i]} />,
  tracks: ({ tracks }, i) => <TrackDetail track={tracks[i]} at={['tracks', i]} />,
  areas: ({ areas }, i) => <AreaDetail area={areas[i]} at={['areas', i]} />,
  satellites: ({ satellites }, i) => satellites && <SatelliteDetail satellite={satellites[i]} index={i} />,
  deployments: ({ deployments }, i) =>
    deployments && <DeploymentDetail deployment={deployments[i]} at={['deployments', i]} />,
  analyses: ({ analyses }, i) => <AnalysisDetail analysis={analyses[i]} at={['analyses', i]} />,
  types: ({ types }, i) => types && <TypeDetail type={types[i]} at={['types', i]} />,
  patterns: ({ patterns }, i) => patterns && <PatternDetail pattern={patterns[i]} at={['patterns', i]} />,
};

function extentOf({ list, id }: Selection, index: number): Bounds | undefined {
  if (list === 'registers') return studyBounds({ stations: countedIn(study.peek(), id) });
  if (list === 'satellites') return watchedBounds();
  if (list !== 'analyses') return studyBounds({ [list]: [listOf(study.peek(), list)[index]] });
  return featureBounds(results.peek()[id]?.features ?? []);
}

export function Detail({ selected, index }: { selected: Selection; index: number }): VNode {
  const { list } = selected;
  const entry = listOf(study.value, list)[index];
  const title = list === 'analyses' ? analysisTitle(study.value.analyses[index], study.value) : nameOf(entry);
  const back: Selection | undefined =
    detour.value?.to === selected ? { list: 'analyses', id: detour.value.agreement } : undefined;
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    suggestFocus(heading.current);
    noteOpened(selected);
  }, []);

  return (
    <>
      <header class="panel-head">
        <IconButton icon={ArrowLeft} label={t(back ? 'way.back' : 'panel.back')} onClick={() => select(back)} />
        <h2 class="title" tabIndex={-1} ref={heading}>
          {title}
        </h2>
        {list !== 'types' && list !== 'patterns' && (
          <IconButton
            icon={Scan}
            label={t('panel.show-all')}
            onClick={() => {
              lookAt.value = { bounds: extentOf(selected, index), marginKm: list === 'stations' ? 10 : 1 };
            }}
          />
        )}
        <IconButton icon={Trash2} label={t('panel.delete', { name: title })} onClick={() => remove(selected, title)} />
      </header>
      <div class="panel-body">{BODIES[list](study.value, index)}</div>
    </>
  );
}
