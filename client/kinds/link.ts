import { Activity } from 'lucide-preact';
import { gdtsOf } from '../state/terminals.ts';
import { K_FACTOR, WANTED_LINK } from './fields.ts';
import type { KindView } from './kind.ts';

export const link: KindView<'link'> = {
  title: 'Link',
  help: 'Does the link hold for the whole flight?',
  icon: Activity,
  sources: ['tracks'],
  // Other flights may relay for this one, or share its GDT.
  readsEntries: (_analysis, study) => [...study.tracks, ...gdtsOf(study)].map(({ id }) => id),
  form: () => [{ fields: WANTED_LINK.fields }, { title: 'Method', fields: [K_FACTOR] }],
};
