import { Flag } from 'lucide-preact';
import { DEFAULTS } from '../../study/defaults.ts';
import { options } from '../forms/spec.ts';
import { administrations } from '../state/administrations.ts';
import { RADIUS, several } from './fields.ts';
import type { KindView } from './kind.ts';

export const trigger: KindView<'trigger'> = {
  title: 'Border trigger',
  help: 'Does its power flux density abroad call for coordination?',
  icon: Flag,
  sources: ['stations', 'areas', 'tracks'],
  readsEntries: ({ source }) => [source],
  form: () => [
    {
      fields: [
        {
          key: 'levelDbwM2',
          fallback: DEFAULTS.trigger.levelDbwM2,
          label: 'Trigger level',
          unit: 'dBW/m²',
          help: 'The power flux density above which the neighbour must be asked.',
        },
        {
          key: 'referenceBandwidthMHz',
          fallback: DEFAULTS.trigger.referenceBandwidthMHz,
          label: 'In a bandwidth of',
          unit: 'MHz',
          help: 'The bandwidth in which that level is stated.',
        },
        {
          key: 'insideKm',
          fallback: DEFAULTS.trigger.insideKm,
          label: 'Line inside by',
          unit: 'km',
          help: 'How far inside the neighbour it applies. The border is checked too.',
        },
        {
          key: 'heightM',
          fallback: DEFAULTS.trigger.heightM,
          label: 'At a height of',
          unit: 'm',
          help: 'Above the ground.',
        },
        {
          key: 'timePercent',
          fallback: DEFAULTS.trigger.timePercent,
          label: 'Share of time',
          unit: '%',
          help: 'How much of the time the level may be exceeded.',
        },
        {
          key: 'model',
          label: 'Propagation',
          options: options({
            terrain: 'Over terrain',
            'free-space': 'Free space',
            'free-space-gas': 'Free space with gases',
          }),
          fallback: DEFAULTS.trigger.model,
          help: 'Free space takes no credit for hills.',
        },
        {
          ...several('administrations', 'Neighbours', 'The administrations to check.', administrations()),
          fallback: 'All within reach',
        },
        RADIUS,
      ],
    },
  ],
};
