import { z } from 'zod';
import { InputError } from '../../../common/errors.ts';
import { isObject, parseJson } from '../../../study/text/json.ts';
import { undergroundWarnings } from '../../underground.ts';
import { replies } from '../replies.ts';
import { fileBody, fileName, type Route, route } from '../route.ts';

export const importRoutes: Route[] = [
  route({
    method: 'post',
    path: '/import',
    summary: 'Read a file of tracks, stations, areas, borders or a pattern. Nothing is saved',
    query: z.object({ name: fileName, options: z.string().default('{}').describe('The import options, as JSON') }),
    body: fileBody,
    reply: replies.document,
    async handle({ query, body, signal }, { store, importer }) {
      const options = parseJson(query.options, 'options');
      if (!isObject(options)) throw new InputError('options: give an object, such as {"as": "track"}.', ['options']);
      const imported = await importer.read({ bytes: body, fileName: query.name, options }, signal);
      return { ...imported, notes: [...imported.notes, ...(await undergroundWarnings(imported.tracks, store))] };
    },
  }),
];
