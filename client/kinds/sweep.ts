import { ChartLine } from 'lucide-preact';
import { say } from '../../messages/values.ts';
import { firstVariation } from '../sweep/choices.ts';
import { SweepForm } from '../sweep/form.tsx';
import type { KindView } from './kind.ts';

export const sweep: KindView<'sweep'> = {
  icon: ChartLine,
  sources: [],
  studyWide: true,
  curves: 'answer',
  dotted: true,
  // The areas of all the cases would hide those of the study as it stands.
  offAtFirst: ['zone', 'rlos', 'free', 'outline'],
  start(study) {
    const swept = study.analyses.findLast(({ kind }) => kind !== 'sweep');
    if (!swept) return { lacks: say('sweep.needs-analysis') };
    return { fields: { analysis: swept.id, vary: [firstVariation(study, swept.id)] } };
  },
  awaits: ({ vary }) => (vary.some(({ values }) => !values?.length) ? say('sweep.no-values') : undefined),
  form: () => [],
  Fields: SweepForm,
  // The drawer has the cases. A list that grew here would move the form under the pointer.
  facts: () => [],
};
