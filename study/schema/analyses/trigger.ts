import { z } from 'zod';
import { field, identity } from '../fields.ts';

export const trigger = z.looseObject({
  ...identity,
  kind: z.literal('trigger'),
  /** A station, an area or a track. */
  source: field.id,
  /** The neighbours to check. The default is every one within reach. */
  administrations: z.array(field.id).optional(),
  levelDbwM2: field.level('dBW/m²').optional(),
  referenceBandwidthMHz: field.range(1e-6, 10_000, 'MHz').optional(),
  /** How far inside the neighbour the trigger line lies; 0 is the border. The border is always reported too. */
  insideKm: field.range(0, 500, 'km').optional(),
  heightM: field.range(0.1, 20_000, 'm').optional(),
  timePercent: field.timePercent.optional(),
  model: z.enum(['terrain', 'free-space', 'free-space-gas']).optional(),
  /** How far from the source the lines are followed. */
  radiusKm: field.radiusKm.optional(),
});
