import { z } from 'zod';
import { field, identity } from '../fields.ts';
import { linkOptions } from './link.ts';

export const DEFAULT_PROPOSALS = 5;

export const siting = z.looseObject({
  ...identity,
  kind: z.literal('siting'),
  /** The area in which the GDT may stand. Its type, mast and limits on height and slope apply. */
  source: field.id,
  /** Tracks, and areas flown at `altitudeM`. */
  mission: z.array(field.id).min(1),
  altitudeM: field.altitudeM.optional(),
  /** Areas in which it may not stand. */
  exclude: z.array(field.id).optional(),
  /** A `free-area` analysis whose ground it must keep to. */
  freeArea: field.id.optional(),
  /** The tallest mast allowed, in place of the area's own. Each proposal gets the lowest that does as well. */
  maxMastM: field.range(0, 1000, 'm').optional(),
  /** How far apart two proposals must be. The default is a tenth of the way across the area. */
  separationKm: field.range(0, 1000, 'km').optional(),
  proposals: field.range(1, 50, '').int().optional(),
  resolutionM: field.resolutionM.optional(),
  kFactor: field.kFactor.optional(),
  ...linkOptions,
});
