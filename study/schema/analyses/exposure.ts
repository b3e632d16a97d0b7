import { z } from 'zod';
import { equipped } from '../equipment.ts';
import { field, identity } from '../fields.ts';

export const exposure = z.looseObject({
  ...identity,
  kind: z.literal('exposure'),
  /** The receiver that is tried everywhere. With `altitudeM` it is airborne, that far above sea level. */
  receiver: equipped.extend({ altitudeM: field.altitudeM.optional() }).optional(),
  interferers: z.array(field.id).optional(),
  criterionDb: field.decibels.optional(),
  timePercent: field.timePercent.optional(),
  /** The I/N levels of the contours. The criterion's is always among them. */
  contoursDb: z.array(field.decibels).max(20).optional(),
  /** How far from the transmitters the map goes. */
  radiusKm: field.radiusKm.optional(),
  resolutionM: field.resolutionM.optional(),
});
