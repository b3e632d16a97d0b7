import { z } from 'zod';
import { InputError } from '../../../common/errors.ts';
import { rememberedBand, rememberedIn } from '../../../formats/import/into-register.ts';
import type { ImportOptions } from '../../../formats/import/options.ts';
import { withNotes } from '../../../formats/import/preview.ts';
import type { ImportData, ImportEvent, Imported } from '../../../formats/import/types.ts';
import { importInWords } from '../../../formats/import/words.ts';
import { say } from '../../../messages/values.ts';
import { without } from '../../../study/edits/removal.ts';
import { wordingFor } from '../../../study/names.ts';
import { parseEdited } from '../../../study/read.ts';
import { findRegister } from '../../../study/registers/edits.ts';
import type { Replacement } from '../../../study/registers/replace.ts';
import { field } from '../../../study/schema/fields.ts';
import { remembered } from '../../../study/schema/register.ts';
import type { Study } from '../../../study/schema/study.ts';
import { isObject, parseJson } from '../../../study/text/json.ts';
import { listRegisters, registerReport, replaceRegister } from '../../registers.ts';
import { present } from '../../store/folder.ts';
import { undergroundNotes } from '../../underground.ts';
import { describeError } from '../errors.ts';
import { replies } from '../replies.ts';
import { audienceQuery, checked, fileName, largeFileBody, type Route, route } from '../route.ts';

const flag = z.enum(['true', 'false']).optional();
const fileQuery = {
  name: fileName,
  options: z.string().default('{}').describe('The import options, as JSON'),
  lang: audienceQuery.lang,
};

function optionsIn(json: string): ImportOptions {
  const options = parseJson(json, 'options');
  if (isObject(options)) return options;
  throw new InputError(say('import.options-not-object', { example: '{"as": "track"}' }), ['options']);
}

export const importRoutes: Route[] = [
  route({
    method: 'post',
    path: '/import',
    summary: 'Read a file of tracks, stations, areas, borders, element sets or a pattern. Nothing is saved',
    query: z.object({
      ...fileQuery,
      asData: audienceQuery.asData,
      remembered: z.string().default('[]').describe('The `headings` and `options` of earlier imports, as a JSON list'),
      countries: flag.describe('Gives each station its country'),
      progress: flag.describe('The reply is one event a line: `progress`, and then `imported` or `error`'),
    }),
    body: largeFileBody,
    reply: replies.document,
    async handle({ query, body, signal, response }, { store, importer, lang: serverLang }) {
      const { name, asData, lang = serverLang } = query;
      const request = {
        ...{ file: body, fileName: name, options: optionsIn(query.options), countries: query.countries === 'true' },
        remembered: checked(z.array(remembered), parseJson(query.remembered, 'remembered')),
      };
      const read = async (onProgress?: (share: number) => void): Promise<ImportData | Imported> => {
        const imported = await importer.read(request, signal, onProgress);
        // While a question is open, the altitudes are only stand-ins.
        const tracks = imported.questions.length > 0 ? [] : imported.tracks;
        const data = withNotes(imported, await undergroundNotes(tracks, store));
        return asData === 'true' ? data : importInWords(data, await wordingFor(undefined, { lang }));
      };
      if (query.progress !== 'true') return read();

      const send = (event: ImportEvent<ImportData | Imported>): void =>
        void response.write(`${JSON.stringify(event)}\n`);
      response.type('application/x-ndjson').flushHeaders();
      try {
        send({ type: 'imported', imported: await read((share) => send({ type: 'progress', share })) });
      } catch (error) {
        if (signal.aborted) return;
        const { status: _status, ...told } = await describeError(error, { lang, asData: asData === 'true' });
        send({ type: 'error', ...told });
      }
      return void response.end();
    },
  }),
  route({
    method: 'get',
    path: '/studies/{id}/registers',
    summary: "A study's registers, with how many stations each has, leaves out and has had corrected",
    reply: z.array(replies.document),
    handle: async ({ params }, { studies }) => listRegisters((await studies.current(params.id)).study),
  }),
  route({
    method: 'put',
    path: '/studies/{id}/registers/{register}',
    summary: "Put a file's stations into a register, in place of what it held, and tell what has changed",
    query: z.object({
      ...fileQuery,
      administration: field.id.optional(),
      date: z.iso.date().optional(),
      corrections: z.enum(['keep', 'drop']).optional(),
      dryRun: flag.describe('Nothing is saved'),
    }),
    body: largeFileBody,
    reply: replies.document,
    async handle({ params, query, body, signal }, { studies, importer, lang }) {
      const { study } = await studies.current(params.id);
      const { administration, date, corrections } = query;
      const id = checked(field.id, params.register);
      const options = { band: rememberedBand(study, id), ...optionsIn(query.options) };
      const request = {
        file: body,
        fileName: query.name,
        options,
        remembered: rememberedIn(study, id),
        countries: true,
      };
      const imported = await importer.read(request, signal);
      let replacement: Replacement | undefined;
      const replace = (before: Study): Study => {
        replacement = replaceRegister(before, imported, { id, administration, date, corrections });
        return parseEdited(replacement.study, before);
      };
      if (query.dryRun === 'true') replace(study);
      else await (await studies.file(params.id)).change((current) => replace(present(current, params.id).study));
      const wording = await wordingFor(study, { lang: query.lang ?? lang });
      const { stations: _stations, keys: _keys, ...reading } = importInWords(imported, wording);
      return { ...registerReport(present(replacement, params.id), imported.badRowCount, wording), reading };
    },
  }),
  route({
    method: 'delete',
    path: '/studies/{id}/registers/{register}',
    summary: 'Remove a register, its stations and the analyses that name nothing else',
    status: 204,
    async handle({ params }, { studies }) {
      await (await studies.file(params.id)).change((current) => {
        const { study } = present(current, params.id);
        return parseEdited(without(study, { list: 'registers', id: findRegister(study, params.register).id }), study);
      });
    },
  }),
];
