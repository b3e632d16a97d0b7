import { z } from 'zod';
import { equipped } from '../equipment.ts';
import { field, identity } from '../fields.ts';
import { linkOptions } from './link.ts';

export const MOST_ALTITUDES = 20;

export const coverage = z.looseObject({
  ...identity,
  kind: z.literal('coverage'),
  source: field.id,
  altitudesM: z.array(field.altitudeM).min(1).max(MOST_ALTITUDES).optional(),
  above: z.enum(['sea', 'ground']).optional(),
  radiusKm: field.radiusKm.optional(),
  resolutionM: field.resolutionM.optional(),
  kFactor: field.kFactor.optional(),
  ...linkOptions,
  /** The airborne terminal of the `link` layer. The default is the source's M.2114 partner. */
  aircraft: equipped.optional(),
});
