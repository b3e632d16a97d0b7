/** A request has its study with it, or names one that is saved. */
import { z } from 'zod';
import { InputError } from '../../common/errors.ts';
import { say } from '../../messages/values.ts';
import type { SavedStudy } from '../../study/api.ts';
import { inputsOf } from '../../study/inputs.ts';
import { type Audience, findAnalysis } from '../../study/names.ts';
import { fitToRun, parsing } from '../../study/read.ts';
import type { Study } from '../../study/schema/study.ts';
import type { OnStudy } from '../jobs/jobs.ts';
import { inSlices } from '../slices.ts';
import { savedStudy } from '../store/saving.ts';
import { type Call, jobOf, type Services, studyField } from './route.ts';

const path = z.string().startsWith('/');
const value = z.unknown().nonoptional();

export const patchField = z
  .array(
    z.discriminatedUnion('op', [
      z.object({ op: z.literal('add'), path, value }),
      z.object({ op: z.literal('remove'), path }),
      z.object({ op: z.literal('replace'), path, value }),
      z.object({ op: z.literal('test'), path, value }),
    ]),
  )
  .describe('A JSON Patch (RFC 6902), without `move` and `copy`');

export const savedField = z
  .strictObject({
    id: z.string(),
    revision: z.string().optional().describe('The newest by default'),
    patch: patchField.optional(),
  })
  .describe('A saved study, with any edits that are not saved');

export const eitherStudy = { study: studyField.optional(), saved: savedField.optional() };

interface Either extends Audience {
  study?: object;
  saved?: SavedStudy;
  asData?: boolean;
}

/** The study of a request, each of whose fields is sound. */
export async function draftOf({ study, saved }: Either, { studies }: Services, signal: AbortSignal): Promise<Study> {
  if (saved && !study) return savedStudy(studies, saved);
  if (study && !saved) return inSlices(parsing(study), signal);
  throw new InputError(say('server.study-or-saved'), ['study']);
}

/** The request of one analysis, fit to run. A saved study is cut down to what that reads, as for a job. */
export async function analysisRequest<Body extends Either & { analysis: string }>(
  call: Call<unknown, Body>,
  services: Services,
): Promise<Body & { study: Study } & OnStudy> {
  const { saved, analysis, asData } = call.body;
  let study = await draftOf(call.body, services, call.signal);
  if (saved) study = { ...inputsOf(study, findAnalysis(study, analysis)), confirmed: asData ? [] : study.confirmed };
  const request = jobOf(call, study, services);
  fitToRun(study, analysis);
  // A saved study gave its notes when it was read or saved.
  return { ...request, withStudyNotes: !saved };
}
