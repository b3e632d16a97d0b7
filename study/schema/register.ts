import { z } from 'zod';
import { say } from '../../messages/values.ts';
import { refusing } from '../checks/faults.ts';
import { field, identity } from './fields.ts';

const edgeGHz = field.range(0, 1000, 'GHz', say('fault.in-mhz'));

/** The stations that count. The others stay in the study, and no map or analysis has them. */
const filter = z
  .looseObject({
    lowGHz: edgeGHz.optional(),
    highGHz: edgeGHz.optional(),
    near: z.looseObject({ lat: field.lat, lon: field.lon, withinKm: field.range(0.001, 20_000, 'km') }).optional(),
    /** ISO 3166 alpha-3 codes. */
    countries: z.array(field.id).min(1).optional(),
  })
  .refine(
    ({ lowGHz = 0, highGHz = Infinity }) => lowGHz <= highGHz,
    refusing(() => say('register.band-reversed')),
  );

/** The import options that a file was read with, and a digest of its headings. */
export const remembered = z.looseObject({ headings: field.id.optional(), options: z.record(z.string(), z.unknown()) });

/** What is known of a register. Its stations are those that name it, and they need no such entry. */
export const register = z.looseObject({
  ...identity,
  administration: field.id.optional(),
  /** The name of the file that it was read from, and the date of that file. */
  source: field.name.optional(),
  date: field.name.optional(),
  /** How many stations that file gave. */
  count: z.number().int().min(0).optional(),
  /** It is not drawn. It counts as before. */
  hidden: z.boolean().optional(),
  filter: filter.optional(),
  choices: remembered.optional(),
});

export type Register = z.infer<typeof register>;
export type RegisterFilter = z.infer<typeof filter>;
