import { z } from 'zod';
import { mergedNotes } from '../../../messages/notes.ts';
import { say } from '../../../messages/values.ts';
import type { JobState, ResultDataReply } from '../../../study/api.ts';
import { inputsOf } from '../../../study/inputs.ts';
import { findAnalysis, wordingFor } from '../../../study/names.ts';
import type { ResultData } from '../../../study/results/result.ts';
import { resultInWords } from '../../../study/results/words.ts';
import { field } from '../../../study/schema/fields.ts';
import type { BoardJob } from '../../jobs/board.ts';
import { jobOfKey } from '../../jobs/result-cache.ts';
import { Refusal } from '../../refusal.ts';
import { savedStudy } from '../../store/saving.ts';
import { type Asked, describeError } from '../errors.ts';
import { savedField } from '../named-study.ts';
import { replies } from '../replies.ts';
import { audienceIn, audienceQuery, numeric, type Route, route } from '../route.ts';

const LONGEST_WAIT_MS = 60_000;

async function stateOf({ inputs, progress, error, ...job }: BoardJob, asked: Asked): Promise<JobState> {
  if (job.state === 'failed') {
    const { status: _status, ...told } = await describeError(error, { ...asked, study: inputs, saved: true });
    return { ...job, error: told };
  }
  const wording = await wordingFor(undefined, asked);
  return { ...job, progress: progress && { ...progress, stage: wording.text(say(progress.code)) } };
}

export const jobRoutes: Route[] = [
  route({
    method: 'post',
    path: '/jobs',
    summary: 'Run an analysis of a saved study as a job of the server, unless its result is kept or under way',
    query: z.object(audienceQuery),
    body: z.strictObject({ saved: savedField, analysis: field.id }),
    reply: replies.job,
    async handle({ query, body: { saved, analysis } }, services) {
      const study = await savedStudy(services.studies, saved);
      const job = await services.board.submit(saved.id, analysis, inputsOf(study, findAnalysis(study, analysis)));
      return stateOf(job, audienceIn(query, services));
    },
  }),
  route({
    method: 'get',
    path: '/jobs',
    summary: 'The state of some jobs, or of all that are under way. One that the server does not know is left out',
    query: z.object({
      ids: z.string().optional().describe('With commas between'),
      waitMs: numeric(z.int().min(0).max(LONGEST_WAIT_MS))
        .optional()
        .describe('Waits this long for one of them to end'),
      ...audienceQuery,
    }),
    reply: z.array(replies.job),
    async handle({ query }, services) {
      const { board } = services;
      const ids = query.ids?.split(',') ?? board.unfinished().map(({ id }) => id);
      if (query.waitMs) await board.anyEnded(ids, query.waitMs);
      return Promise.all(
        ids.flatMap((id) => board.get(id) ?? []).map((job) => stateOf(job, audienceIn(query, services))),
      );
    },
  }),
  route({
    method: 'delete',
    path: '/jobs/{id}',
    summary: 'Cancel a job, if it is under way',
    status: 204,
    handle: ({ params }, { board }) => board.cancel(params.id),
  }),
  route({
    method: 'get',
    path: '/results/{key}',
    summary: "A job's result",
    query: z.object(audienceQuery),
    reply: replies.result,
    async handle({ params: { key }, query, response }, services) {
      const { board, studies } = services;
      const json = await board.result(key);
      if (!json) throw new Refusal(404, say('server.result-gone'));
      const asked = audienceIn(query, services);
      if (asked.asData) return void response.type('json').end(json);
      const data: ResultDataReply = JSON.parse(Buffer.from(json).toString());
      const job = board.get(jobOfKey(key) ?? '');
      const confirmed = job && (await studies.current(job.study).catch(() => undefined))?.study.confirmed;
      const open = { ...data, notes: mergedNotes(data.notes, confirmed) } as unknown as ResultData;
      return resultInWords(open, await wordingFor(job?.inputs, asked));
    },
  }),
];
