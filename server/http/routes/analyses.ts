import { z } from 'zod';
import type { RunEvent } from '../../../study/api.ts';
import { parseStudy } from '../../../study/read.ts';
import { field } from '../../../study/schema/fields.ts';
import { progressFilter } from '../../progress.ts';
import { Refusal } from '../../refusal.ts';
import { describeError } from '../errors.ts';
import { SERVER_LIMITS } from '../limits.ts';
import { refinedResults } from '../refine.ts';
import { replies } from '../replies.ts';
import { type Route, route, studyField } from '../route.ts';

const NDJSON = 'application/x-ndjson';
const BYTES = 'application/octet-stream';

export const analysisRoutes: Route[] = [
  route({
    method: 'post',
    path: '/run',
    summary: 'Run one analysis. The reply is one event a line, and closing it cancels the work',
    body: z.object({ study: studyField, analysis: field.id, preview: z.boolean().default(false) }),
    mediaType: NDJSON,
    reply: replies.runEvent,
    async handle({ body, signal, response }, { engine, queues, results }) {
      const { analysis, preview } = body;
      const study = parseStudy(body.study, 'study', analysis);
      const send = (event: RunEvent): void => void response.write(`${JSON.stringify(event)}\n`);
      const isNews = progressFilter();

      response.type(NDJSON);
      const job = queues[preview ? 'previews' : 'runs'].add(signal, async () => {
        await refinedResults(engine, study, analysis, {
          signal,
          preview,
          onResult: (result, final) => send({ type: 'result', result: results.keep(result), final }),
          onProgress(progress) {
            if (!preview && isNews(progress.stage)) send({ type: 'progress', ...progress });
          },
        });
      });
      // Only once the queue has taken the job, so that a refusal still has its own status.
      response.flushHeaders();
      await job.catch((error) => {
        if (signal.aborted) return;
        const { message, path } = describeError(error);
        send({ type: 'error', message, path });
      });
      response.end();
    },
  }),
  route({
    method: 'get',
    path: '/results/{key}/rasters/{id}',
    summary: "A recent result's raster, as little-endian 32-bit floats, north row first",
    mediaType: BYTES,
    handle({ params, response }, { results }) {
      const raster = results.get(params.key)?.rasters?.find(({ id }) => id === params.id);
      if (!raster) throw new Refusal(404, 'That raster is not kept. Run the analysis again.');
      const { buffer, byteOffset, byteLength } = raster.values();
      response.type(BYTES).set('Content-Length', String(byteLength));
      response.end(Buffer.from(buffer, byteOffset, byteLength));
    },
  }),
  route({
    method: 'post',
    path: '/explain',
    summary: 'Work out places on their own profiles, with each term',
    body: z.object({
      study: studyField,
      analysis: field.id,
      places: z.array(z.object({ lat: field.lat, lon: field.lon })).max(SERVER_LIMITS.explainPlaces),
    }),
    reply: replies.explanations,
    handle({ body: { analysis, places, ...body }, signal }, { engine, queues }) {
      const study = parseStudy(body.study, 'study', analysis);
      return queues.questions.add(signal, () => engine.explain(study, analysis, places, { signal }));
    },
  }),
];
