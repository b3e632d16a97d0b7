import { z } from 'zod';
import { field } from './fields.ts';

const position = z.tuple([field.lon, field.lat], z.number());
const line = z.array(position).min(2);
const polygon = z.array(z.array(position).min(4)).min(1);

export const polygonal = z.discriminatedUnion('type', [
  z.looseObject({ type: z.literal('Polygon'), coordinates: polygon }),
  z.looseObject({ type: z.literal('MultiPolygon'), coordinates: z.array(polygon).min(1) }),
]);

export const geometry = z.discriminatedUnion('type', [
  ...polygonal.options,
  z.looseObject({ type: z.literal('LineString'), coordinates: line }),
  z.looseObject({ type: z.literal('MultiLineString'), coordinates: z.array(line).min(1) }),
  z.looseObject({ type: z.literal('Point'), coordinates: position }),
  z.looseObject({ type: z.literal('MultiPoint'), coordinates: z.array(position).min(1) }),
]);

export type AreaGeometry = z.infer<typeof geometry>;
