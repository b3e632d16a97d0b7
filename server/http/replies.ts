/** The replies of `study/api.ts` as schemas, for the OpenAPI document. The tests hold real replies to them. */

import { z } from 'zod';
import { SEVERITIES } from '../../messages/notes.ts';
import { REASON_CODES } from '../../study/results/agreement.ts';
import { studyField } from './route.ts';

const place = { lat: z.number(), lon: z.number() };
const warnings = z.array(z.string());
const values = z.looseObject({}).describe('The values of its placeholders: figures with units, entries, other codes');
const notes = z.array(z.looseObject({ code: z.string(), severity: z.enum(SEVERITIES), values }));
const records = z.array(z.looseObject({}));
const bounds = z.object({ south: z.number(), north: z.number(), west: z.number(), east: z.number() });
const error = z.object({
  message: z.string(),
  path: z.array(z.union([z.string(), z.number()])).optional(),
  words: z.looseObject({}).optional(),
});
const entries = z.array(
  z.object({
    id: z.string(),
    name: z.string(),
    modified: z.iso.datetime(),
    problem: z.string().optional(),
    problemWords: z.unknown().optional(),
  }),
);
const facts = z.array(
  z.object({
    label: z.string(),
    value: z.union([z.string(), z.number()]).nullable(),
    unit: z.string().optional(),
    note: z.string().optional(),
    code: z.string().optional(),
  }),
);
const sources = z.array(
  z.looseObject({ id: z.string(), name: z.string(), credit: z.string().optional(), bounds: z.array(bounds) }),
);

const result = z.looseObject({
  key: z.string(),
  id: z.string(),
  kind: z.string(),
  version: z.string(),
  preview: z.boolean(),
  features: records.describe('GeoJSON features, each with a `layer` property'),
  verdict: z.string(),
  passes: z.boolean().optional(),
  summary: facts,
  parameters: z.looseObject({}),
  models: z.array(z.string()),
  notes,
  warnings,
  terrain: z.looseObject({ sources: records, digest: z.string(), coarse: z.boolean(), gaps: z.array(bounds) }),
  rasters: z.array(
    z.looseObject({ id: z.string(), title: z.string(), unit: z.string(), bounds, width: z.int(), height: z.int() }),
  ),
  tables: records.optional(),
  charts: records.optional(),
  details: z.looseObject({ kind: z.string() }).optional(),
});

const progress = z.object({ stage: z.string(), code: z.string(), done: z.number(), total: z.number() });
const words = z.looseObject({ code: z.string(), values });

export const replies = {
  error,
  result,
  job: z.object({
    id: z.string(),
    study: z.string(),
    analysis: z.string(),
    state: z.enum(['waiting', 'running', 'done', 'failed', 'cancelled']),
    progress: progress.optional(),
    result: z.string().optional().describe('The key of its latest result, which is final once it is done'),
    error: error.optional(),
  }),
  openedSeal: z.object({
    seal: z.looseObject({ digest: z.string() }),
    study: studyField,
    outlines: records,
    altered: z.array(z.string()),
  }),
  verification: z.object({
    same: z.boolean(),
    verdict: z.string(),
    digest: z.string(),
    differences: z.array(
      z.object({ what: z.enum(['study', 'terrain', 'borders', 'program', 'result', 'file']), text: z.string() }),
    ),
  }),
  sealDifference: z.object({
    same: z.boolean(),
    verdict: z.string(),
    digests: z.array(z.string()),
    terms: z.array(z.string()),
    zones: z.array(z.string()),
    labels: z.array(z.string()),
  }),
  missionCheck: z.object({
    go: z.boolean(),
    verdict: z.string(),
    reasons: z.array(
      z.looseObject({ code: z.enum(REASON_CODES), id: z.string(), text: z.string(), remedy: z.string() }),
    ),
    provisos: z.array(z.string()),
    matches: z.array(z.object({ id: z.string(), agreed: z.string().nullable() })),
    plan: studyField,
    mended: studyField.optional(),
    tables: records,
    notes,
    warnings,
  }),
  version: z.object({
    id: z.string(),
    time: z.iso.datetime(),
    revision: z.string(),
    name: z.string().optional(),
    summary: z.array(z.union([z.string(), words])),
    more: z.int(),
  }),
  changes: z.object({
    changes: z.array(
      z.object({ text: z.string(), words, entry: z.object({ list: z.string(), id: z.string() }).optional() }),
    ),
    more: z.int(),
  }),
  settings: z.object({
    version: z.string(),
    offline: z.boolean(),
    onlineStyleUrl: z.string().nullable(),
    workers: z.int(),
    limits: z.record(z.string(), z.number()),
  }),
  studyList: z.object({
    studies: entries,
    deleted: entries,
    examples: z.array(z.object({ id: z.string(), name: z.string() })),
  }),
  storedStudy: z.object({ id: z.string(), revision: z.string(), study: studyField, notes, warnings }),
  saved: z.object({ revision: z.string(), notes, warnings }),
  runEvent: z.discriminatedUnion('type', [
    progress.extend({ type: z.literal('progress') }),
    z.object({ type: z.literal('result'), result, final: z.boolean(), notes, warnings }),
    error.extend({ type: z.literal('error') }),
  ]),
  explanations: z.array(
    z.looseObject({
      record: z.looseObject(place),
      verdict: z.string(),
      sections: z.array(z.object({ title: z.string(), facts })),
      path: z.looseObject({}).optional(),
      notes,
      warnings,
    }),
  ),
  height: z.object({ ...place, heightM: z.number(), source: z.string() }),
  sources,
  addedTerrain: z.object({ id: z.string(), name: z.string(), sources }),
  terrainFiles: z.object({
    stamp: z.string(),
    order: z.array(z.string()).describe('Best first: the ids of the files, "standard", and "dem" if any was given'),
    ownOrder: z.boolean(),
    files: z.array(
      z.object({
        id: z.string(),
        name: z.string(),
        spacingM: z.number().optional(),
        bounds: z.array(bounds),
        crs: z.string().optional(),
        notes,
        problem: z.unknown().optional(),
      }),
    ),
    withdrawn: z.array(z.object({ id: z.string(), name: z.string() })),
  }),
  features: z.object({ type: z.literal('FeatureCollection'), features: records }),
  places: z.array(
    z.object({
      ...place,
      name: z.string(),
      matchedName: z.string().optional(),
      country: z.string(),
      countryCode: z.string().optional(),
      population: z.number(),
    }),
  ),
  highestGround: z.looseObject({ ...place, groundM: z.number() }),
  mastHeight: z.looseObject({ heightM: z.number().nullable(), notes, warnings }),
  orbit: z.object({
    positions: z.array(
      z.object({
        time: z.iso.datetime(),
        member: z.int().optional(),
        name: z.string().optional(),
        ...place,
        altitudeKm: z.number(),
        azimuthDeg: z.number().optional(),
        elevationDeg: z.number().optional(),
        rangeKm: z.number().optional(),
        rangeRateKmS: z.number().optional(),
        offNadirDeg: z.number().optional(),
      }),
    ),
    notes,
    warnings,
  }),
  document: z.looseObject({}),
};
