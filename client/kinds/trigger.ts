import { Flag } from 'lucide-preact';
import { say } from '../../messages/values.ts';
import { DEFAULTS } from '../../study/defaults.ts';
import { CHOICES } from '../../study/labels.ts';
import { field, options } from '../forms/spec.ts';
import { administrations } from '../state/administrations.ts';
import { RADIUS, several } from './fields.ts';
import type { KindView } from './kind.ts';

export const trigger: KindView<'trigger'> = {
  icon: Flag,
  sources: ['stations', 'areas', 'tracks'],
  form: () => [
    {
      fields: [
        field('levelDbwM2', { fallback: DEFAULTS.trigger.levelDbwM2, unit: 'dBW/m²' }),
        field('trigger.referenceBandwidthMHz', {
          key: 'referenceBandwidthMHz',
          fallback: DEFAULTS.trigger.referenceBandwidthMHz,
          unit: 'MHz',
        }),
        field('insideKm', { fallback: DEFAULTS.trigger.insideKm, unit: 'km' }),
        field('trigger.heightM', {
          key: 'heightM',
          fallback: DEFAULTS.trigger.heightM,
          unit: 'm',
          help: say('form.heightM.help'),
        }),
        field('timePercent', {
          fallback: DEFAULTS.trigger.timePercent,
          unit: '%',
          help: say('kinds.trigger-time.help'),
        }),
        field('model', {
          options: options(CHOICES.model),
          fallback: DEFAULTS.trigger.model,
        }),
        several(field('administrations', { fallback: say('blank.within-reach') }), administrations()),
        RADIUS,
      ],
    },
  ],
};
