import { Radar } from 'lucide-preact';
import { DEFAULTS } from '../../study/defaults.ts';
import { partnerType } from '../../study/terminal.ts';
import { innerTerminal, typeOptions } from '../forms/equipment.ts';
import { options } from '../forms/spec.ts';
import { ADT_TYPE, typeOf } from '../state/terminals.ts';
import { K_FACTOR, RADIUS, RESOLUTION, WANTED_LINK } from './fields.ts';
import type { KindView } from './kind.ts';

export const coverage: KindView<'coverage'> = {
  title: 'Coverage',
  help: 'How far can it see aircraft, and hold a link?',
  icon: Radar,
  sources: ['stations'],
  previews: true,
  readsEntries: ({ source }) => [source],
  form(analysis, study) {
    const site = study.stations.find(({ id }) => id === analysis.source);
    const aircraft = innerTerminal(study, 'aircraft', analysis.aircraft, {
      label: 'Type',
      options: typeOptions(({ airborne }) => airborne),
      fallback: (site && typeOf(site) && partnerType(site.type, study)) ?? ADT_TYPE,
      help: 'The airborne data terminal (ADT) at the other end of the link.',
    });
    return [
      {
        fields: [
          {
            key: 'altitudesM',
            label: 'Altitudes',
            input: 'numbers',
            unit: 'altitude',
            fallback: DEFAULTS.coverage.altitudesM,
            help: 'Each gets its own area of radio line of sight (RLOS). Part them with commas.',
          },
          {
            key: 'above',
            label: 'Above',
            options: options({ sea: 'Sea level', ground: 'The ground' }),
            fallback: DEFAULTS.coverage.above,
            help: 'What the altitudes are measured from.',
          },
          RADIUS,
        ],
      },
      { title: 'Aircraft', fields: [aircraft.type, ...aircraft.fields] },
      WANTED_LINK,
      { title: 'Method', fields: [RESOLUTION, K_FACTOR] },
    ];
  },
};
