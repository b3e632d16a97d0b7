import { Radar } from 'lucide-preact';
import { say } from '../../messages/values.ts';
import { DEFAULTS } from '../../study/defaults.ts';
import { CHOICES } from '../../study/labels.ts';
import { aircraftFor } from '../../study/terminal/inner.ts';
import { innerTerminal, typeOptions } from '../forms/equipment.ts';
import { field, options } from '../forms/spec.ts';
import { K_FACTOR, RADIUS, RESOLUTION, WANTED_LINK } from './fields.ts';
import type { KindView } from './kind.ts';

export const coverage: KindView<'coverage'> = {
  icon: Radar,
  sources: ['stations'],
  previews: true,
  form(analysis, study) {
    const site = study.stations.find(({ id }) => id === analysis.source);
    const figures = { given: analysis.aircraft, seed: aircraftFor(study, site) };
    const aircraft = innerTerminal(study, 'aircraft', figures, {
      label: say('form.type'),
      options: typeOptions(({ airborne }) => airborne),
      help: say('form.aircraft.help'),
    });
    return [
      {
        fields: [
          field('altitudesM', {
            input: 'numbers',
            unit: analysis.above === 'ground' ? 'm' : 'altitude',
            fallback: DEFAULTS.coverage.altitudesM,
          }),
          field('above', {
            options: options(CHOICES.above),
            fallback: DEFAULTS.coverage.above,
          }),
          RADIUS,
        ],
      },
      { title: say('form.aircraft'), fields: [aircraft.type, ...aircraft.fields] },
      WANTED_LINK,
      { title: say('group.method'), fields: [RESOLUTION, K_FACTOR] },
    ];
  },
};
