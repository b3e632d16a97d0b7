/** Tomorrow's mission, held to a sealed agreement. */
import type { Engine, JobOptions } from '../../analysis/engine/engine.ts';
import { checkMission, type Plan } from '../../analysis/kinds/agreement/check/index.ts';
import { InputError } from '../../common/errors.ts';
import type { ExportedFile } from '../../formats/export/index.ts';
import { reportFile } from '../../formats/export/index.ts';
import type { SealedFile } from '../../formats/seal/file.ts';
import { say, sentences } from '../../messages/values.ts';
import { wordingFor } from '../../study/names.ts';
import type { MissionCheck, Sealed } from '../../study/results/agreement.ts';
import { builtInBorders } from '../../terrain/borders.ts';
import { type SealOptions, tamperingIn } from './seal.ts';

/** A file that was changed after it was sealed promises nothing, and is refused. `mend: false` seeks no mended plan. */
export async function checkPlan(
  engine: Engine,
  sealed: SealedFile,
  plan: Plan & { startTime?: string },
  options: JobOptions & { mend?: boolean } = {},
): Promise<MissionCheck> {
  const [altered] = await tamperingIn(sealed);
  if (altered) throw new InputError(sentences(altered.text, say('check.get-original')));
  return checkMission(sealed, plan, (study) => engine.context(study, options), options);
}

export async function notificationOf(
  sealed: Sealed,
  check: MissionCheck,
  format: 'html' | 'docx',
  options: SealOptions = {},
): Promise<ExportedFile> {
  if (!check.go) throw new InputError(say('check.no-sheet'));
  const { toNotification } = await import('../../formats/report/notification.ts');
  const wording = await wordingFor(undefined, options);
  const html = await toNotification({
    sealed,
    check,
    wording,
    secondLang: options.secondLang,
    borders: builtInBorders(),
  });
  return reportFile(format, `${check.plan.name}-notification`, html);
}
