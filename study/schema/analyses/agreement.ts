import { z } from 'zod';
import { field, identity } from '../fields.ts';
import { zone } from './zone.ts';

const { against, direction, criterionDb, timePercent, allowanceDb, radiusKm, resolutionM, maxVertices } = zone.shape;

export const agreement = z.looseObject({
  ...identity,
  kind: z.literal('agreement'),
  /** Stations, areas and tracks. The default is every one of an M.2114 type. */
  sources: z.array(field.id).min(1).optional(),
  /** Each is what a zone's `against` is. The default is every service that shares a band with a source. */
  protect: z.array(against.unwrap()).min(1).max(50).optional(),
  direction,
  criterionDb,
  timePercent,
  allowanceDb,
  radiusKm,
  resolutionM,
  /** Of each outline. */
  maxVertices,
  /** The full width and height of the corridor round each flight's route. */
  corridorKm: field.range(0.1, 100, 'km').optional(),
  corridorHeightM: field.range(0, 10_000, 'm').optional(),
  /** Analyses that the annex is not to quote. It names them as left out. */
  leaveOut: z.array(field.id).optional(),
});
