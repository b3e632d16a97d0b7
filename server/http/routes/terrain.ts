import { z } from 'zod';
import { InputError } from '../../../common/errors.ts';
import { about, say } from '../../../messages/values.ts';
import { type AddTerrainReply, type HeightReply, RELIEF_MAX_ZOOM } from '../../../study/api.ts';
import { refusing } from '../../../study/checks/faults.ts';
import { field } from '../../../study/schema/fields.ts';
import { NoSystemError } from '../../../terrain/formats/crs.ts';
import { addUpload, eraseUpload, setOrder, setWithdrawn } from '../../uploads.ts';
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

/** The path tells a client to ask its user for the code. */
function askForCrs(error: unknown): never {
  if (!(error instanceof NoSystemError)) throw error;
  throw new InputError(about(error.file, say('dem.no-system', { option: 'crs' })), ['crs']);
}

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
    method: 'get',
    path: '/terrain/files',
    summary: 'The added elevation files, and the order of the terrain',
    reply: replies.terrainFiles,
    handle: (_, { store }) => store.files(),
  }),
  route({
    method: 'post',
    path: '/terrain/files',
    summary: 'Add an elevation file, and keep it for later runs of the server',
    query: z.object({
      name: fileName,
      crs: z.string().max(100).optional().describe('An EPSG code, for a file that names no coordinate system'),
      prj: z.string().optional().describe('The text of its .prj file'),
      tfw: z.string().optional().describe('The text of its .tfw file'),
    }),
    body: fileBody,
    status: 201,
    reply: replies.addedTerrain,
    async handle({ query: { name: given, crs, ...sideFiles }, body }, { store, studies }): Promise<AddTerrainReply> {
      const { id, name } = await addUpload(studies.root, { name: given, content: body, sideFiles, crs }).catch(
        askForCrs,
      );
      return { id, name, sources: (await store.sources()).filter(({ layer }) => layer === id) };
    },
  }),
  route({
    method: 'delete',
    path: '/terrain/files/{id}',
    summary: 'Withdraw an elevation file, or delete for good one that is withdrawn',
    query: z.object({ erase: z.enum(['true', 'false']).optional() }),
    reply: replies.terrainFiles,
    async handle({ params: { id }, query }, { store, studies }) {
      await (query.erase === 'true' ? eraseUpload(studies.root, id) : setWithdrawn(studies.root, id, true));
      return store.files();
    },
  }),
  route({
    method: 'post',
    path: '/terrain/files/{id}/restore',
    summary: 'Use a withdrawn elevation file again',
    reply: replies.terrainFiles,
    async handle({ params }, { store, studies }) {
      await setWithdrawn(studies.root, params.id, false);
      return store.files();
    },
  }),
  route({
    method: 'put',
    path: '/terrain/order',
    summary: 'Put these layers of the terrain first, in this order. With none, the finer source wins again',
    body: z.object({ order: z.array(z.string()) }),
    reply: replies.terrainFiles,
    async handle({ body }, { store, studies }) {
      await setOrder(studies.root, body.order, await store.files());
      return store.files();
    },
  }),
];
