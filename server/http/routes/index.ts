import { openApiDocument, studyJsonSchema } from '../openapi.ts';
import { replies } from '../replies.ts';
import { type Route, route } from '../route.ts';
import { agreementRoutes } from './agreement.ts';
import { analysisRoutes } from './analyses.ts';
import { basemapRoutes } from './basemap.ts';
import { exportRoutes } from './export.ts';
import { historyRoutes } from './history.ts';
import { importRoutes } from './import.ts';
import { jobRoutes } from './jobs.ts';
import { studyRoutes } from './studies.ts';
import { terrainRoutes } from './terrain.ts';
import { toolRoutes } from './tools.ts';

export const ROUTES: Route[] = [
  ...studyRoutes,
  ...historyRoutes,
  ...analysisRoutes,
  ...jobRoutes,
  ...exportRoutes,
  ...agreementRoutes,
  ...importRoutes,
  ...terrainRoutes,
  ...basemapRoutes,
  ...toolRoutes,
  route({
    method: 'get',
    path: '/settings',
    summary: 'The version, the limits, and whether the server is offline',
    reply: replies.settings,
    handle: (_, { settings }) => settings,
  }),
  route({
    method: 'get',
    path: '/study.schema.json',
    summary: 'The JSON Schema of a study',
    reply: replies.document,
    handle: studyJsonSchema,
  }),
  route({
    method: 'get',
    path: '/openapi.json',
    summary: 'This API as an OpenAPI document',
    reply: replies.document,
    handle: () => openApiDocument(ROUTES),
  }),
];
