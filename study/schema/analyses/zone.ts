import { z } from 'zod';
import { LIMITS } from '../../limits.ts';
import { equipped } from '../equipment.ts';
import { field, identity } from '../fields.ts';

export const zone = z.looseObject({
  ...identity,
  kind: z.literal('zone'),
  /** A station, an area or a track. */
  source: field.id,
  direction: z.enum(['transmit', 'receive', 'both']).optional(),
  /** The other station. With `altitudeM` it is airborne, that far above sea level. */
  against: equipped.extend({ altitudeM: field.altitudeM.optional() }).optional(),
  criterionDb: field.decibels.optional(),
  timePercent: field.timePercent.optional(),
  /** Tightens the criterion, to leave room for other interferers. */
  allowanceDb: field.range(0, 60, 'dB').optional(),
  /** The I/N levels of the contours. */
  contoursDb: z.array(field.decibels).max(20).optional(),
  radiusKm: field.radiusKm.optional(),
  resolutionM: field.resolutionM.optional(),
  maxVertices: field.range(3, LIMITS.outlineVertices, '').int().optional(),
});
