import { z } from 'zod';
import { InputError } from '../../../common/errors.ts';
import { oneOf, say } from '../../../messages/values.ts';
import type { StudyList } from '../../../study/api.ts';
import { readDraft } from '../../../study/read.ts';
import { STUDY_VERSION } from '../../../study/schema/study.ts';
import { savePatch, saveWhole, updateOf } from '../../store/saving.ts';
import { patchField } from '../named-study.ts';
import { replies } from '../replies.ts';
import { fileBody, fileName, type Route, route, studyField } from '../route.ts';

export const studyRoutes: Route[] = [
  route({
    method: 'get',
    path: '/studies',
    summary: 'List the studies, the deleted ones and the examples',
    reply: replies.studyList,
    handle: async (_, { studies, examples }): Promise<StudyList> => ({
      studies: await studies.list('studies'),
      deleted: await studies.list('deleted'),
      examples: [...examples].map(([id, { name }]) => ({ id, name })),
    }),
  }),
  route({
    method: 'post',
    path: '/studies',
    summary: 'Create a study: the one given, a copy of an example, or an empty one',
    body: z.strictObject({ study: studyField.optional(), example: z.string().optional() }).default({}),
    status: 201,
    reply: replies.storedStudy,
    handle({ body: { study, example } }, { studies, examples }) {
      if (example === undefined) return studies.create(study ?? { format: 'rlos-study', version: STUDY_VERSION });
      if (examples.has(example)) return studies.create(examples.get(example));
      throw new InputError(say('server.no-example', { example, known: oneOf([...examples.keys()]) }), ['example']);
    },
  }),
  route({
    method: 'post',
    path: '/studies/upload',
    summary: 'Create a study from a study file',
    query: z.object({ name: fileName.default('study.json') }),
    body: fileBody,
    status: 201,
    reply: replies.storedStudy,
    handle: ({ query, body }, { studies }) => studies.create(readDraft(body, query.name)),
  }),
  route({
    method: 'get',
    path: '/studies/{id}',
    summary: 'Read a study',
    reply: replies.storedStudy,
    handle: ({ params }, { studies }) => studies.read(params.id),
  }),
  route({
    method: 'put',
    path: '/studies/{id}',
    summary: 'Save a study. Status 409 if it is no longer at the given revision',
    body: z.object({ revision: z.string(), study: studyField }),
    reply: replies.saved,
    handle: ({ params, body }, { studies }) => saveWhole(studies, params.id, body.revision, body.study),
  }),
  route({
    method: 'patch',
    path: '/studies/{id}',
    summary: 'Save an edit of a study. Status 409 if it is no longer at the given revision',
    body: z.strictObject({
      revision: z.string(),
      patch: patchField,
      saveId: z.string().optional().describe('A save that is sent again with this id is not made twice'),
    }),
    reply: replies.saved.extend({ corrections: patchField }),
    handle: ({ params, body }, { studies }) => savePatch(studies, params.id, body),
  }),
  route({
    method: 'get',
    path: '/studies/{id}/patch',
    summary: 'The patch from one revision to another, by default the newest. Status 410 if one is no longer kept',
    query: z.object({ from: z.string(), to: z.string().optional() }),
    reply: replies.saved.extend({ patch: patchField }),
    handle: ({ params, query }, { studies }) => updateOf(studies, params.id, query.from, query.to),
  }),
  route({
    method: 'delete',
    path: '/studies/{id}',
    summary: 'Move a study among the deleted ones',
    status: 204,
    handle: ({ params }, { studies }) => studies.delete(params.id),
  }),
  route({
    method: 'post',
    path: '/studies/{id}/restore',
    summary: 'Bring back a deleted study',
    reply: replies.storedStudy,
    handle: ({ params }, { studies }) => studies.restore(params.id),
  }),
  route({
    method: 'post',
    path: '/studies/{id}/duplicate',
    summary: 'Copy a study',
    status: 201,
    reply: replies.storedStudy,
    async handle({ params }, { studies }) {
      const { study } = await studies.read(params.id);
      return studies.create({ ...study, name: `${study.name.slice(0, 990)} (copy)` });
    },
  }),
];
