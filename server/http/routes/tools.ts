import { z } from 'zod';
import { fitToRun } from '../../../study/read.ts';
import { field } from '../../../study/schema/fields.ts';
import { observer } from '../../../study/schema/satellite.ts';
import { quiet } from '../../jobs/link.ts';
import { SERVER_LIMITS } from '../../limits.ts';
import { satellitePositions } from '../../orbit.ts';
import { draftOf, eitherStudy } from '../named-study.ts';
import { replies } from '../replies.ts';
import { audienceFields, type Route, route } from '../route.ts';

const place = { lat: field.lat, lon: field.lon };

export const toolRoutes: Route[] = [
  route({
    method: 'post',
    path: '/tools/highest-ground',
    summary: 'The highest ground within a distance of a place',
    body: z.object({ ...place, radiusKm: field.range(0.01, 100, 'km') }),
    reply: replies.highestGround,
    handle: ({ body, signal }, { threads, queues }) =>
      queues.questions.add(signal, () => threads.jobs.highestGround(body, quiet(signal))),
  }),
  route({
    method: 'post',
    path: '/tools/mast-height',
    summary: 'The mast that a station needs to see a point, or all of a track',
    body: z.object({
      ...eitherStudy,
      station: field.id,
      target: z.union([
        z.object({ track: field.id }),
        z.object({ ...place, heightM: field.range(0, 20_000, 'm').optional(), altitudeM: field.altitudeM.optional() }),
      ]),
    }),
    reply: replies.mastHeight,
    async handle({ body, signal }, services) {
      const { threads, queues } = services;
      const draft = await draftOf({ ...body, study: body.study && { ...body.study, analyses: [] } }, services, signal);
      const study = fitToRun({ ...draft, analyses: [] });
      return queues.questions.add(signal, () => threads.jobs.mastHeight({ ...body, study }, quiet(signal)));
    },
  }),
  route({
    method: 'post',
    path: '/tools/orbit',
    summary: 'Where a satellite is at some times, and how it looks from a place',
    body: z.object({
      ...eitherStudy,
      satellite: field.id,
      times: z.array(z.string()).max(SERVER_LIMITS.orbitPositions).optional().describe('By default, now'),
      from: observer.optional().describe('Its altitude is above the WGS 84 ellipsoid'),
      ...audienceFields,
    }),
    reply: replies.orbit,
    async handle({ body, signal }, services) {
      const study = await draftOf({ ...body, study: body.study && { ...body.study, analyses: [] } }, services, signal);
      const options = { ...body, lang: body.lang ?? services.lang, signal };
      return services.queues.questions.add(signal, () => satellitePositions(study, body.satellite, options));
    },
  }),
];
