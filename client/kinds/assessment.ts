import { ListChecks } from 'lucide-preact';
import { counted, grouped } from '../../study/text/spelling.ts';
import { CRITERION, PAIRS, severalTerminals, TIME } from './fields.ts';
import type { KindView } from './kind.ts';

export const assessment: KindView<'assessment'> = {
  title: 'Assessment',
  help: 'Which of the study’s receivers suffer, from the sum of all interferers?',
  icon: ListChecks,
  sources: [],
  studyWide: true,
  headline: ({ details }) =>
    details?.kind === 'assessment'
      ? `${grouped(details.failures)} of ${counted(details.victims, 'victim')} over the criterion`
      : undefined,
  form: (_analysis, study) => [
    {
      fields: [
        severalTerminals('victims', 'Victims', 'The receivers to check.', study),
        severalTerminals('interferers', 'Interferers', 'The transmitters that are summed.', study),
      ],
    },
    { title: 'Criterion', fields: [CRITERION, TIME, PAIRS] },
  ],
};
