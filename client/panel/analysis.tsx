import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { say } from '../../messages/values.ts';
import type { ResultDataReply } from '../../study/api.ts';
import type { Path } from '../../study/paths.ts';
import { resultInWords } from '../../study/results/words.ts';
import type { Analysis } from '../../study/schema/study.ts';
import { AgreementSteps } from '../agreement/steps.tsx';
import { Form } from '../forms/form.tsx';
import { entryOptions } from '../forms/options.ts';
import { field, type Group } from '../forms/spec.ts';
import { kindOf } from '../kinds/index.ts';
import { selectionOf } from '../state/notes.ts';
import { results, runs } from '../state/runs.ts';
import { study } from '../state/study.ts';
import { CURVES_TAB, drawerTab, looks, select } from '../state/view.ts';
import { Facts, Fold, Message, Notes, Verdict } from '../ui/blocks.tsx';
import { Button } from '../ui/buttons.tsx';
import { formatShare } from '../units.ts';
import { t, text, wording } from '../words.ts';
import { Progress, RunButtons, statusOf } from './analysis-list.tsx';

function generalGroup(analysis: Analysis): Group {
  const { sources, studyWide } = kindOf(analysis);
  const name = field('name', { input: 'text', fallback: say('blank.kind-and-source'), help: say('kinds.name.help') });
  const source = field('source', {
    options: entryOptions(...sources.map((list) => study.value[list])),
    required: !studyWide,
    fallback: studyWide ? say('blank.home-country') : undefined,
  });
  return sources.length > 0
    ? { title: say('group.name-and-source'), fields: [name, source] }
    : { title: say('form.name'), fields: [name] };
}

function Parameters({ result }: { result: ResultDataReply }): VNode {
  const bare = { ...result, features: [], rasters: [], tables: [], charts: [], details: undefined };
  return <pre>{JSON.stringify(resultInWords(bare, wording.value).parameters, null, 1)}</pre>;
}

/** What the reader needs in order to judge a result. */
function Basis({ result }: { result: ResultDataReply }): VNode {
  const { models, terrain } = result;
  return (
    <Fold title={t('panel.basis')}>
      <ul class="notes">
        {models.map((model) => (
          <li key={text(model)}>{text(model)}</li>
        ))}
      </ul>
      <Facts
        facts={terrain.sources.map(({ name, share, credit }) => ({
          label: name,
          value: formatShare(share),
          note: credit,
        }))}
      />
      <Parameters result={result} />
    </Fold>
  );
}

/** The drawer's tab for a result's first chart or table. */
function firstTab({ kind, details, tables, charts }: ResultDataReply): string | undefined {
  if (kindOf({ kind }).curves === 'answer' && charts?.length) return CURVES_TAB;
  if (details?.kind === 'coverage') return 'horizon';
  if (details?.kind === 'link') return 'flight';
  return (tables?.[0] && `table ${tables[0].id}`) ?? (charts?.[0] && `chart ${charts[0].id}`);
}

export function AnalysisDetail({ analysis, at }: { analysis: Analysis; at: Path }): VNode {
  const kind = kindOf(analysis);
  const [run, result] = [runs.value[analysis.id], results.value[analysis.id]];
  const state = looks.value[analysis.id]?.hidden ? 'hidden' : (run?.state ?? 'waiting');
  const source = typeof analysis.source === 'string' ? selectionOf({ entry: analysis.source }) : undefined;
  // An agreement's first step is a question, not a fault.
  const asksForHome = analysis.kind === 'agreement' && study.value.administration === undefined;
  const awaited = kind.awaits?.(analysis);
  const tab = result && firstTab(result);
  useLayoutEffect(() => {
    if (kind.curves === 'answer') drawerTab.value = CURVES_TAB;
  }, []);
  return (
    <>
      <p class="lead">
        {t(`question.${analysis.kind}`)}{' '}
        {source && (
          <button type="button" class="link" onClick={() => select(source)}>
            {t('panel.edit-source', { list: source.list })}
          </button>
        )}
      </p>
      {analysis.kind === 'agreement' && <AgreementSteps id={analysis.id} />}
      <section class="result" aria-label={t('panel.result')} data-analysis={analysis.id} data-state={state}>
        <header>
          <h3>
            {state === 'done' ? t('panel.result') : state === 'failed' ? t('panel.no-result') : statusOf(analysis)}
          </h3>
          <RunButtons analysis={analysis} />
          <Progress id={analysis.id} />
        </header>
        {run?.error && awaited && <p class="help">{text(awaited)}</p>}
        {run?.error && !awaited && <Message error={!asksForHome}>{text(run.error.words)}</Message>}
        {result && (
          <div class={state === 'done' ? '' : 'stale'}>
            <Verdict result={result} />
            <Facts facts={kind.facts?.(result) ?? result.summary} />
            {kind.Actions && <kind.Actions analysis={analysis} result={result} stale={state !== 'done'} />}
            {tab && drawerTab.value !== tab && (
              <div class="actions">
                <Button
                  onClick={() => {
                    drawerTab.value = tab;
                  }}
                >
                  {t(tab.startsWith('table') ? 'panel.tables' : 'panel.charts')}
                </Button>
              </div>
            )}
            <Notes notes={result.notes} shown={1} />
          </div>
        )}
      </section>
      {kind.Fields && <kind.Fields analysis={analysis} at={at} />}
      <Form at={at} groups={[...kind.form(analysis, study.value), generalGroup(analysis)]} />
      {result && <Basis result={result} />}
    </>
  );
}
