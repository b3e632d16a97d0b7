import { FileText, Target } from 'lucide-preact';
import { say } from '../../messages/values.ts';
import { DEFAULTS } from '../../study/defaults.ts';
import { exportAnalysis } from '../download.ts';
import { field } from '../forms/spec.ts';
import { BilingualReport } from '../ui/bilingual-report.tsx';
import { Button } from '../ui/buttons.tsx';
import { t } from '../words.ts';
import { airborneAt, CONTOURS, CRITERION, DIRECTION, otherStation, RADIUS, RESOLUTION, TIME } from './fields.ts';
import type { KindView } from './kind.ts';

export const zone: KindView<'zone'> = {
  icon: Target,
  sources: ['stations', 'areas', 'tracks'],
  previews: true,
  form(analysis, study) {
    const other = otherStation(study, analysis.against);
    return [
      { fields: [DIRECTION, other.type, RADIUS] },
      {
        title: say('group.criterion'),
        fields: [CRITERION, TIME, field('allowanceDb', { unit: 'dB', fallback: DEFAULTS.zone.allowanceDb })],
      },
      { title: say('group.other-station'), fields: [airborneAt('against', DEFAULTS.zone.against), ...other.fields] },
      {
        title: say('group.outline'),
        fields: [field('maxVertices', { fallback: DEFAULTS.zone.maxVertices }), CONTOURS, RESOLUTION],
      },
    ];
  },
  Actions: ({ analysis }) => (
    <>
      <div class="actions">
        <Button icon={FileText} onClick={() => exportAnalysis('html', analysis.id)}>
          {t('kinds.report')}
        </Button>
      </div>
      <BilingualReport analysis={analysis.id} />
    </>
  ),
};
