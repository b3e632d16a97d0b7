import { ListChecks } from 'lucide-preact';
import { say } from '../../messages/values.ts';
import { field } from '../forms/spec.ts';
import { CRITERION, PAIRS, severalTerminals, TIME } from './fields.ts';
import type { KindView } from './kind.ts';

export const assessment: KindView<'assessment'> = {
  icon: ListChecks,
  sources: [],
  studyWide: true,
  form: (_analysis, study) => [
    {
      fields: [severalTerminals(field('victims'), study), severalTerminals(field('interferers'), study)],
    },
    { title: say('group.criterion'), fields: [CRITERION, TIME, PAIRS] },
  ],
};
