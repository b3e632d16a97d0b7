import { Handshake } from 'lucide-preact';
import { say } from '../../messages/values.ts';
import { CRITERION, RADIUS, RESOLUTION, TIME } from './fields.ts';
import type { KindView } from './kind.ts';

export const agreement: KindView<'agreement'> = {
  icon: Handshake,
  sources: [],
  studyWide: true,
  form: () => [{ fields: [RADIUS, RESOLUTION] }, { title: say('group.criterion'), fields: [CRITERION, TIME] }],
};
