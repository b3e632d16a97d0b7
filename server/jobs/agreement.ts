import type { Engine } from '../../analysis/engine/engine.ts';
import type { Plan } from '../../analysis/kinds/agreement/check/index.ts';
import type { ExportedFile } from '../../formats/export/index.ts';
import type { SealedFile } from '../../formats/seal/file.ts';
import type { Language } from '../../messages/languages.ts';
import { withLeftOut } from '../../study/agreement/quoted.ts';
import type { OpenedSeal, SealedUpload, SealRequest } from '../../study/api.ts';
import type { Audience } from '../../study/names.ts';
import type { MissionCheck, SealDifference, Verification } from '../../study/results/agreement.ts';
import type { Study } from '../../study/schema/study.ts';
import type { Line } from './link.ts';

type OfSealed = Audience & { sealed: SealedUpload };

export type CheckOrder = OfSealed & { plan: Plan & { startTime?: string } };

/** The API's work on sealed agreements. */
export type AgreementJobs = {
  seal(request: SealRequest, line: Line): Promise<{ file: ExportedFile; digest: string }>;
  openSealed(request: OfSealed, line: Line): Promise<OpenedSeal>;
  verify(request: OfSealed, line: Line): Promise<Verification>;
  compare(request: OfSealed & { next: SealedUpload | Study }, line: Line): Promise<SealDifference>;
  check(order: CheckOrder, line: Line): Promise<MissionCheck>;
  notification(
    order: CheckOrder & { format: 'html' | 'docx'; secondLang?: Language },
    line: Line,
  ): Promise<ExportedFile>;
};

const sealing = (): Promise<typeof import('../agreement/seal.ts')> => import('../agreement/seal.ts');
const checking = (): Promise<typeof import('../agreement/check.ts')> => import('../agreement/check.ts');

async function opened({ name, base64 }: SealedUpload): Promise<SealedFile> {
  return (await import('../../formats/seal/file.ts')).readSealed(Buffer.from(base64, 'base64'), name);
}

export function agreementJobsOn(engine: Engine): AgreementJobs {
  return {
    async seal({ study, analysis, hidden, lang, units, secondLang }, { signal }) {
      const options = { lang, units, secondLang, signal };
      const { file, seal } = await (await sealing()).sealAgreement(
        engine,
        withLeftOut(study, analysis, hidden),
        analysis,
        options,
      );
      return { file, digest: seal.digest };
    },
    async openSealed(request) {
      const sealed = await opened(request.sealed);
      const altered = (await (await sealing()).tamperingIn(sealed)).map(({ text }) => text);
      const outlines = sealed.features.filter(({ properties }) => properties.layer.endsWith('outline'));
      return { seal: sealed.seal, study: sealed.study, outlines, altered };
    },
    verify: async ({ sealed, lang, units }, { signal }) =>
      (await sealing()).verifySeal(engine, await opened(sealed), { lang, units, signal }),
    async compare({ sealed, next, lang, units }, { signal }) {
      const draft = 'analyses' in next ? next : await opened(next);
      return (await sealing()).compareSealed(engine, await opened(sealed), draft, { lang, units, signal });
    },
    check: async ({ sealed, plan }, { signal }) =>
      (await checking()).checkPlan(engine, await opened(sealed), plan, { signal }),
    async notification({ plan, format, lang, units, secondLang, ...order }, { signal }) {
      const [{ checkPlan, notificationOf }, sealed] = [await checking(), await opened(order.sealed)];
      return notificationOf(sealed, await checkPlan(engine, sealed, plan, { signal, mend: false }), format, {
        lang,
        units,
        secondLang,
      });
    },
  };
}
