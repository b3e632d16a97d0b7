import { z } from 'zod';
import { field, identity } from '../fields.ts';

/** Our own choices, where a study gives none. */
export const LINK_DEFAULTS = { fadeMarginDb: 6, availabilityPercent: 99 } as const;

/** The positions of data relay satellites in Rec. ITU-R SA.1276, and the level of F.1249. Both are to be confirmed. */
export const PROTECTED_DEFAULTS = {
  protectedLongitudesDeg: [
    -174, -171, -170, -167.5, -164.2, -160, -139, -79, -62, -49, -46, -44, -41, -32, -16, -12, 9, 10.6, 16.4, 16.8,
    20.4, 21.5, 47, 59, 77, 80, 85, 89, 90.75, 95, 113, 121, 133, 160, 167, 171, 176.8, 177.5,
  ],
  protectedEirpDbwPerMHz: 24,
} as const;

/** What a wanted link must allow for. */
export const linkOptions = {
  fadeMarginDb: field.range(0, 100, 'dB').optional(),
  /** Give the rate exceeded for 0.01 % of the year, or the letter of a P.837-1 rain zone. */
  rain: z
    .looseObject({
      rateMmH: field.range(0, 300, 'mm/h').optional(),
      zone: z.enum(['A', 'B', 'C', 'D', 'E', 'F', 'G', 'H', 'J', 'K', 'L', 'M', 'N', 'P', 'Q']).optional(),
      availabilityPercent: field.range(95, 99.999, '%').optional(),
      rainHeightM: field.range(0, 8000, 'm').optional(),
    })
    .optional(),
};

export const link = z.looseObject({
  ...identity,
  kind: z.literal('link'),
  /** A track. */
  source: field.id,
  kFactor: field.kFactor.optional(),
  ...linkOptions,
  /** The geostationary positions to which the aircraft's beams are held, east of Greenwich. With none, there is no check. */
  protectedLongitudesDeg: z
    .array(field.range(-360, 360, '°'))
    .max(360)
    .optional(),
  protectedEirpDbwPerMHz: field.level('dBW/MHz').optional(),
});
