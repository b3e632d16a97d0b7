import type { ExportedFile } from '../formats/export/index.ts';
import type { Language } from '../messages/languages.ts';
import { type ExportFormat, isReport } from '../study/api.ts';
import type { Result } from '../study/results/result.ts';
import type { AnalysisKind, Study } from '../study/schema/study.ts';

/** The analyses whose findings an agreement report quotes beside its own, unless they are about another source. */
const QUOTED_KINDS: AnalysisKind[] = ['trigger', 'limits', 'link', 'assessment'];

/** The files of a result in one format, in the result's own language. `resultOf` runs the other analyses that a report needs. */
export async function exportFiles(
  format: ExportFormat,
  study: Study,
  result: Result,
  resultOf: (analysisId: string) => Promise<Result>,
  { secondLang }: { secondLang?: Language } = {},
): Promise<ExportedFile[]> {
  const { exportResult } = await import('../formats/export/index.ts');
  if (!isReport(format)) return exportResult(format, { study, result, results: [result], borders: [] });
  const results = [result];
  const subject = study.analyses.find(({ id }) => id === result.id)?.source;
  for (const { id, kind, source } of study.analyses) {
    const related = source === undefined || source === subject;
    if (id !== result.id && related && QUOTED_KINDS.includes(kind)) results.push(await resultOf(id));
  }
  const { builtInBorders } = await import('../terrain/borders.ts');
  return exportResult(format, { study, result, results, borders: builtInBorders(), secondLang });
}
