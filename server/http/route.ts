import type { Response } from 'express';
import { z } from 'zod';
import { InputError } from '../../common/errors.ts';
import { LANGUAGES, type Language } from '../../messages/languages.ts';
import { DISTANCE_UNITS, HEIGHT_UNITS, METRIC } from '../../messages/units.ts';
import { about, fieldPath, say } from '../../messages/values.ts';
import type { Settings } from '../../study/api.ts';
import { faultsOf, PLAIN_WORDS, refusing } from '../../study/checks/faults.ts';
import type { Audience } from '../../study/names.ts';
import type { Study } from '../../study/schema/study.ts';
import type { TerrainStore } from '../../terrain/store.ts';
import type { JobBoard } from '../jobs/board.ts';
import type { JobQueue } from '../jobs/queue.ts';
import type { ResultCache } from '../jobs/result-cache.ts';
import type { JobThreads } from '../jobs/threads.ts';
import type { Importer } from '../pool/importer.ts';
import type { StudyFolder } from '../store/folder.ts';

/** What the routes work with. */
export interface Services {
  store: TerrainStore;
  settings: Settings;
  studies: StudyFolder;
  examples: Map<string, Study>;
  threads: JobThreads;
  board: JobBoard;
  cache: ResultCache;
  importer: Importer;
  /** The language of a request that names none. */
  lang?: Language;
  /** Apart, so that neither a preview nor a click waits for a long job. */
  queues: Record<'previews' | 'questions' | 'runs', JobQueue>;
}

export interface Call<Query, Body> {
  params: Record<string, string>;
  query: Query;
  body: Body;
  /** Aborted when the client goes away. */
  signal: AbortSignal;
  response: Response;
}

/** One operation. The router and the OpenAPI document are both made from these. */
export interface Route<Query = unknown, Body = unknown> {
  method: 'get' | 'post' | 'put' | 'patch' | 'delete';
  /** With parameters as `{name}`. */
  path: string;
  summary: string;
  query?: z.ZodType<Query>;
  body?: z.ZodType<Body>;
  /** 200 by default. */
  status?: number;
  /** JSON by default. */
  mediaType?: string;
  reply?: z.ZodType;
  /** What it returns is sent as JSON, unless it has answered through `response` itself. */
  handle(call: Call<Query, Body>, services: Services): unknown;
}

export function route<Query, Body>(definition: Route<Query, Body>): Route {
  return definition;
}

/** The body of a route that takes a file. */
export const fileBody = z.instanceof(
  Uint8Array,
  refusing(() => say('server.send-bytes')),
);

/** A body that was written to a disk as it came. The file goes when the request ends. */
export class SpooledFile {
  readonly path: string;

  constructor(path: string) {
    this.path = path;
  }
}

/** The body of a route that takes a file which may be too large to hold. */
export const largeFileBody = z.custom<Uint8Array | SpooledFile>(
  (body) => body instanceof Uint8Array || body instanceof SpooledFile,
  refusing(() => say('server.send-bytes')),
);

/** A study inside a request. `parseStudy` checks it, so that errors give paths from the study's own root. */
export const studyField = z.looseObject({}).meta({ id: 'Study' });

/** Who will read the reply. It changes only the text for people. */
export const audienceFields = {
  lang: z.enum(LANGUAGES).optional(),
  units: z
    .object({ heights: z.enum(HEIGHT_UNITS).optional(), distances: z.enum(DISTANCE_UNITS).optional() })
    .optional(),
};

/** The same in a query string. */
export const audienceQuery = {
  lang: audienceFields.lang,
  heights: z.enum(HEIGHT_UNITS).optional(),
  distances: z.enum(DISTANCE_UNITS).optional(),
  asData: z.enum(['true', 'false']).optional().describe('Gives codes with values in place of all text for people'),
};

export function audienceIn(
  query: z.infer<z.ZodObject<typeof audienceQuery>>,
  services: Services,
): Audience & { asData: boolean } {
  const { lang = services.lang, heights = METRIC.heights, distances = METRIC.distances, asData } = query;
  return { lang, units: { heights, distances }, asData: asData === 'true' };
}

export const fileName = z.string().min(1).max(1000);

/** A number in a query string. */
export function numeric(schema: z.ZodNumber): z.ZodType<number> {
  return z.preprocess((text) => (typeof text === 'string' && text.trim() !== '' ? Number(text) : text), schema);
}

export function checked<Value>(schema: z.ZodType<Value>, value: unknown): Value {
  const { data, error } = schema.safeParse(value, PLAIN_WORDS);
  if (!error) return data;
  const [{ path, cause }] = faultsOf(error);
  throw new InputError(about(path.length > 0 ? fieldPath(path) : say('server.the-request'), cause), path);
}

/** The request of a job, with its study parsed. From here on an error is told as its answer would have been. */
export function jobOf<Body extends Audience>(
  { body, response }: Call<unknown, Body>,
  study: Study,
  { lang }: Services,
): Body & { study: Study } {
  response.locals.job = { ...body, lang: body.lang ?? lang, study };
  return response.locals.job;
}
