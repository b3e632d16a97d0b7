import { Waves } from 'lucide-preact';
import { innerTerminal } from '../forms/equipment.ts';
import { GDT_TYPE } from '../state/terminals.ts';
import { airborneAt, CRITERION, RADIUS, RESOLUTION, several, TIME } from './fields.ts';
import type { KindView } from './kind.ts';

export const exposure: KindView<'exposure'> = {
  title: 'Exposure',
  help: 'How much interference would a terminal receive at each place?',
  icon: Waves,
  sources: [],
  studyWide: true,
  leadsWithRaster: true,
  form(analysis, study) {
    const receiver = innerTerminal(study, 'receiver', analysis.receiver, {
      label: 'Receiver',
      fallback: GDT_TYPE,
      help: 'The terminal that is tried at every place.',
    });
    const transmitters = [...study.tracks, ...study.areas, ...study.stations];
    return [
      {
        fields: [
          receiver.type,
          airborneAt('receiver', GDT_TYPE),
          several('interferers', 'Interferers', 'The transmitters that are summed.', transmitters),
          RADIUS,
        ],
      },
      { title: 'Criterion', fields: [CRITERION, TIME] },
      { title: 'The receiver', fields: receiver.fields },
      { title: 'Method', fields: [RESOLUTION] },
    ];
  },
};
