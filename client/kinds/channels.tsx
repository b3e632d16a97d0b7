import { ChartNoAxesGantt } from 'lucide-preact';
import { say } from '../../messages/values.ts';
import { entryOptions } from '../forms/options.ts';
import { field } from '../forms/spec.ts';
import { administrations } from '../state/administrations.ts';
import { Proposals } from '../ui/proposals.tsx';
import { CRITERION, PAIRS, several, severalTerminals, TIME } from './fields.ts';
import type { KindView } from './kind.ts';

const NEW_RANGE = { fromGHz: 25.25, toGHz: 25.5 };

export const channels: KindView<'channels'> = {
  icon: ChartNoAxesGantt,
  sources: [],
  studyWide: true,
  start: ({ tracks, areas }) =>
    tracks.length > 0 || areas.some(({ servedBy }) => servedBy)
      ? { fields: {} }
      : { lacks: say('channels.needs-link') },
  form: (_analysis, study) => [
    {
      fields: [
        several(
          field('channels.mission', { key: 'mission', fallback: say('blank.served-aircraft') }),
          entryOptions(
            study.tracks,
            study.areas.filter(({ servedBy }) => servedBy),
          ),
        ),
        field('minBandwidthMHz', { unit: 'MHz', fallback: say('blank.automatic') }),
      ],
    },
    {
      title: say('group.widths-and-raster'),
      fields: [
        field('bandwidthsMHz', { input: 'numbers', unit: 'MHz', fallback: say('blank.halvings') }),
        field('stepMHz', { unit: 'MHz', fallback: say('blank.automatic') }),
      ],
    },
    {
      title: say('form.preferential'),
      fields: [
        field('preferential', {
          input: 'rows',
          newRow: () => ({ administration: study.administration ?? administrations()[0]?.value, ...NEW_RANGE }),
          columns: [
            field('preferential.administration', { key: 'administration', options: administrations(), required: true }),
            field('fromGHz', { unit: 'GHz', required: true }),
            field('toGHz', { unit: 'GHz', required: true }),
          ],
        }),
      ],
    },
    {
      title: say('group.known-stations'),
      fields: [severalTerminals(field('victims'), study), severalTerminals(field('interferers'), study)],
    },
    { title: say('group.criterion'), fields: [CRITERION, TIME, PAIRS] },
  ],
  Actions: ({ result: { details }, stale }) =>
    details?.kind === 'channels' ? <Proposals proposals={details.choices} stale={stale} /> : null,
};
