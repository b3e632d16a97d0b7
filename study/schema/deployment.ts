import { z } from 'zod';
import { say } from '../../messages/values.ts';
import { refusing } from '../checks/faults.ts';
import { LIMITS } from '../limits.ts';
import { equipment } from './equipment.ts';
import { field, identity } from './fields.ts';
import { polygonal } from './geometry.ts';

const share = field.range(0, 100, '%');
const edgeGHz = equipment.frequencyGHz.unwrap();

/** Stations of one type that are drawn at random over an area. */
export const deployment = z.looseObject({
  ...identity,
  type: field.id,
  geometry: polygonal,
  /** One of these two: exactly so many, or a Poisson number. */
  count: field.range(1, LIMITS.deployedStations, '').int().optional(),
  densityPerKm2: field.range(1e-9, 1e6, '/km²').optional(),
  /** The chance that a station is in use. */
  activePercent: share.optional(),
  /** `fixed` draws the places, the pointing and the clutter once, and only the activity and the users for each trial. */
  network: z.enum(['redrawn', 'fixed']).optional(),
  /** A band that is cut into channels. Each has a network of IMT, and any other station takes one at random. */
  bandGHz: z
    .tuple([edgeGHz, edgeGHz])
    .refine(
      ([low, high]) => low < high,
      refusing(() => say('deployment.band-backwards')),
    )
    .optional(),
  /** Each station has a clutter loss of its own, at a random share of locations. */
  clutter: z.boolean().optional(),
  /** IMT: the base stations' share of the frame, whether all switch together, and whether their skirts count. */
  downlinkPercent: share.optional(),
  synchronised: z.boolean().optional(),
  unwanted: z.boolean().optional(),
  /** Comes off all that it radiates. `powerDbm` does not reach IMT's users, nor its skirts. */
  powerCutDb: field.range(0, 200, 'dB').optional(),
  /** The median hop of a fixed link, or the greatest distance between a GDT and its aircraft. */
  linkKm: field.range(0.1, 500, 'km').optional(),
  /** Above sea level: of the aircraft, whether they are the stations or those that GDTs follow. */
  altitudeM: field.altitudeM.optional(),
  /** With it, aircraft are anywhere between the two. */
  ceilingM: field.altitudeM.optional(),
  ...equipment,
});
export type Deployment = z.infer<typeof deployment>;
