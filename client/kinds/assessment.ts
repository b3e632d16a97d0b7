import { ListChecks } from 'lucide-preact';
import { counted, grouped } from '../../study/text/spelling.ts';
import { CRITERION, PAIRS, several, TIME } from './fields.ts';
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
  form: (_analysis, { stations, tracks, areas }) => [
    {
      fields: [
        several('victims', 'Victims', 'The receivers to check.', [...tracks, ...stations]),
        several('interferers', 'Interferers', 'The transmitters that are summed.', [...tracks, ...areas, ...stations]),
      ],
    },
    { title: 'Criterion', fields: [CRITERION, TIME, PAIRS] },
  ],
};
