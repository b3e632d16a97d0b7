import { z } from 'zod';
import { LIMITS } from '../limits.ts';
import { agreement } from './analyses/agreement.ts';
import { assessment } from './analyses/assessment.ts';
import { channels } from './analyses/channels.ts';
import { coverage } from './analyses/coverage.ts';
import { exposure } from './analyses/exposure.ts';
import { freeArea } from './analyses/free-area.ts';
import { limits } from './analyses/limits.ts';
import { link } from './analyses/link.ts';
import { siting } from './analyses/siting.ts';
import { statistics } from './analyses/statistics.ts';
import { sweep } from './analyses/sweep.ts';
import { trigger } from './analyses/trigger.ts';
import { zone } from './analyses/zone.ts';
import { deployment } from './deployment.ts';
import { customType, equipment, measuredPattern } from './equipment.ts';
import { field, identity } from './fields.ts';
import { geometry, polygonal } from './geometry.ts';
import { register } from './register.ts';
import { satellite } from './satellite.ts';
import { track } from './track.ts';

export const STUDY_VERSION = 1;

const climate = z.looseObject({
  deltaN: field.range(1, 156, '').optional(),
  n0: field.range(200, 500, '').optional(),
  pressureHpa: field.range(300, 1100, 'hPa').optional(),
  temperatureC: field.range(-70, 60, '°C').optional(),
  /** At sea level, on paths to aircraft. P.452 fixes its own. */
  waterVapourGm3: field.range(0, 40, 'g/m³').optional(),
});

const station = z.looseObject({
  ...identity,
  type: field.id,
  lat: field.lat,
  lon: field.lon,
  /** The antenna's height above sea level, in place of `heightM`. */
  altitudeM: field.altitudeM.optional(),
  ...equipment,
  /** Where it stands, as an ISO 3166 alpha-3 code. Only the filter of a register reads it. */
  country: field.name.optional(),
  /** The id of its register, and a digest of what the register's file said of it. */
  register: field.name.optional(),
  fileDigest: field.name.optional(),
});

const area = z.looseObject({
  ...identity,
  /** The terminal that may be anywhere in the area. An area that only marks out ground needs none. */
  type: field.id.optional(),
  geometry,
  /** For an airborne type: its greatest altitude above sea level, and the stations that serve it. */
  ceilingM: field.altitudeM.optional(),
  servedBy: z.array(field.id).optional(),
  /** Ground above this height, or steeper than this, takes no terminal. */
  maxGroundM: field.altitudeM.optional(),
  maxSlopeDeg: field.range(0, 90, '°').optional(),
  ...equipment,
});

/** An administration's official territory. Its `id` is an ISO 3166 alpha-3 code where it has one. */
const border = z.looseObject({ ...identity, geometry: polygonal });

/** What a coordination request states besides the technical figures. */
const request = z.looseObject({
  reference: field.name.optional(),
  date: field.name.optional(),
  action: z.enum(['new', 'change', 'cancellation']).optional(),
  purpose: field.name.optional(),
  /** Text. A mission is checked against these two if they are plain dates and times. */
  period: field.name.optional(),
  hours: field.name.optional(),
  contact: field.name.optional(),
  replyBy: field.name.optional(),
  conditions: z.array(field.name).optional(),
  /** The authority that signs for each administration. */
  parties: z.array(z.looseObject({ administration: field.id, authority: field.name })).optional(),
});

const analysis = z.discriminatedUnion('kind', [
  coverage,
  zone,
  link,
  assessment,
  exposure,
  trigger,
  siting,
  freeArea,
  limits,
  agreement,
  channels,
  statistics,
  sweep,
]);

// Objects are loose so that fields of a later release survive a save; defaults are applied where a value is used.
export const studySchema = z.looseObject({
  format: z.literal('rlos-study'),
  version: z.literal(STUDY_VERSION),
  name: field.name.default('Untitled study'),
  /** The home administration, as an ISO 3166 alpha-3 code. */
  administration: field.id.optional(),
  climate: climate.optional(),
  agreement: request.optional(),
  /** The defaults that the user has checked, such as `climate` or `fixed-link.heightM`. No note warns of them. */
  confirmed: z.array(field.name).optional(),
  /** The ids of deleted entries, which the page never gives out again. */
  retiredIds: z.array(field.id).optional(),
  types: z.array(customType).optional(),
  patterns: z.array(measuredPattern).optional(),
  borders: z.array(border).optional(),
  registers: z.array(register).optional(),
  stations: z.array(station).max(LIMITS.stations).default([]),
  areas: z.array(area).default([]),
  tracks: z.array(track).default([]),
  satellites: z.array(satellite).max(LIMITS.satellites).optional(),
  deployments: z.array(deployment).max(LIMITS.deployments).optional(),
  analyses: z.array(analysis).max(LIMITS.analyses).default([]),
});

export type Study = z.infer<typeof studySchema>;
export type Station = z.infer<typeof station>;
export type Area = z.infer<typeof area>;
export type Border = z.infer<typeof border>;
export type Analysis = z.infer<typeof analysis>;
export type AnalysisKind = Analysis['kind'];
export type AnalysisOf<Kind extends AnalysisKind> = Extract<Analysis, { kind: Kind }>;
