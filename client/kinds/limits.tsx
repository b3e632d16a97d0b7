import { SlidersHorizontal } from 'lucide-preact';
import { say, type Value } from '../../messages/values.ts';
import { field } from '../forms/spec.ts';
import { Proposals } from '../ui/proposals.tsx';
import { analysisOptions, CRITERION, PAIRS, RADIUS, several, severalTerminals, TIME } from './fields.ts';
import type { KindView } from './kind.ts';

function codeOf(label: Value): Value {
  return typeof label === 'object' && 'code' in label ? label.code : label;
}

export const limits: KindView<'limits'> = {
  icon: SlidersHorizontal,
  sources: ['stations', 'tracks', 'areas'],
  form: ({ source }, study) => [
    {
      fields: [
        severalTerminals(field('limits.victims', { key: 'victims' }), study),
        several(field('triggers', { fallback: say('blank.own-triggers') }), analysisOptions(study, 'trigger')),
      ],
    },
    { title: say('group.criterion'), fields: [CRITERION, TIME, PAIRS] },
    {
      title: say('group.cost'),
      // A flight's cost is in its link.
      fields: study.tracks.some(({ id }) => id === source)
        ? []
        : [
            field('altitudeM', {
              unit: 'altitude',
              fallback: say('blank.automatic'),
              help: say('kinds.cost-altitude.help'),
            }),
            { ...RADIUS, help: say('kinds.cost-radius.help') },
          ],
    },
  ],
  facts({ summary, details }) {
    const choices = details?.kind === 'limits' ? details.choices.map(({ title }) => codeOf(title)) : [];
    return summary.filter(({ label }) => !choices.includes(codeOf(label)));
  },
  Actions: ({ result: { details }, stale }) =>
    details?.kind === 'limits' ? <Proposals proposals={details.choices} stale={stale} /> : null,
};
