import { z } from 'zod';
import { basemapLayer } from '../../../terrain/basemap.ts';
import { searchPlaces } from '../../../terrain/place-search.ts';
import { replies } from '../replies.ts';
import { checked, type Route, route } from '../route.ts';

const layerName = z.object({ layer: z.enum(['land', 'borders', 'countries', 'places']) });
const texts = new Map<string, Buffer>();

export const basemapRoutes: Route[] = [
  route({
    method: 'get',
    path: '/basemap/{layer}',
    summary: 'The built-in land, borders, countries or places, as GeoJSON',
    query: z.object({ detail: z.enum(['light', 'detailed']).default('detailed') }),
    reply: replies.features,
    handle({ params, query: { detail }, response }) {
      const { layer } = checked(layerName, params);
      const text = texts.get(`${layer} ${detail}`) ?? Buffer.from(JSON.stringify(basemapLayer(layer, detail)));
      texts.set(`${layer} ${detail}`, text);
      response.type('json').set('Cache-Control', 'private, max-age=86400').end(text);
    },
  }),
  route({
    method: 'get',
    path: '/places',
    summary: 'Search the built-in places by any of their names',
    query: z.object({ q: z.string().max(200) }),
    reply: replies.places,
    handle: ({ query }) => searchPlaces(query.q),
  }),
];
