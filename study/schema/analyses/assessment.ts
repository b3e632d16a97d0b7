import { z } from 'zod';
import { field, identity } from '../fields.ts';

export const assessment = z.looseObject({
  ...identity,
  kind: z.literal('assessment'),
  /** Stations, tracks, and areas that have a type. The default of both lists is all of them. */
  victims: z.array(field.id).optional(),
  interferers: z.array(field.id).optional(),
  /** `aeronautical` leaves out the pairs with no aeronautical end. */
  pairs: z.enum(['all', 'aeronautical']).optional(),
  criterionDb: field.decibels.optional(),
  timePercent: field.timePercent.optional(),
});
