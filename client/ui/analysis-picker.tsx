import type { VNode } from 'preact';
import { analysisTitle } from '../kinds/index.ts';
import { study } from '../state/study.ts';
import { activeAnalysis, activeId } from '../state/view.ts';

/** Chooses the active analysis. */
export function AnalysisPicker({ label }: { label: string }): VNode {
  return (
    <select
      aria-label={label}
      value={activeAnalysis.value?.id}
      onChange={(event) => {
        activeId.value = event.currentTarget.value;
      }}
    >
      {study.value.analyses.map((analysis) => (
        <option key={analysis.id} value={analysis.id}>
          {analysisTitle(analysis, study.value)}
        </option>
      ))}
    </select>
  );
}
