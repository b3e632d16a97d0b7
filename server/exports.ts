import { InputError } from '../common/errors.ts';
import type { ExportedFile } from '../formats/export/index.ts';
import type { Value } from '../messages/values.ts';
import { quotedBy } from '../study/agreement/quoted.ts';
import { type ExportFormat, type ExportRequest, isReport } from '../study/api.ts';
import type { LeftOut } from '../study/results/agreement.ts';
import type { Result } from '../study/results/result.ts';
import type { Study } from '../study/schema/study.ts';

/** The files of a result in one format, in the result's own language. `resultOf` runs the other analyses that a report needs. */
export async function exportFiles(
  format: ExportFormat,
  study: Study,
  result: Result,
  resultOf: (analysisId: string) => Promise<Result>,
  { secondLang, hidden = [] }: Pick<ExportRequest, 'secondLang' | 'hidden'> = {},
): Promise<ExportedFile[]> {
  const { exportResult } = await import('../formats/export/index.ts');
  if (!isReport(format)) return exportResult(format, { study, result, results: [result], borders: [] });
  const results = [result];
  const leftOut: LeftOut<Value>[] = [];
  const subject = study.analyses.find(({ id }) => id === result.id)?.source;
  // An agreement has taken in what it quotes.
  for (const { id } of result.kind === 'agreement' ? [] : quotedBy(study, result.id, [subject])) {
    try {
      if (hidden.includes(id)) leftOut.push({ id, why: 'hidden' });
      else results.push(await resultOf(id));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      leftOut.push({ id, why: 'failed', cause: error.words });
    }
  }
  const { builtInBorders, builtInBordersDigest } = await import('../terrain/borders.ts');
  const { sealOf } = await import('../formats/seal/digests.ts');
  const seal = result.kind === 'agreement' ? await sealOf(study, result, builtInBordersDigest()) : undefined;
  return exportResult(format, { study, result, results, leftOut, seal, borders: builtInBorders(), secondLang });
}
