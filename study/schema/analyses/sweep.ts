import { z } from 'zod';
import { field, identity } from '../fields.ts';

export const MOST_VARIED = 2;
export const MOST_CASES = 200;

const setting = z.union([z.number(), field.name, z.boolean()]);
export type Setting = z.infer<typeof setting>;

const variation = z.looseObject({
  /** Without it the field is the swept analysis's own, or as `climate.FIELD` the study's. */
  entry: field.id.optional(),
  /** Without it the entry is a station, an area, a track, a satellite or a deployment, which share their ids. */
  list: z.enum(['types', 'patterns', 'analyses']).optional(),
  /** With dots between its parts, such as `criteria.0.inrDb`. */
  field: field.id,
  /** Only a draft can do without them. */
  values: z.array(setting).max(MOST_CASES).optional(),
});
export type Variation = z.infer<typeof variation>;

export const sweep = z.looseObject({
  ...identity,
  kind: z.literal('sweep'),
  /** It is run once for each value, or for each pair of values. */
  analysis: field.id,
  vary: z.array(variation).min(1).max(MOST_VARIED),
  /** The key of the column that the chart shows. The default is the headline figure of the analysis's kind. */
  figure: field.name.optional(),
});
export type Sweep = z.infer<typeof sweep>;
