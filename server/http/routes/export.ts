import { extname } from 'node:path';
import type { Response } from 'express';
import { z } from 'zod';
import { InputError } from '../../../common/errors.ts';
import type { ExportedFile } from '../../../formats/export/index.ts';
import { say } from '../../../messages/values.ts';
import { EXPORT_FORMATS } from '../../../study/api.ts';
import { fitToRun } from '../../../study/read.ts';
import { field } from '../../../study/schema/fields.ts';
import { quiet } from '../../jobs/link.ts';
import { draftOf, eitherStudy } from '../named-study.ts';
import { audienceFields, jobOf, type Route, route } from '../route.ts';

export const hiddenField = z
  .array(field.id)
  .optional()
  .describe('Analyses that a report names as left out, and does not quote');

export const exportRoutes: Route[] = [
  route({
    method: 'post',
    path: '/export',
    summary:
      "An analysis as a file, or without one the study's stations, areas and tracks. `html` and `docx` are the report",
    body: z.object({
      ...eitherStudy,
      analysis: field.id.optional(),
      format: z.enum(EXPORT_FORMATS),
      ...audienceFields,
      secondLang: audienceFields.lang.describe('Set beside the first, in the report'),
      hidden: hiddenField,
    }),
    mediaType: '*/*',
    async handle(call, services) {
      const { body, signal, response } = call;
      const { analysis } = body;
      const study = await draftOf(body, services, signal);
      const request = jobOf(call, study, services);
      if (analysis !== undefined) fitToRun(study, analysis);
      const files = await services.queues.runs.add(signal, () => services.threads.jobs.export(request, quiet(signal)));
      return sendFiles(response, files, analysis ?? study.name);
    },
  }),
];

export async function sendFiles(response: Response, files: ExportedFile[], title: string): Promise<void> {
  if (files.length === 0) throw new InputError(say('export.nothing', { title }), ['format']);
  const { fileName, mediaType, bytes } = files.length === 1 ? files[0] : await zipped(files, title);
  response.attachment(fileName).type(mediaType).set('X-File-Name', encodeURIComponent(fileName));
  response.set('Content-Length', String(bytes.length)).end(bytes);
}

async function zipped(files: ExportedFile[], title: string): Promise<ExportedFile> {
  const [{ zipSync }, { safeFileName }] = await Promise.all([
    import('fflate'),
    import('../../../formats/export/names.ts'),
  ]);
  const bytes = zipSync(Object.fromEntries(files.map((file) => [file.fileName, file.bytes])), { level: 1 });
  return { fileName: `${safeFileName(title)}${extname(files[0].fileName)}.zip`, mediaType: 'application/zip', bytes };
}
