import { LocateFixed } from 'lucide-preact';
import type { VNode } from 'preact';
import { DEFAULT_PROPOSALS } from '../../study/schema/analyses/siting.ts';
import type { AnalysisOf, Station } from '../../study/schema/study.ts';
import { entryOptions } from '../forms/spec.ts';
import { adoptSite } from '../state/entries.ts';
import { reveal } from '../state/view.ts';
import { Button } from '../ui/buttons.tsx';
import { formatPlace, formatShare } from '../units.ts';
import { K_FACTOR, RESOLUTION, several, WANTED_LINK } from './fields.ts';
import type { KindView } from './kind.ts';

interface SitesProps {
  title: string;
  sites: { station: Station; figure: string }[];
  analysis: AnalysisOf<'siting'>;
  stale: boolean;
}

function Sites({ title, sites, analysis, stale }: SitesProps): VNode {
  const adopt = (station: Station): void => adoptSite(station, analysis.mission);
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      <ol class="choices">
        {sites.map(({ station, figure }, i) => (
          <li key={station.id}>
            <button type="button" class="choice" title="Show on the map" onClick={() => reveal(station)}>
              {i + 1}. {figure}
              <small>{formatPlace(station)}</small>
            </button>
            <Button disabled={stale} onClick={() => adopt(station)}>
              Adopt
            </Button>
          </li>
        ))}
      </ol>
    </section>
  );
}

export const siting: KindView<'siting'> = {
  title: 'Siting',
  help: 'Where in an area should the GDT stand, to cover the mission?',
  icon: LocateFixed,
  sources: ['areas'],
  readsKinds: ['free-area'],
  leadsWithRaster: true,
  start({ tracks, areas }, source) {
    const mission = tracks.length > 0 ? tracks : areas.filter(({ id }) => id !== source).slice(-1);
    return mission.length > 0 ? { mission: mission.map(({ id }) => id) } : 'First draw a track, or an area to fly in.';
  },
  readsEntries: ({ source, mission, exclude = [], freeArea }) =>
    freeArea ? undefined : [source, ...mission, ...exclude],
  form: (_analysis, { tracks, areas, analyses }) => [
    {
      fields: [
        {
          ...several('mission', 'Mission', 'The flights, and the areas flown in, to cover.', [...tracks, ...areas]),
          required: true,
        },
        {
          key: 'altitudeM',
          label: 'Altitude in areas',
          unit: 'altitude',
          fallback: 'Ceiling',
          help: 'Above sea level, for the mission’s areas.',
        },
        {
          key: 'maxMastM',
          label: 'Tallest mast',
          unit: 'm',
          fallback: 'The area’s',
          help: 'Each proposal gets the lowest that does as well.',
        },
        { key: 'proposals', label: 'Proposals', fallback: DEFAULT_PROPOSALS, help: 'How many distinct sites to rank.' },
      ],
    },
    {
      title: 'Ground to keep off',
      fields: [
        {
          ...several('exclude', 'Excluded areas', 'The limits on slope and height are set on the area itself.', areas),
          fallback: 'None',
        },
        {
          key: 'freeArea',
          label: 'Keep within',
          options: entryOptions(analyses.filter(({ kind }) => kind === 'free-area')),
          fallback: 'Anywhere',
          help: 'A free area, so that the site needs no coordination.',
        },
      ],
    },
    WANTED_LINK,
    {
      title: 'Method',
      fields: [
        {
          key: 'separationKm',
          label: 'Sites apart by',
          unit: 'km',
          fallback: 'Automatic',
          help: 'By default a tenth of the way across the area.',
        },
        RESOLUTION,
        K_FACTOR,
      ],
    },
  ],
  Actions({ result: { details }, ...rest }) {
    if (details?.kind !== 'siting' || details.proposals.length === 0) return null;
    const best = details.proposals.map(({ station, coveredShare }) => ({
      station,
      figure: `Covers ${formatShare(coveredShare)}`,
    }));
    const set = details.set.map(({ station, addedShare }) => ({ station, figure: `Adds ${formatShare(addedShare)}` }));
    return (
      <>
        <Sites title="Best sites" sites={best} {...rest} />
        {set.length > 1 && <Sites title="Sites that cover it together" sites={set} {...rest} />}
      </>
    );
  },
};
