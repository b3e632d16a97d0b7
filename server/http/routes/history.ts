import { z } from 'zod';
import type { Version } from '../../../study/api.ts';
import { wordingFor } from '../../../study/names.ts';
import { field } from '../../../study/schema/fields.ts';
import { changesSince, LATEST, nameVersion, readVersion, restoreVersion, versionsOf } from '../../store/versions.ts';
import type { Asked } from '../errors.ts';
import { replies } from '../replies.ts';
import { audienceIn, audienceQuery, type Route, route, studyField } from '../route.ts';

const MOST_CHANGES = 1000;

async function inWords(version: Version, asked: Asked): Promise<Version> {
  if (asked.asData) return version;
  const wording = await wordingFor(undefined, asked);
  return { ...version, summary: version.summary.map((words) => wording.text(words)) };
}

export const historyRoutes: Route[] = [
  route({
    method: 'get',
    path: '/studies/{id}/history',
    summary: 'The versions of a study, newest first',
    query: z.object(audienceQuery),
    reply: z.array(replies.version),
    async handle({ params, query }, services) {
      const versions = await versionsOf(services.studies, params.id);
      return Promise.all(versions.map((version) => inWords(version, audienceIn(query, services))));
    },
  }),
  route({
    method: 'get',
    path: '/studies/{id}/history/{version}',
    summary: 'The study as it was. A version is given by its id, its name or its revision, or as `latest`',
    query: z.object(audienceQuery),
    reply: replies.version.extend({ study: studyField }),
    async handle({ params, query }, services) {
      const { version, study } = await readVersion(services.studies, params.id, params.version);
      return { ...(await inWords(version, audienceIn(query, services))), study };
    },
  }),
  route({
    method: 'put',
    path: '/studies/{id}/history/{version}/name',
    summary: 'Name a version, which keeps it for good. An empty name takes the name away',
    query: z.object(audienceQuery),
    body: z.object({ name: field.name }),
    reply: replies.version,
    handle: async ({ params, query, body }, services) =>
      inWords(await nameVersion(services.studies, params.id, params.version, body.name), audienceIn(query, services)),
  }),
  route({
    method: 'get',
    path: '/studies/{id}/history/{version}/changes',
    summary: 'What changed from a version to another, by default the newest',
    query: z.object({ to: z.string().default(LATEST), ...audienceQuery }),
    reply: replies.changes,
    async handle({ params, query }, services) {
      const { changes, more } = await changesSince(services.studies, params.id, params.version, query.to, MOST_CHANGES);
      const wording = await wordingFor(undefined, audienceIn(query, services));
      return { changes: changes.map((change) => ({ text: wording.text(change.words), ...change })), more };
    },
  }),
  route({
    method: 'post',
    path: '/studies/{id}/history/{version}/restore',
    summary: 'Save an earlier version as the newest. What it replaces stays in the history',
    reply: replies.storedStudy,
    async handle({ params }, { studies }) {
      await restoreVersion(studies, params.id, params.version);
      return studies.read(params.id);
    },
  }),
];
