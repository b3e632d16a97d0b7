import { z } from 'zod';
import { LIMITS } from '../../limits.ts';
import { field, identity } from '../fields.ts';

export const statistics = z.looseObject({
  ...identity,
  kind: z.literal('statistics'),
  /** Satellites and deployments, and all that an assessment takes. By default both lists have all, but no deployment is a victim. */
  victims: z.array(field.id).optional(),
  interferers: z.array(field.id).optional(),
  /** Snapshots, or where time is stepped through, stretches of five minutes. */
  trials: field.range(1, LIMITS.trials, '').int().optional(),
  seed: field.range(0, Number.MAX_SAFE_INTEGER, '').int().optional(),
  /** The shares for which the level is given, besides those of the criteria. */
  percents: z
    .array(field.range(0.0001, 99.9999, '%'))
    .max(50)
    .optional(),
  model: z.enum(['terrain', 'free-space', 'free-space-gas']).optional(),
  /** The period. Where time is stepped through, `days` takes the place of `trials`. */
  start: field.name.optional(),
  days: field.range(0.001, LIMITS.days, '').optional(),
  /** `snapshots` draws moments at random even where time could be stepped through. */
  sampling: z.enum(['steps', 'snapshots']).optional(),
  /** Whether the hours in which nothing flies count too. */
  shareOf: z.enum(['flight', 'all']).optional(),
  unknownPointing: z.enum(['worst', 'random']).optional(),
  polarizationLossDb: field.range(0, 30, 'dB').optional(),
  /** Interferers on or over the ground are silent within this of the victim, or of a satellite's footprint. */
  separationKm: field.range(0, 20_000, 'km').optional(),
  /** Also seeks the least separation at which each victim meets its criteria. */
  findSeparation: z.boolean().optional(),
  criterionDb: field.decibels.optional(),
  timePercent: field.timePercent.optional(),
});
