import { z } from 'zod';
import { say } from '../../../messages/values.ts';
import type { RunEvent } from '../../../study/api.ts';
import { field } from '../../../study/schema/fields.ts';
import { quiet } from '../../jobs/link.ts';
import { rasterPart } from '../../jobs/result-cache.ts';
import { SERVER_LIMITS } from '../../limits.ts';
import { Refusal } from '../../refusal.ts';
import { describeError } from '../errors.ts';
import { analysisRequest, eitherStudy } from '../named-study.ts';
import { replies } from '../replies.ts';
import { audienceFields, type Route, route } from '../route.ts';

const NDJSON = 'application/x-ndjson';
const BYTES = 'application/octet-stream';

const asData = z.boolean().optional().describe('Text comes as codes with values, in no language');

export const analysisRoutes: Route[] = [
  route({
    method: 'post',
    path: '/run',
    summary: 'Run one analysis. The reply is one event a line, and closing it cancels the work',
    body: z.object({
      ...eitherStudy,
      analysis: field.id,
      preview: z.boolean().default(false),
      asData,
      ...audienceFields,
    }),
    mediaType: NDJSON,
    reply: replies.runEvent,
    async handle(call, services) {
      const { body, signal, response } = call;
      const { threads, queues } = services;
      const request = await analysisRequest(call, services);
      const line = { signal, note: (event: string): void => void response.write(`${event}\n`) };
      response.type(NDJSON);
      const job = queues[body.preview ? 'previews' : 'runs'].add(signal, () => threads.jobs.run(request, line));
      // Only once the queue has taken the job, so that a refusal still has its own status.
      response.flushHeaders();
      await job.catch(async (error) => {
        if (signal.aborted) return;
        const { status: _status, ...told } = await describeError(error, request);
        line.note(JSON.stringify({ type: 'error', ...told } satisfies RunEvent));
      });
      response.end();
    },
  }),
  route({
    method: 'get',
    path: '/results/{key}/rasters/{id}',
    summary: "A recent result's raster, as little-endian 32-bit floats, north row first",
    mediaType: BYTES,
    async handle({ params: { key, id }, signal, response }, { threads, cache }) {
      const source = threads.rasters.get(key, id);
      const values =
        (await cache.part(key, rasterPart(id))) ?? (source && (await threads.jobs.raster(source, quiet(signal))));
      if (!values) throw new Refusal(404, say('server.raster-gone'));
      const { buffer, byteOffset, byteLength } = values;
      response.type(BYTES).set('Content-Length', String(byteLength));
      response.end(Buffer.from(buffer, byteOffset, byteLength));
    },
  }),
  route({
    method: 'post',
    path: '/explain',
    summary: 'Work out places on their own profiles, with each term',
    body: z.object({
      ...eitherStudy,
      analysis: field.id,
      places: z.array(z.object({ lat: field.lat, lon: field.lon })).max(SERVER_LIMITS.explainPlaces),
      asData,
      ...audienceFields,
    }),
    reply: replies.explanations,
    async handle(call, services) {
      const { signal } = call;
      const request = await analysisRequest(call, services);
      return services.queues.questions.add(signal, () => services.threads.jobs.explain(request, quiet(signal)));
    },
  }),
];
