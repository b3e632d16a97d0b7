import { z } from 'zod';
import { say } from '../../../messages/values.ts';
import { refusing } from '../../checks/faults.ts';
import { field, identity } from '../fields.ts';

const widthMHz = field.range(0.001, 10_000, 'MHz');
const edgeGHz = field.range(0.1, 50, 'GHz', say('fault.in-mhz'));

const preferential = z.looseObject({ administration: field.id, fromGHz: edgeGHz, toGHz: edgeGHz }).refine(
  ({ fromGHz, toGHz }) => fromGHz < toGHz,
  refusing(() => say('channels.range-reversed')),
);

export const channels = z.looseObject({
  ...identity,
  kind: z.literal('channels'),
  /** The aircraft whose links are planned. The default is every one that names a server. */
  mission: z.array(field.id).optional(),
  /** The widths that may be tried. The default is each link's present one and its halvings. */
  bandwidthsMHz: z.array(widthMHz).min(1).max(12).optional(),
  minBandwidthMHz: widthMHz.optional(),
  /** Centres are multiples of this, or stay where they are. */
  stepMHz: widthMHz.optional(),
  /** Those of the study's own administration are preferred, and the others are kept clear. */
  preferential: z.array(preferential).optional(),
  /** As in an assessment, but the mission's own aircraft and servers always count. */
  victims: z.array(field.id).optional(),
  interferers: z.array(field.id).optional(),
  pairs: z.enum(['all', 'aeronautical']).optional(),
  criterionDb: field.decibels.optional(),
  timePercent: field.timePercent.optional(),
});
