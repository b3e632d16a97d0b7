import { z } from 'zod';
import { InputError } from '../../../common/errors.ts';
import { withNotes } from '../../../formats/import/preview.ts';
import { importInWords } from '../../../formats/import/words.ts';
import { say } from '../../../messages/values.ts';
import { wordingFor } from '../../../study/names.ts';
import { isObject, parseJson } from '../../../study/text/json.ts';
import { undergroundNotes } from '../../underground.ts';
import { replies } from '../replies.ts';
import { audienceQuery, fileBody, fileName, type Route, route } from '../route.ts';

export const importRoutes: Route[] = [
  route({
    method: 'post',
    path: '/import',
    summary: 'Read a file of tracks, stations, areas, borders or a pattern. Nothing is saved',
    query: z.object({
      name: fileName,
      options: z.string().default('{}').describe('The import options, as JSON'),
      lang: audienceQuery.lang,
      asData: audienceQuery.asData,
    }),
    body: fileBody,
    reply: replies.document,
    async handle({ query, body, signal }, { store, importer, lang }) {
      const options = parseJson(query.options, 'options');
      if (!isObject(options))
        throw new InputError(say('import.options-not-object', { example: '{"as": "track"}' }), ['options']);
      const imported = await importer.read({ bytes: body, fileName: query.name, options }, signal);
      const data = withNotes(imported, await undergroundNotes(imported.tracks, store));
      return query.asData === 'true'
        ? data
        : importInWords(data, await wordingFor(undefined, { lang: query.lang ?? lang }));
    },
  }),
];
