import { z } from 'zod';
import { km, say } from '../../messages/values.ts';
import { refusing } from '../checks/faults.ts';
import { LIMITS } from '../limits.ts';
import { equipment } from './equipment.ts';
import { field, identity } from './fields.ts';

const alongKm = field.range(0, 500_000, 'km');
const stretch = z.looseObject({ fromKm: alongKm, toKm: alongKm }).refine(
  ({ fromKm, toKm }) => toKm > fromKm,
  refusing(({ input }) => {
    const { fromKm, toKm } = input as { fromKm: number; toKm: number };
    return say('fault.stretch-backwards', { from: km(fromKm), to: km(toKm) });
  }),
);

export const track = z.looseObject({
  ...identity,
  type: field.id,
  ...equipment,
  /** `[lon, lat, altitudeM]`. One point is a loiter. */
  points: z
    .array(z.tuple([field.lon, field.lat, z.number()]))
    .min(1)
    .max(LIMITS.trackPoints),
  /** What the altitudes are above. `flight-level` is pressure altitude, still in metres. The default is `sea`. */
  above: z.enum(['sea', 'ground', 'flight-level']).optional(),
  /** An ISO 8601 time for each point. Without them the flight leaves at `startTime` and holds `speedKmh`. */
  times: z.array(z.string()).optional(),
  startTime: z.string().optional(),
  speedKmh: field.range(1, 5000, 'km/h').optional(),
  /** Stretches of the route, in km from its start, on which the aircraft's radios are off. */
  silent: z.array(stretch).optional(),
  /** The stations, the areas of transportable GDTs and the tracks of relays that may serve this aircraft. */
  servedBy: z.array(field.id).optional(),
  /**
   * The second terminal with which this aircraft relays for others. By default it has the frequencies, power and
   * sensitivity of the aircraft's own GDT, and an antenna like the aircraft's.
   */
  relay: z.looseObject({ type: field.id.optional(), ...equipment }).optional(),
});
export type Track = z.infer<typeof track>;
