import { extname } from 'node:path';
import type { Response } from 'express';
import { z } from 'zod';
import { InputError } from '../../../common/errors.ts';
import type { ExportedFile } from '../../../formats/export/index.ts';
import { EXPORT_FORMATS } from '../../../study/api.ts';
import { parseDraft, parseStudy } from '../../../study/read.ts';
import { field } from '../../../study/schema/fields.ts';
import { quiet } from '../../jobs/link.ts';
import { type Route, route, studyField } from '../route.ts';

export const exportRoutes: Route[] = [
  route({
    method: 'post',
    path: '/export',
    summary: "An analysis as a file, or without one the study's stations, areas and tracks. `html` is the report",
    body: z.object({ study: studyField, analysis: field.id.optional(), format: z.enum(EXPORT_FORMATS) }),
    mediaType: '*/*',
    async handle({ body: { analysis, format, ...body }, signal, response }, { thread, queues }) {
      // A report quotes other analyses, so all of its study must be sound.
      const study =
        analysis === undefined
          ? parseDraft(body.study)
          : parseStudy(body.study, 'study', format === 'html' ? undefined : analysis);
      const files = await queues.runs.add(signal, () =>
        thread.jobs().export({ study, analysis, format }, quiet(signal)),
      );
      return sendFiles(response, files, analysis ?? study.name);
    },
  }),
];

async function sendFiles(response: Response, files: ExportedFile[], title: string): Promise<void> {
  if (files.length === 0) throw new InputError(`"${title}" has nothing that this format can hold.`, ['format']);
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
