import { Activity } from 'lucide-preact';
import { say } from '../../messages/values.ts';
import { gdtsOf } from '../state/terminals.ts';
import { K_FACTOR, WANTED_LINK } from './fields.ts';
import type { KindView } from './kind.ts';

export const link: KindView<'link'> = {
  icon: Activity,
  sources: ['tracks'],
  // Other flights may relay for this one, or share its GDT.
  readsEntries: (_analysis, study) => [...study.tracks, ...gdtsOf(study)].map(({ id }) => id),
  form: () => [{ fields: WANTED_LINK.fields }, { title: say('group.method'), fields: [K_FACTOR] }],
};
