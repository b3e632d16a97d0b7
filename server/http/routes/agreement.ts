import { z } from 'zod';
import { parseStartTime } from '../../../study/agreement/schedule.ts';
import { checkInWords, differenceInWords, verificationInWords } from '../../../study/agreement/words.ts';
import type { SealedUpload } from '../../../study/api.ts';
import { wordingFor } from '../../../study/names.ts';
import { fitToRun, parseDraft } from '../../../study/read.ts';
import { field } from '../../../study/schema/fields.ts';
import { STUDY_VERSION } from '../../../study/schema/study.ts';
import type { CheckOrder } from '../../jobs/agreement.ts';
import { quiet } from '../../jobs/link.ts';
import { draftOf, eitherStudy } from '../named-study.ts';
import { replies } from '../replies.ts';
import { audienceFields, type Call, fileName, jobOf, type Route, route, type Services } from '../route.ts';
import { hiddenField, sendFiles } from './export.ts';

const sealed = z
  .object({ name: fileName, base64: z.string().describe('The bytes of the zip') })
  .describe('A sealed agreement') satisfies z.ZodType<SealedUpload>;
const reader = { ...audienceFields, asData: z.boolean().optional().describe('Text comes as codes with values') };
const secondLang = audienceFields.lang.describe('Set beside the first');

const checkBody = z.object({
  sealed,
  ...eitherStudy,
  flights: z
    .array(z.looseObject({}))
    .min(1)
    .optional()
    .describe('In place of a study: tracks, which get the agreed equipment and GDTs'),
  startTime: z.string().optional().describe('For the flights that have no time'),
  ...reader,
});

/** From here on, an error is told in the reader's language. */
function asked<Body extends z.infer<z.ZodObject<typeof reader>>>(
  { body, response }: Call<unknown, Body>,
  { lang }: Services,
): Body {
  response.locals.job = { ...body, lang: body.lang ?? lang, study: undefined };
  return { ...body, lang: body.lang ?? lang };
}

async function checkOrder<Body extends z.infer<typeof checkBody>>(
  call: Call<unknown, Body>,
  services: Services,
): Promise<Body & CheckOrder> {
  const body = asked(call, services);
  const startTime = parseStartTime(body.startTime, 'startTime');
  if (!body.flights) {
    const study = await draftOf(body, services, call.signal);
    fitToRun({ ...study, analyses: [] });
    return { ...body, plan: { study, startTime } };
  }
  // A bare flight needs no type, as it gets the agreed one.
  const tracks = body.flights.map((flight, i) => ({ id: `flight-${i + 1}`, type: 'm2114-s1-air', ...flight }));
  return {
    ...body,
    plan: { flights: parseDraft({ format: 'rlos-study', version: STUDY_VERSION, tracks }).tracks, startTime },
  };
}

export const agreementRoutes: Route[] = [
  route({
    method: 'post',
    path: '/agreement/seal',
    summary: 'Seal an agreement: one zip with the study, the results, the annex and the digests',
    body: z.object({ ...eitherStudy, analysis: field.id, ...audienceFields, secondLang, hidden: hiddenField }),
    mediaType: 'application/zip',
    async handle(call, services) {
      const { body, signal, response } = call;
      const request = jobOf(call, await draftOf(body, services, signal), services);
      fitToRun(request.study, body.analysis);
      const { file, digest } = await services.queues.runs.add(signal, () =>
        services.threads.jobs.seal(request, quiet(signal)),
      );
      return sendFiles(response.set('X-Seal-Digest', digest), [file], body.analysis);
    },
  }),
  route({
    method: 'post',
    path: '/agreement/open',
    summary: "A sealed file's seal, study and outlines, and what in it was changed after sealing. Nothing is computed",
    body: z.object({ sealed, ...reader }),
    reply: replies.openedSeal,
    async handle(call, services) {
      const [body, { signal }] = [asked(call, services), call];
      const opened = await services.queues.questions.add(signal, () =>
        services.threads.jobs.openSealed(body, quiet(signal)),
      );
      const wording = await wordingFor(opened.study, body);
      return body.asData ? opened : { ...opened, altered: opened.altered.map((text) => wording.text(text)) };
    },
  }),
  route({
    method: 'post',
    path: '/agreement/verify',
    summary: 'Compute a sealed agreement again, and say what differs',
    body: z.object({ sealed, ...reader }),
    reply: replies.verification,
    async handle(call, services) {
      const [body, { signal }] = [asked(call, services), call];
      const found = await services.queues.runs.add(signal, () => services.threads.jobs.verify(body, quiet(signal)));
      return body.asData ? found : verificationInWords(found, await wordingFor(undefined, body));
    },
  }),
  route({
    method: 'post',
    path: '/agreement/diff',
    summary: 'What changed from a sealed agreement to the next draft: another sealed file, or a study',
    body: z.object({ sealed, next: sealed.optional(), ...eitherStudy, ...reader }),
    reply: replies.sealDifference,
    async handle(call, services) {
      const [body, { signal }] = [asked(call, services), call];
      const request = { ...body, next: body.next ?? (await draftOf(body, services, signal)) };
      const found = await services.queues.runs.add(signal, () => services.threads.jobs.compare(request, quiet(signal)));
      return body.asData ? found : differenceInWords(found, await wordingFor(undefined, body));
    },
  }),
  route({
    method: 'post',
    path: '/agreement/check',
    summary: 'Go or no-go for a plan, with each reason and the least change',
    body: checkBody,
    reply: replies.missionCheck,
    async handle(call, services) {
      const [order, { signal }] = [await checkOrder(call, services), call];
      const found = await services.queues.runs.add(signal, () => services.threads.jobs.check(order, quiet(signal)));
      return order.asData ? found : checkInWords(found, await wordingFor(undefined, order));
    },
  }),
  route({
    method: 'post',
    path: '/agreement/notification',
    summary: 'The notification sheet of a plan that gets a go',
    body: checkBody.extend({ format: z.enum(['html', 'docx']).default('html'), secondLang }),
    mediaType: '*/*',
    async handle(call, services) {
      const [order, { signal, response }] = [await checkOrder(call, services), call];
      const file = await services.queues.runs.add(signal, () =>
        services.threads.jobs.notification(order, quiet(signal)),
      );
      return sendFiles(response, [file], order.sealed.name);
    },
  }),
];
