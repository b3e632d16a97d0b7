import { z } from 'zod';
import { say } from '../../../messages/values.ts';
import { type AddTerrainReply, type HeightReply, RELIEF_MAX_ZOOM } from '../../../study/api.ts';
import { refusing } from '../../../study/checks/faults.ts';
import { field } from '../../../study/schema/fields.ts';
import { addUpload } from '../../uploads.ts';
import { replies } from '../replies.ts';
import { checked, fileBody, fileName, numeric, type Route, route } from '../route.ts';
import { terrariumPng } from '../terrarium.ts';

const lat = numeric(field.lat);
/** A map that shows the world more than once goes well past ±180. */
const viewLon = numeric(field.range(-1080, 1080, ''));
const index = numeric(z.int().min(0));
const tile = z.object({ z: numeric(z.int().min(0).max(RELIEF_MAX_ZOOM)), x: index, y: index }).refine(
  ({ z, x, y }) => Math.max(x, y) < 2 ** z,
  refusing(() => say('server.no-tile')),
);

export const terrainRoutes: Route[] = [
  route({
    method: 'get',
    path: '/height',
    summary: 'The height of the ground, from the terrain at hand',
    query: z.object({ lat, lon: numeric(field.lon) }),
    reply: replies.height,
    handle: async ({ query }, { store }): Promise<HeightReply> => ({
      ...query,
      ...(await store.heightAt(query, { download: false })),
    }),
  }),
  route({
    method: 'get',
    path: '/relief/{z}/{x}/{y}.png',
    summary: 'A Web Mercator tile of the terrain at hand, in the Terrarium encoding',
    mediaType: 'image/png',
    async handle({ params, response }, { store }) {
      const { z, x, y } = checked(tile, params);
      response.type('png').end(terrariumPng(await store.reliefTile(z, x, y)));
    },
  }),
  route({
    method: 'get',
    path: '/terrain/sources',
    summary: 'The terrain sources in a view, best first',
    query: z.object({ south: lat, north: lat, west: viewLon, east: viewLon }),
    reply: replies.sources,
    handle: ({ query }, { store }) => store.sources(query),
  }),
  route({
    method: 'post',
    path: '/terrain/files',
    summary: 'Add an elevation file, and keep it for later runs of the server',
    query: z.object({ name: fileName }),
    body: fileBody,
    status: 201,
    reply: replies.addedTerrain,
    async handle({ query, body }, { store, uploadDir }): Promise<AddTerrainReply> {
      const name = await addUpload(store, uploadDir, query.name, body);
      return { name, sources: (await store.sources()).filter((source) => source.name === name) };
    },
  }),
];
