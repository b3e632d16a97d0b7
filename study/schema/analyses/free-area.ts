import { z } from 'zod';
import { equipped } from '../equipment.ts';
import { field, identity } from '../fields.ts';

export const freeArea = z.looseObject({
  ...identity,
  kind: z.literal('free-area'),
  /** The area to search. The default is the whole home country. */
  source: field.id.optional(),
  /** The GDT. The default is the area's own. */
  terminal: equipped.optional(),
  /** What its zone must not reach. */
  protect: z.enum(['abroad', 'stations', 'both']).optional(),
  direction: z.enum(['transmit', 'receive', 'both']).optional(),
  against: equipped.optional(),
  criterionDb: field.decibels.optional(),
  timePercent: field.timePercent.optional(),
  resolutionM: field.resolutionM.optional(),
});
