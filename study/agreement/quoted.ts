import { concerning, type Note, note, onAnalysis } from '../../messages/notes.ts';
import { analysisEntry, type Value } from '../../messages/values.ts';
import type { LeftOut } from '../results/agreement.ts';
import type { Analysis, AnalysisKind, Study } from '../schema/study.ts';

/** The kinds whose findings a report or an annex quotes beside its own. */
export const QUOTED_KINDS: AnalysisKind[] = ['trigger', 'limits', 'link', 'assessment', 'statistics'];

/** Those of them that are about some sources, or about the whole study. */
export function quotedBy({ analyses }: Study, id: string, sources: unknown[]): Analysis[] {
  return analyses.filter(
    (other) =>
      other.id !== id &&
      QUOTED_KINDS.includes(other.kind) &&
      (other.source === undefined || sources.includes(other.source)),
  );
}

export function leftOutNote({ id, why, cause = '' }: LeftOut<Value>): Note {
  return concerning(
    note('caution', 'agreement.left-out', { analysis: analysisEntry(id), why, cause }),
    onAnalysis(undefined, id),
  );
}

/** The study with some analyses, such as those hidden on the page, left out of an annex. */
export function withLeftOut(study: Study, id: string, hidden: string[] = []): Study {
  const quotable = study.analyses.filter((one) => hidden.includes(one.id) && QUOTED_KINDS.includes(one.kind));
  if (quotable.length === 0) return study;
  const analyses = study.analyses.map((one) =>
    one.id === id && one.kind === 'agreement'
      ? { ...one, leaveOut: [...new Set([...(one.leaveOut ?? []), ...quotable.map((other) => other.id)])] }
      : one,
  );
  return { ...study, analyses };
}
