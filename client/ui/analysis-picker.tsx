import type { VNode } from 'preact';
import type { AnalysisKind } from '../../study/schema/study.ts';
import { analysisTitle, kindOf } from '../kinds/index.ts';
import { study } from '../state/study.ts';
import { activeAnalysis, activeId, shownAnalyses } from '../state/view.ts';
import { t } from '../words.ts';
import { Button } from './buttons.tsx';

const COUNTERPARTS: Partial<Record<AnalysisKind, AnalysisKind>> = { coverage: 'zone', zone: 'coverage' };

function activate(id: string): void {
  activeId.value = id;
}

/** Chooses the active analysis. A site's coverage and its zone are one click from each other. */
export function AnalysisPicker({ label }: { label: string }): VNode {
  const active = activeAnalysis.value;
  const other =
    active &&
    shownAnalyses.value.find(({ kind, source }) => kind === COUNTERPARTS[active.kind] && source === active.source);
  return (
    <>
      <select aria-label={label} value={active?.id} onChange={(event) => activate(event.currentTarget.value)}>
        {study.value.analyses.map((analysis) => (
          <option key={analysis.id} value={analysis.id}>
            {analysisTitle(analysis, study.value)}
          </option>
        ))}
      </select>
      {other && (
        <Button icon={kindOf(other).icon} tone="quiet" onClick={() => activate(other.id)}>
          {t(other.kind === 'zone' ? 'kinds.to-zone' : 'kinds.to-coverage')}
        </Button>
      )}
    </>
  );
}
