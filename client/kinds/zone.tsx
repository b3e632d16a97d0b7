import { FileText, Target } from 'lucide-preact';
import { DEFAULTS } from '../../study/defaults.ts';
import { exportAnalysis } from '../download.ts';
import { Button } from '../ui/buttons.tsx';
import { airborneAt, CONTOURS, CRITERION, DIRECTION, otherStation, RADIUS, RESOLUTION, TIME } from './fields.ts';
import type { KindView } from './kind.ts';

export const zone: KindView<'zone'> = {
  title: 'Coordination zone',
  help: 'Where could it disturb another station, or be disturbed?',
  icon: Target,
  sources: ['stations', 'areas', 'tracks'],
  previews: true,
  readsEntries: ({ source }) => [source],
  form(analysis, study) {
    const other = otherStation(study, analysis.against);
    return [
      { fields: [DIRECTION, other.type, RADIUS] },
      {
        title: 'Criterion',
        fields: [
          CRITERION,
          TIME,
          {
            key: 'allowanceDb',
            label: 'Allowance',
            unit: 'dB',
            fallback: DEFAULTS.zone.allowanceDb,
            help: 'Tightens the criterion, to leave room for other interferers.',
          },
        ],
      },
      { title: 'The other station', fields: [airborneAt('against', DEFAULTS.zone.against), ...other.fields] },
      {
        title: 'Outline and contours',
        fields: [
          {
            key: 'maxVertices',
            label: 'Most vertices',
            fallback: DEFAULTS.zone.maxVertices,
            help: 'Of the outline that an agreement lists. With any number it contains the zone.',
          },
          CONTOURS,
          RESOLUTION,
        ],
      },
    ];
  },
  Actions: ({ analysis }) => (
    <div class="actions">
      <Button icon={FileText} onClick={() => exportAnalysis('html', analysis.id)}>
        Agreement report
      </Button>
    </div>
  ),
};
