import { Waves } from 'lucide-preact';
import { say } from '../../messages/values.ts';
import { DEFAULTS } from '../../study/defaults.ts';
import { innerTerminal } from '../forms/equipment.ts';
import { field } from '../forms/spec.ts';
import { airborneAt, CONTOURS, CRITERION, RADIUS, RESOLUTION, severalTerminals, TIME } from './fields.ts';
import type { KindView } from './kind.ts';

export const exposure: KindView<'exposure'> = {
  icon: Waves,
  sources: [],
  studyWide: true,
  leadsWithRaster: true,
  layerTitles: { zone: say('kinds.over-criterion') },
  form(analysis, study) {
    const figures = { given: analysis.receiver, seed: { type: DEFAULTS.exposure.receiver } };
    const receiver = innerTerminal(study, 'receiver', figures, {
      label: say('form.receiver'),
      help: say('form.receiver.help'),
    });
    return [
      {
        fields: [
          receiver.type,
          airborneAt('receiver', DEFAULTS.exposure.receiver),
          severalTerminals(field('interferers'), study),
          RADIUS,
        ],
      },
      { title: say('group.criterion'), fields: [CRITERION, TIME] },
      { title: say('group.receiver'), fields: receiver.fields },
      { title: say('group.method'), fields: [CONTOURS, RESOLUTION] },
    ];
  },
};
