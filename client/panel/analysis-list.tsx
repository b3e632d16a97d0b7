import { Eye, EyeOff, Plus, RotateCw, X } from 'lucide-preact';
import type { VNode } from 'preact';
import { say } from '../../messages/values.ts';
import type { Analysis, AnalysisKind } from '../../study/schema/study.ts';
import { analysisTitle, KINDS, kindOf } from '../kinds/index.ts';
import type { KindView, SourceList } from '../kinds/kind.ts';
import { addAnalysis } from '../state/entries.ts';
import { cancel, rerun, results, runs } from '../state/runs.ts';
import { study } from '../state/study.ts';
import { activeAnalysis, looks, select, setLook } from '../state/view.ts';
import { Verdict } from '../ui/blocks.tsx';
import { IconButton } from '../ui/buttons.tsx';
import { Menu, MenuItem } from '../ui/menu.tsx';
import { t, text } from '../words.ts';
import { NoteCount } from './notes.tsx';

/** Why an analysis has no result that is up to date. */
export function statusOf(analysis: Analysis): string {
  const { id } = analysis;
  const run = runs.value[id];
  if (looks.value[id]?.hidden) return t('progress.hidden');
  if (run?.state === 'failed') return text(kindOf(analysis).awaits?.(analysis) ?? run.error?.words);
  if (run?.state === 'cancelled') return t('progress.cancelled');
  const stage = run?.state === 'running' ? (run.progress?.stage ?? say('progress.working')) : say('progress.waiting');
  return t(results.value[id]?.preview ? 'progress.after-preview' : 'progress.doing', { stage });
}

/** Cancel or run again, and hide or show. */
export function RunButtons({ analysis }: { analysis: Analysis }): VNode {
  const { id } = analysis;
  const name = analysisTitle(analysis, study.value);
  const state = runs.value[id]?.state;
  const hidden = looks.value[id]?.hidden ?? false;
  return (
    <>
      {(state === 'running' || state === 'waiting') && (
        <IconButton icon={X} label={t('progress.cancel', { name })} onClick={() => cancel(analysis)} />
      )}
      {(state === 'failed' || state === 'cancelled') && (
        <IconButton icon={RotateCw} label={t('progress.again', { name })} onClick={() => rerun([id])} />
      )}
      <IconButton
        icon={hidden ? EyeOff : Eye}
        label={t(hidden ? 'progress.show' : 'progress.hide', { name })}
        onClick={() => setLook(id, { hidden: !hidden })}
      />
    </>
  );
}

export function Progress({ id }: { id: string }): VNode | null {
  const run = runs.value[id];
  return run?.state === 'running' ? (
    <progress aria-label={t('progress.name')} value={run.progress?.share ?? 0} />
  ) : null;
}

function AnalysisRow({ analysis, short }: { analysis: Analysis; short: boolean }): VNode {
  const { id, name, kind } = analysis;
  const { icon: Icon, awaits } = kindOf(analysis);
  const state = looks.value[id]?.hidden ? 'hidden' : (runs.value[id]?.state ?? 'waiting');
  const result = state === 'done' ? results.value[id] : undefined;
  return (
    <li class={`row ${activeAnalysis.value?.id === id ? 'active' : ''}`} data-analysis={id} data-state={state}>
      <button type="button" class="row-main" onClick={() => select({ list: 'analyses', id })}>
        <Icon size={16} />
        <span>
          <span class="row-title">
            <span>{short ? name || t(`kind.${kind}`) : analysisTitle(analysis, study.value)}</span>
            {result && <NoteCount notes={result.notes} />}
          </span>
          {result ? (
            <small title={text(result.verdict)}>
              <Verdict result={result} />
            </small>
          ) : (
            <small class={state === 'failed' && !awaits?.(analysis) ? 'failure' : 'clip'}>{statusOf(analysis)}</small>
          )}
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
    <Menu label={t('panel.add')} name={t('panel.add-analysis')} icon={Plus} tone="quiet" align="right">
      {offered.map(([kind, { icon, start }]) => {
        const begun = start?.(study.value, source?.id) ?? { fields: {} };
        const ready = 'fields' in begun;
        return (
          <MenuItem
            key={kind}
            label={t(`kind.${kind}`)}
            help={ready ? t(`question.${kind}`) : text(begun.lacks)}
            icon={icon}
            disabled={!ready}
            onClick={() => ready && addAnalysis(kind, { ...(source && { source: source.id }), ...begun.fields })}
          />
        );
      })}
      {!source && <p class="help menu-note">{t('panel.select-first')}</p>}
    </Menu>
  );
}

/** The analyses of one station, track or area, or without a source all of them. */
export function AnalysisList({ source }: { source?: { list: SourceList; id: string } }): VNode {
  const analyses = study.value.analyses.filter((analysis) => !source || analysis.source === source.id);
  return (
    <section class="list">
      <header>
        <h3>{t('panel.analyses')}</h3>
        <AddAnalysis source={source} />
      </header>
      <ul>
        {analyses.map((analysis) => (
          <AnalysisRow key={analysis.id} analysis={analysis} short={source !== undefined} />
        ))}
      </ul>
      {analyses.length === 0 && <p class="help">{t('panel.no-analyses')}</p>}
    </section>
  );
}
