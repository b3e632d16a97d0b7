import { ShieldCheck } from 'lucide-preact';
import { DEFAULTS } from '../../study/defaults.ts';
import { innerTerminal, typeOptions } from '../forms/equipment.ts';
import { options } from '../forms/spec.ts';
import { GDT_TYPE } from '../state/terminals.ts';
import { CRITERION, DIRECTION, otherStation, RESOLUTION, TIME } from './fields.ts';
import type { KindView } from './kind.ts';

export const freeArea: KindView<'free-area'> = {
  title: 'Free area',
  help: 'Where may a GDT stand with no coordination?',
  icon: ShieldCheck,
  sources: ['areas'],
  studyWide: true,
  layerTitles: { site: 'Nearest miss' },
  form(analysis, study) {
    const other = otherStation(study, analysis.against);
    const terminal = innerTerminal(study, 'terminal', analysis.terminal, {
      label: 'Type',
      options: typeOptions(({ airborne }) => !airborne),
      fallback: study.areas.find(({ id }) => id === analysis.source)?.type ?? GDT_TYPE,
      help: 'In place of the area’s own terminal.',
    });
    return [
      {
        fields: [
          {
            key: 'protect',
            label: 'Keep clear of',
            options: options({ abroad: 'Other administrations', stations: 'The study’s stations', both: 'Both' }),
            fallback: DEFAULTS.freeArea.protect,
            help: 'What the terminal’s zone must not reach.',
          },
          DIRECTION,
          other.type,
        ],
      },
      { title: 'The GDT', fields: [terminal.type, ...terminal.fields] },
      { title: 'Criterion', fields: [CRITERION, TIME] },
      { title: 'The other station', fields: other.fields },
      { title: 'Method', fields: [RESOLUTION] },
    ];
  },
};
