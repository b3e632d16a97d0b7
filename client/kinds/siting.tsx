import { LocateFixed } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Value } from '../../messages/values.ts';
import { about, metres, percent, say } from '../../messages/values.ts';
import { printedPercent } from '../../study/results/link.ts';
import type { NewStation } from '../../study/results/siting.ts';
import { DEFAULT_PROPOSALS } from '../../study/schema/analyses/siting.ts';
import type { AnalysisOf, Station } from '../../study/schema/study.ts';
import { entryOptions } from '../forms/options.ts';
import { field } from '../forms/spec.ts';
import { adoptSite } from '../state/entries.ts';
import { reveal } from '../state/view.ts';
import { Button } from '../ui/buttons.tsx';
import { formatPlace } from '../units.ts';
import { t, text } from '../words.ts';
import { analysisOptions, K_FACTOR, RESOLUTION, several, WANTED_LINK } from './fields.ts';
import type { KindView } from './kind.ts';

interface SitesProps {
  title: string;
  sites: { station: NewStation<Value>; figure: string }[];
  analysis: AnalysisOf<'siting'>;
  stale: boolean;
}

function Sites({ title, sites, analysis, stale }: SitesProps): VNode {
  const adopt = (station: NewStation<Value>): void =>
    adoptSite({ ...station, name: text(station.name) } as Station, analysis);
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      <ul class="choices">
        {sites.map(({ station, figure }) => (
          <li key={station.id}>
            <button type="button" class="choice" title={t('kinds.show-site')} onClick={() => reveal(station)}>
              {text(about(station.name, figure))}
              <small>
                {formatPlace(station)}
                {typeof station.heightM === 'number' &&
                  ` · ${text(about(say('siting.mast'), metres(station.heightM)))}`}
              </small>
            </button>
            <Button disabled={stale} onClick={() => adopt(station)}>
              {t('kinds.adopt')}
            </Button>
          </li>
        ))}
      </ul>
    </section>
  );
}

export const siting: KindView<'siting'> = {
  icon: LocateFixed,
  sources: ['areas'],
  leadsWithRaster: true,
  start({ tracks, areas }, source) {
    const mission = tracks.length > 0 ? tracks : areas.filter(({ id }) => id !== source).slice(-1);
    return mission.length > 0
      ? { fields: { mission: mission.map(({ id }) => id) } }
      : { lacks: say('kinds.needs-mission') };
  },
  form: (_analysis, study) => [
    {
      fields: [
        several(field('mission', { required: true }), entryOptions(study.tracks, study.areas)),
        field('siting.altitudeM', { key: 'altitudeM', unit: 'altitude', fallback: say('form.ceilingM') }),
        field('maxMastM', { unit: 'm', fallback: say('blank.areas') }),
        field('proposals', { fallback: DEFAULT_PROPOSALS }),
      ],
    },
    {
      title: say('group.ground-kept-off'),
      fields: [
        several(field('exclude', { fallback: say('blank.no-areas') }), entryOptions(study.areas)),
        field('freeArea', { options: analysisOptions(study, 'free-area'), fallback: say('blank.anywhere') }),
      ],
    },
    WANTED_LINK,
    {
      title: say('group.method'),
      fields: [field('separationKm', { unit: 'km', fallback: say('blank.automatic') }), RESOLUTION, K_FACTOR],
    },
  ],
  Actions({ result: { details }, ...rest }) {
    if (details?.kind !== 'siting' || details.proposals.length === 0) return null;
    const best = details.proposals.map(({ station, coveredShare }) => ({
      station,
      figure: t('kinds.covers', { share: percent(printedPercent(coveredShare)) }),
    }));
    const set = details.set.map(({ station, addedShare }) => ({
      station,
      figure: t('kinds.adds', { share: percent(printedPercent(addedShare)) }),
    }));
    return (
      <>
        <Sites title={t('kinds.best-sites')} sites={best} {...rest} />
        {set.length > 1 && <Sites title={t('kinds.site-set')} sites={set} {...rest} />}
      </>
    );
  },
};
