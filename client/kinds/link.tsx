import { Activity } from 'lucide-preact';
import { say, sentences } from '../../messages/values.ts';
import { PROTECTED_DEFAULTS } from '../../study/schema/analyses/link.ts';
import { type FieldSpec, field } from '../forms/spec.ts';
import { isConfirmed } from '../state/notes.ts';
import { study } from '../state/study.ts';
import { UnusedServers } from '../ui/unused-servers.tsx';
import { K_FACTOR, WANTED_LINK } from './fields.ts';
import type { KindView } from './kind.ts';

function protectedField(name: keyof typeof PROTECTED_DEFAULTS, rest: Partial<FieldSpec>): FieldSpec {
  const spec = field(name, { fallback: PROTECTED_DEFAULTS[name], ...rest });
  return isConfirmed(`link.${name}`) ? spec : { ...spec, help: sentences(spec.help, say('input.unconfirmed')) };
}

export const link: KindView<'link'> = {
  icon: Activity,
  sources: ['tracks'],
  form: () => [
    { fields: WANTED_LINK.fields },
    {
      title: say('protected.title'),
      fields: [
        protectedField('protectedLongitudesDeg', { input: 'numbers', unit: '°' }),
        protectedField('protectedEirpDbwPerMHz', { unit: 'dBW/MHz' }),
      ],
    },
    { title: say('group.method'), fields: [K_FACTOR] },
  ],
  Actions({ analysis, result: { details } }) {
    const track = study.value.tracks.find(({ id }) => id === analysis.source);
    return track && details?.kind === 'link' && details.coveredShare < 1 ? <UnusedServers aircraft={track} /> : null;
  },
};
