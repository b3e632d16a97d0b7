import { Eye, EyeOff, Plus, RotateCw, X } from 'lucide-preact';
import type { VNode } from 'preact';
import { factValue } from '../../study/results/words.ts';
import type { Analysis, AnalysisKind } from '../../study/schema/study.ts';
import { counted } from '../../study/text/spelling.ts';
import { analysisTitle, KINDS, kindOf } from '../kinds/index.ts';
import type { KindView, SourceList } from '../kinds/kind.ts';
import { addAnalysis } from '../state/entries.ts';
import { cancel, rerun, results, runs } from '../state/runs.ts';
import { study } from '../state/study.ts';
import { activeAnalysis, looks, select, setLook } from '../state/view.ts';
import { IconButton } from '../ui/buttons.tsx';
import { Menu, MenuItem } from '../ui/menu.tsx';
import { text } from '../words.ts';

export function statusOf(analysis: Analysis): string {
  const { id } = analysis;
  const [run, result] = [runs.value[id], results.value[id]];
  if (looks.value[id]?.hidden) return 'Hidden, and not kept up to date';
  if (run?.state === 'failed') return run.error?.message ?? '';
  if (run?.state === 'cancelled') return 'Cancelled';
  if (run?.state !== 'done' || !result) {
    const doing = run?.state === 'running' ? (run.progress?.stage ?? 'Working') : 'Waiting';
    return `${result?.preview ? 'Preview · ' : ''}${doing}…`;
  }
  const fact = result.summary.find(({ unit }) => unit === 'km²') ?? result.summary[0];
  const headline = kindOf(analysis).headline?.(result) ?? (fact && `${text(fact.label)}: ${text(factValue(fact))}`);
  const warnings =
    result.notes.map((note) => text(note)).length > 0 &&
    counted(result.notes.map((note) => text(note)).length, 'warning');
  return [headline, warnings].filter(Boolean).join(' · ');
}

/** Cancel or run again, and hide or show. */
export function RunButtons({ analysis }: { analysis: Analysis }): VNode {
  const { id } = analysis;
  const title = analysisTitle(analysis, study.value);
  const state = runs.value[id]?.state;
  const hidden = looks.value[id]?.hidden ?? false;
  return (
    <>
      {(state === 'running' || state === 'waiting') && (
        <IconButton icon={X} label={`Cancel ${title}`} onClick={() => cancel(analysis)} />
      )}
      {(state === 'failed' || state === 'cancelled') && (
        <IconButton icon={RotateCw} label={`Run ${title} again`} onClick={() => rerun([id])} />
      )}
      <IconButton
        icon={hidden ? EyeOff : Eye}
        label={`${hidden ? 'Show' : 'Hide'} ${title}`}
        onClick={() => setLook(id, { hidden: !hidden })}
      />
    </>
  );
}

export function Progress({ id }: { id: string }): VNode | null {
  const run = runs.value[id];
  return run?.state === 'running' ? <progress aria-label="Progress" value={run.progress?.share ?? 0} /> : null;
}

function AnalysisRow({ analysis, short }: { analysis: Analysis; short: boolean }): VNode {
  const { id, name } = analysis;
  const { icon: Icon, title } = kindOf(analysis);
  const state = looks.value[id]?.hidden ? 'hidden' : (runs.value[id]?.state ?? 'waiting');
  return (
    <li class={`row ${activeAnalysis.value?.id === id ? 'active' : ''}`} data-analysis={id} data-state={state}>
      <button type="button" class="row-main" onClick={() => select({ list: 'analyses', id })}>
        <Icon size={16} />
        <span>
          <span class="clip">{short ? name || title : analysisTitle(analysis, study.value)}</span>
          <small class={state === 'failed' ? 'failure' : 'clip'}>{statusOf(analysis)}</small>
        </span>
      </button>
      <RunButtons analysis={analysis} />
      <Progress id={id} />
    </li>
  );
}

function AddAnalysis({ source }: { source?: { list: SourceList; id: string } }): VNode {
  const kinds = Object.entries(KINDS) as [AnalysisKind, KindView][];
  const offered = kinds.filter(([, { sources, studyWide }]) => (source ? sources.includes(source.list) : studyWide));
  return (
    <Menu label="Add" name="Add an analysis" icon={Plus} tone="quiet" align="right">
      {offered.map(([kind, { title, help, icon, start }]) => {
        const fields = start?.(study.value, source?.id) ?? {};
        const ready = typeof fields !== 'string';
        return (
          <MenuItem
            key={kind}
            label={title}
            help={ready ? help : fields}
            icon={icon}
            disabled={!ready}
            onClick={() => ready && addAnalysis(kind, { ...(source && { source: source.id }), ...fields })}
          />
        );
      })}
      {!source && (
        <p class="help menu-note">
          For a coverage, a zone or any other analysis of one station, track or area, select it first.
        </p>
      )}
    </Menu>
  );
}

/** The analyses of one station, track or area, or without a source all of them. */
export function AnalysisList({ source }: { source?: { list: SourceList; id: string } }): VNode {
  const analyses = study.value.analyses.filter((analysis) => !source || analysis.source === source.id);
  return (
    <section class="list">
      <header>
        <h3>Analyses</h3>
        <AddAnalysis source={source} />
      </header>
      <ul>
        {analyses.map((analysis) => (
          <AnalysisRow key={analysis.id} analysis={analysis} short={source !== undefined} />
        ))}
      </ul>
      {analyses.length === 0 && <p class="help">None yet. Add one, and its result follows every edit.</p>}
    </section>
  );
}
