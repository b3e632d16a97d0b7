import { z } from 'zod';
import { field, identity } from '../fields.ts';

/** Our own choices, where a study gives none. */
export const LINK_DEFAULTS = { fadeMarginDb: 6, availabilityPercent: 99 } as const;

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
});
