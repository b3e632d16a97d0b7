import type { VNode } from 'preact';
import type { ResultDataReply } from '../../study/api.ts';
import type { Analysis } from '../../study/schema/study.ts';
import { Form } from '../forms/form.tsx';
import { entryOptions, type FieldSpec, type Group } from '../forms/spec.ts';
import { kindOf } from '../kinds/index.ts';
import type { Path } from '../state/paths.ts';
import { results, runs } from '../state/runs.ts';
import { study } from '../state/study.ts';
import { drawerTab, looks, type Selection, select } from '../state/view.ts';
import { Facts, Fold, Message, Notes } from '../ui/blocks.tsx';
import { Button } from '../ui/buttons.tsx';
import { formatShare } from '../units.ts';
import { text } from '../words.ts';
import { Progress, RunButtons, statusOf } from './analysis-list.tsx';

function generalGroup(analysis: Analysis): Group {
  const { sources, studyWide } = kindOf(analysis);
  const name: FieldSpec = {
    key: 'name',
    label: 'Name',
    input: 'text',
    fallback: 'From its kind and source',
    help: 'Shown in the list and the legend.',
  };
  const source: FieldSpec = {
    key: 'source',
    label: 'Source',
    options: entryOptions(sources.flatMap((list): { id: string }[] => study.value[list])),
    required: !studyWide,
    fallback: studyWide ? 'The whole home country' : undefined,
    help: 'What is analysed.',
  };
  return sources.length > 0 ? { title: 'Name and source', fields: [name, source] } : { title: 'Name', fields: [name] };
}

/** What the reader needs in order to judge a result. */
function Basis({ result: { models, terrain, parameters } }: { result: ResultDataReply }): VNode {
  return (
    <Fold title="Models, terrain and parameters">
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
      <pre>{JSON.stringify(parameters, null, 1)}</pre>
    </Fold>
  );
}

/** The drawer's tab for a result's first chart or table. */
function firstTab({ details, tables, charts }: ResultDataReply): string | undefined {
  if (details?.kind === 'coverage') return 'horizon';
  if (details?.kind === 'link') return 'flight';
  return (tables?.[0] && `table ${tables[0].id}`) ?? (charts?.[0] && `chart ${charts[0].id}`);
}

function sourceOf({ source }: Analysis): Selection | undefined {
  const list = (['tracks', 'areas', 'stations'] as const).find((name) =>
    study.value[name].some(({ id }) => id === source),
  );
  return list && { list, id: String(source) };
}

export function AnalysisDetail({ analysis, at }: { analysis: Analysis; at: Path }): VNode {
  const kind = kindOf(analysis);
  const [run, result] = [runs.value[analysis.id], results.value[analysis.id]];
  const state = looks.value[analysis.id]?.hidden ? 'hidden' : (run?.state ?? 'waiting');
  const source = sourceOf(analysis);
  const tab = result && firstTab(result);
  return (
    <>
      <p class="lead">
        {kind.help}{' '}
        {source && (
          <button type="button" class="link" onClick={() => select(source)}>
            Edit the {source.list.slice(0, -1)}
          </button>
        )}
      </p>
      <section class="result" aria-label="Result" data-analysis={analysis.id} data-state={state}>
        <header>
          <h3>{state === 'done' ? 'Result' : state === 'failed' ? 'No result' : statusOf(analysis)}</h3>
          <RunButtons analysis={analysis} />
          <Progress id={analysis.id} />
        </header>
        {run?.error && <Message error>{text(run.error.message)}</Message>}
        {result && (
          <div class={state === 'done' ? '' : 'stale'}>
            <Facts facts={kind.facts?.(result) ?? result.summary} />
            {kind.Actions && <kind.Actions analysis={analysis} result={result} stale={state !== 'done'} />}
            {tab && drawerTab.value !== tab && (
              <div class="actions">
                <Button
                  onClick={() => {
                    drawerTab.value = tab;
                  }}
                >
                  {tab.startsWith('table') ? 'Tables' : 'Charts'}
                </Button>
              </div>
            )}
            <Notes notes={result.notes} shown={1} />
          </div>
        )}
      </section>
      <Form at={at} groups={[...kind.form(analysis, study.value), generalGroup(analysis)]} />
      {result && <Basis result={result} />}
    </>
  );
}
