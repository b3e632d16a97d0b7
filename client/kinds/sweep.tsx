import { ChartLine } from 'lucide-preact';
import { say } from '../../messages/values.ts';
import { drawerTab } from '../state/view.ts';
import { firstVariation } from '../sweep/choices.ts';
import { SweepForm } from '../sweep/form.tsx';
import { Button } from '../ui/buttons.tsx';
import { t } from '../words.ts';
import type { KindView } from './kind.ts';

const CHART_TAB = 'chart sweep';

export const sweep: KindView<'sweep'> = {
  icon: ChartLine,
  sources: [],
  studyWide: true,
  // The areas of all the cases would hide those of the study as it stands.
  offAtFirst: ['zone', 'rlos', 'free', 'outline'],
  start(study) {
    const swept = study.analyses.findLast(({ kind }) => kind !== 'sweep');
    if (!swept) return { lacks: say('sweep.needs-analysis') };
    return { fields: { analysis: swept.id, vary: [firstVariation(study, swept.id)] } };
  },
  form: () => [],
  Fields: SweepForm,
  // The drawer has the cases. A list that grew here would move the form under the pointer.
  facts: () => [],
  Actions: ({ result: { charts = [] } }) =>
    charts.length > 0 && drawerTab.value !== CHART_TAB ? (
      <div class="actions">
        <Button
          icon={ChartLine}
          onClick={() => {
            drawerTab.value = CHART_TAB;
          }}
        >
          {t('sweep.show-chart')}
        </Button>
      </div>
    ) : null,
};
