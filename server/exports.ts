import type { ExportFormat } from '../study/api.ts';
import type { Result } from '../study/results/result.ts';
import type { AnalysisKind, Study } from '../study/schema/study.ts';

export interface ExportedFile {
  fileName: string;
  mediaType: string;
  bytes: Uint8Array;
}

/** The analyses whose findings an agreement report quotes beside its own. */
const QUOTED_KINDS: AnalysisKind[] = ['trigger', 'limits', 'assessment'];

/** The files of a result in one format. `resultOf` runs the other analyses that a report needs. */
export async function exportFiles(
  format: ExportFormat,
  study: Study,
  result: Result,
  resultOf: (analysisId: string) => Promise<Result>,
): Promise<ExportedFile[]> {
  const { exportResult } = await import('../study/export/index.ts');
  if (format !== 'html') return exportResult(format, { study, result, results: [result], borders: [] });
  const results = [result];
  for (const { id, kind } of study.analyses) {
    if (id !== result.id && QUOTED_KINDS.includes(kind)) results.push(await resultOf(id));
  }
  const { builtInBorders } = await import('../terrain/borders.ts');
  return exportResult(format, { study, result, results, borders: builtInBorders() });
}
