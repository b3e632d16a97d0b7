import { Activity } from 'lucide-preact';
import { say } from '../../messages/values.ts';
import { K_FACTOR, WANTED_LINK } from './fields.ts';
import type { KindView } from './kind.ts';

export const link: KindView<'link'> = {
  icon: Activity,
  sources: ['tracks'],
  form: () => [{ fields: WANTED_LINK.fields }, { title: say('group.method'), fields: [K_FACTOR] }],
};
