import { Waves } from 'lucide-preact';
import { DEFAULTS } from '../../study/defaults.ts';
import { innerTerminal } from '../forms/equipment.ts';
import { airborneAt, CONTOURS, CRITERION, RADIUS, RESOLUTION, severalTerminals, TIME } from './fields.ts';
import type { KindView } from './kind.ts';

export const exposure: KindView<'exposure'> = {
  title: 'Exposure',
  help: 'How much interference would a terminal receive at each place?',
  icon: Waves,
  sources: [],
  studyWide: true,
  leadsWithRaster: true,
  layerTitles: { zone: 'Over the criterion' },
  form(analysis, study) {
    const receiver = innerTerminal(study, 'receiver', analysis.receiver, {
      label: 'Receiver',
      fallback: DEFAULTS.exposure.receiver,
      help: 'The terminal that is tried at every place.',
    });
    return [
      {
        fields: [
          receiver.type,
          airborneAt('receiver', DEFAULTS.exposure.receiver),
          severalTerminals('interferers', 'Interferers', 'The transmitters that are summed.', study),
          RADIUS,
        ],
      },
      { title: 'Criterion', fields: [CRITERION, TIME] },
      { title: 'The receiver', fields: receiver.fields },
      { title: 'Method', fields: [CONTOURS, RESOLUTION] },
    ];
  },
};
