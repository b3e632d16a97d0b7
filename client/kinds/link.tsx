import { Activity } from 'lucide-preact';
import { say } from '../../messages/values.ts';
import { study } from '../state/study.ts';
import { UnusedServers } from '../ui/unused-servers.tsx';
import { K_FACTOR, WANTED_LINK } from './fields.ts';
import type { KindView } from './kind.ts';

export const link: KindView<'link'> = {
  icon: Activity,
  sources: ['tracks'],
  form: () => [{ fields: WANTED_LINK.fields }, { title: say('group.method'), fields: [K_FACTOR] }],
  Actions({ analysis, result: { details } }) {
    const track = study.value.tracks.find(({ id }) => id === analysis.source);
    return track && details?.kind === 'link' && details.coveredShare < 1 ? <UnusedServers aircraft={track} /> : null;
  },
};
