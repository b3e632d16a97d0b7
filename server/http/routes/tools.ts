import { z } from 'zod';
import { parseStudy } from '../../../study/read.ts';
import { field } from '../../../study/schema/fields.ts';
import { openSnapshot } from '../../../terrain/snapshot.ts';
import type { TerrainStore } from '../../../terrain/store.ts';
import type { Terrain, TerrainRegion } from '../../../terrain/types.ts';
import { replies } from '../replies.ts';
import { type Route, route, studyField } from '../route.ts';

const place = { lat: field.lat, lon: field.lon };

function groundFrom(store: TerrainStore, signal: AbortSignal): (region: TerrainRegion) => Promise<Terrain> {
  return async (region) => openSnapshot((await store.load(region, { signal })).snapshot);
}

export const toolRoutes: Route[] = [
  route({
    method: 'post',
    path: '/tools/highest-ground',
    summary: 'The highest ground within a distance of a place',
    body: z.object({ ...place, radiusKm: field.range(0.01, 100, 'km') }),
    reply: replies.highestGround,
    async handle({ body, signal }, { store, queues }) {
      const { highestGround } = await import('../../../analysis/siting/tools.ts');
      return queues.questions.add(signal, () => highestGround(body, groundFrom(store, signal)));
    },
  }),
  route({
    method: 'post',
    path: '/tools/mast-height',
    summary: 'The mast that a station needs to see a point, or all of a track',
    body: z.object({
      study: studyField,
      station: field.id,
      target: z.union([
        z.object({ track: field.id }),
        z.object({ ...place, heightM: field.range(0, 20_000, 'm').optional(), altitudeM: field.altitudeM.optional() }),
      ]),
    }),
    reply: replies.mastHeight,
    async handle({ body, signal }, { store, queues }) {
      const { mastHeight } = await import('../../../analysis/siting/tools.ts');
      const study = parseStudy({ ...body.study, analyses: [] });
      return queues.questions.add(signal, () => mastHeight({ ...body, study }, groundFrom(store, signal)));
    },
  }),
];
