import { z } from 'zod';
import { field, identity } from '../fields.ts';

export const limits = z.looseObject({
  ...identity,
  kind: z.literal('limits'),
  /** A station, a track, or an area that has a type. */
  source: field.id,
  /** The stations, tracks and areas to protect. The default is all. */
  victims: z.array(field.id).optional(),
  /** The `trigger` analyses to meet. The default is those of the same source. */
  triggers: z.array(field.id).optional(),
  /** As in an assessment. */
  pairs: z.enum(['all', 'aeronautical']).optional(),
  criterionDb: field.decibels.optional(),
  timePercent: field.timePercent.optional(),
  /** The coverage that a choice costs a GDT is measured at this altitude above sea level, and within this radius. */
  altitudeM: field.altitudeM.optional(),
  radiusKm: field.radiusKm.optional(),
});
