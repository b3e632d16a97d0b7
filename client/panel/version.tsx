import { ArrowLeft, Copy, RotateCcw } from 'lucide-preact';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { say } from '../../messages/values.ts';
import type { ResultDataReply } from '../../study/api.ts';
import { changesBetween } from '../../study/edits/changes.ts';
import { namesIn } from '../../study/names.ts';
import { factValue } from '../../study/results/words.ts';
import { Field } from '../forms/field.tsx';
import { NAME } from '../forms/spec.ts';
import { bringBack, type Earlier, earlier, earlierRun, nameVersion } from '../state/history.ts';
import { attempt } from '../state/notices.ts';
import { results, runs } from '../state/runs.ts';
import { createStudy } from '../state/studies.ts';
import { study } from '../state/study.ts';
import { activeAnalysis } from '../state/view.ts';
import { formatMoment } from '../times.ts';
import { AnalysisPicker } from '../ui/analysis-picker.tsx';
import { Message } from '../ui/blocks.tsx';
import { Button, IconButton } from '../ui/buttons.tsx';
import { ChangeList } from '../ui/change-list.tsx';
import { t, text, wording } from '../words.ts';
import { statusOf } from './analysis-list.tsx';

const MOST_CHANGES = 60;

/** The figures of two results side by side, each in the names of its own study. */
function Figures({ then, now, of }: { then?: ResultDataReply; now?: ResultDataReply; of: Earlier }): VNode | null {
  const readers = [wording.value.with({ names: namesIn(of.study) }), wording.value];
  const columns = [then, now].map(
    (result, i) =>
      new Map(result?.summary.map((fact) => [readers[i].text(fact.label), readers[i].text(factValue(fact))])),
  );
  const labels = [...new Set(columns.flatMap((column) => [...column.keys()]))];
  if (labels.length === 0) return null;
  return (
    <table class="compared">
      <thead>
        <tr>
          <td />
          <th>{t('history.then')}</th>
          <th>{t('history.now')}</th>
        </tr>
      </thead>
      <tbody>
        {labels.map((label) => {
          const [before, after] = columns.map((column) => column.get(label) ?? '–');
          return (
            <tr key={label} class={then && now && before !== after ? 'differs' : ''}>
              <th scope="row">{label}</th>
              <td>{before}</td>
              <td>{after}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

function Comparison({ of }: { of: Earlier }): VNode | null {
  const [analysis, run] = [activeAnalysis.value, earlierRun.value];
  if (!analysis) return null;
  const then = run?.done ? run.result : undefined;
  const now = runs.value[analysis.id]?.state === 'done' ? results.value[analysis.id] : undefined;
  const pending = run ? t('progress.doing', { stage: say('progress.working') }) : t('history.not-then');
  return (
    <section class="comparison" aria-label={t('history.compare')} aria-busy={run?.done === false}>
      <h3>{t('history.compare')}</h3>
      <AnalysisPicker label={t('history.to-compare')} />
      {run?.error && <Message error>{text(run.error)}</Message>}
      <dl>
        <dt>{t('history.then')}</dt>
        <dd>
          {then ? wording.value.with({ names: namesIn(of.study) }).text(then.verdict) : run?.error ? '–' : pending}
        </dd>
        <dt>{t('history.now')}</dt>
        <dd>{now ? text(now.verdict) : statusOf(analysis)}</dd>
      </dl>
      <Figures then={then} now={now} of={of} />
      <p class="help">{t('history.compare.help')}</p>
    </section>
  );
}

export function VersionDetail({ of }: { of: Earlier }): VNode {
  const { version } = of;
  const title = version.name ?? formatMoment(version.time);
  const since = useMemo(() => changesBetween(of.study, study.value, MOST_CHANGES), [of.study, study.value]);
  const copyName = `${of.study.name} (${title})`.slice(0, 1000);
  const close = (): void => {
    earlier.value = undefined;
  };
  return (
    <>
      <header class="panel-head">
        <IconButton icon={ArrowLeft} label={t('history.back')} onClick={close} />
        <h2 class="title" tabIndex={-1}>
          {title}
        </h2>
      </header>
      <div class="panel-body">
        <Field
          spec={{ ...NAME, help: say('history.name.help', { time: formatMoment(version.time) }) }}
          value={version.name}
          onCommit={(name) => void attempt(() => nameVersion(version.id, String(name ?? '')))}
        />
        <section class="since" aria-label={t('history.since')}>
          <h3>{t('history.since')}</h3>
          {since.changes.length > 0 ? <ChangeList {...since} /> : <p class="help">{t('history.no-changes')}</p>}
        </section>
        <div class="actions">
          <Button icon={RotateCcw} disabled={since.changes.length === 0} onClick={() => bringBack(of, title)}>
            {t('history.bring-back')}
          </Button>
          <Button icon={Copy} onClick={() => attempt(() => createStudy({ study: { ...of.study, name: copyName } }))}>
            {t('history.as-copy')}
          </Button>
        </div>
        {since.changes.length > 0 && <Comparison of={of} />}
      </div>
    </>
  );
}
