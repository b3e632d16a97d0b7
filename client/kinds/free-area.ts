import { ShieldCheck } from 'lucide-preact';
import { say } from '../../messages/values.ts';
import { DEFAULTS } from '../../study/defaults.ts';
import { CHOICES } from '../../study/labels.ts';
import { gdtIn } from '../../study/terminal/inner.ts';
import { innerTerminal, typeOptions } from '../forms/equipment.ts';
import { field, options } from '../forms/spec.ts';
import { CRITERION, DIRECTION, otherStation, RESOLUTION, TIME } from './fields.ts';
import type { KindView } from './kind.ts';

export const freeArea: KindView<'free-area'> = {
  icon: ShieldCheck,
  sources: ['areas'],
  studyWide: true,
  layerTitles: { site: say('kinds.nearest-miss') },
  form(analysis, study) {
    const other = otherStation(study, analysis.against);
    const figures = { given: analysis.terminal, seed: gdtIn(study, analysis.source) };
    const terminal = innerTerminal(study, 'terminal', figures, {
      label: say('form.type'),
      options: typeOptions(({ airborne }) => !airborne),
      help: say('form.terminal.help'),
    });
    return [
      {
        fields: [
          field('protect', {
            options: options(CHOICES.protect),
            fallback: DEFAULTS.freeArea.protect,
          }),
          DIRECTION,
          other.type,
        ],
      },
      { title: say('form.terminal'), fields: [terminal.type, ...terminal.fields] },
      { title: say('group.criterion'), fields: [CRITERION, TIME] },
      { title: say('group.other-station'), fields: other.fields },
      { title: say('group.method'), fields: [RESOLUTION] },
    ];
  },
};
