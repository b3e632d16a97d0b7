import { Check, ChevronRight, Stamp } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { allOf, country, say } from '../../messages/values.ts';
import { scheduleOf } from '../../study/agreement/schedule.ts';
import { suggestFocus } from '../focus.ts';
import { Form } from '../forms/form.tsx';
import { REQUEST_FIELDS, termFields } from '../forms/terms.ts';
import { isSought } from '../state/notes.ts';
import { results, runs } from '../state/runs.ts';
import { study } from '../state/study.ts';
import { Message } from '../ui/blocks.tsx';
import { Button } from '../ui/buttons.tsx';
import { Digest } from '../ui/digest.tsx';
import { DocumentLanguages, Documents } from '../ui/documents.tsx';
import { TaskStatus } from '../ui/task.tsx';
import { t, text } from '../words.ts';
import { ObstacleList } from './obstacle-list.tsx';
import { countOf, obstaclesIn } from './obstacles.ts';
import { Parties } from './parties.tsx';
import { downloadAnnex, isCurrent, STEPS, type Step, seal, wayOf } from './way.ts';

interface StepView {
  done: boolean;
  /** How it stands, in a few words. */
  note?: string;
  body: ComponentChildren;
}

function SealStep({ id, blocked, remaining }: { id: string; blocked: boolean; remaining: number }): VNode {
  const task = wayOf(id).seal;
  const { reply, working } = task.state.value;
  return (
    <>
      <p class="help">{t('way.seal.help')}</p>
      {remaining > 0 && <Message>{t('way.seal-anyway', { count: remaining })}</Message>}
      <DocumentLanguages />
      <div class="actions">
        <Button icon={Stamp} tone="primary" disabled={blocked || working} onClick={() => seal(id)}>
          {t('way.seal-it')}
        </Button>
      </div>
      <TaskStatus task={task} doing={t('way.sealing')} />
      <div role="status">
        {reply && !isCurrent(reply, id) && <Message>{t('way.changed-since')}</Message>}
        {reply && <Digest digest={reply.digest} />}
      </div>
    </>
  );
}

function stepsOf(id: string): Record<Step, StepView> {
  const { administration: home, agreement } = study.value;
  const [way, state] = [wayOf(id), runs.value[id]?.state];
  const result = state === 'done' ? results.value[id] : undefined;
  // The last parties stay while the result is renewed, since one of their fields may be in use.
  const { details } = results.value[id] ?? {};
  const { parties = [], sources = [] } = details?.kind === 'agreement' ? details : {};
  const obstacles = result && obstaclesIn(result);
  const remaining = obstacles ? countOf(obstacles) : 0;
  const { period, hours } = scheduleOf(agreement);
  const blocked = !home || state === 'failed';
  const why = blocked && <p class="help">{t(home ? 'way.needs-result' : 'way.needs-parties')}</p>;
  const request = { title: say('group.request'), minor: true, fields: REQUEST_FIELDS };
  return {
    parties: {
      done: home !== undefined,
      note: text(allOf(parties.map(({ code, name }) => country(code, name)))),
      body: <Parties found={parties} />,
    },
    terms: {
      done: period !== undefined && hours !== undefined,
      note: agreement?.reference,
      body: <Form at={[]} groups={[{ fields: termFields(study.value) }, request]} />,
    },
    obstacles: {
      done: obstacles !== undefined && remaining === 0,
      note: obstacles && t('way.obstacle-count', { count: remaining }),
      body: obstacles ? (
        <ObstacleList id={id} obstacles={obstacles} sources={sources} />
      ) : (
        why || <p class="help">{t('way.awaits-result')}</p>
      ),
    },
    annex: {
      done: isCurrent(way.annex.state.value.reply, id),
      body: (
        <>
          {why || <p class="help">{t('way.annex.help')}</p>}
          <Documents
            disabled={blocked || way.annex.state.value.working}
            onChoose={(format) => downloadAnnex(id, format)}
          />
          <TaskStatus task={way.annex} doing={t('export-menu.preparing')} />
        </>
      ),
    },
    seal: {
      done: isCurrent(way.seal.state.value.reply, id),
      body: [why, <SealStep key="seal" id={id} blocked={blocked} remaining={remaining} />],
    },
  };
}

/** From the study to the sealed file, with one step open at a time. */
export function AgreementSteps({ id }: { id: string }): VNode {
  const [steps, { open: chosen }] = [stepsOf(id), wayOf(id)];
  const sought = isSought('administration') ? 'parties' : isSought('agreement') ? 'terms' : undefined;
  const first = STEPS.find((step) => !steps[step].done) ?? null;
  const open = sought ?? (chosen.value === undefined ? first : chosen.value);
  function show(step: Step | null): void {
    chosen.value = step;
  }
  // A step stays open once it is done.
  useLayoutEffect(() => show(open), [open]);

  function next(step: Step): void {
    suggestFocus(document.querySelector<HTMLElement>(`[data-step=${step}] .step-head`));
    show(step);
  }

  return (
    <ol class="steps" aria-label={t('way.steps')}>
      {STEPS.map((step, i) => {
        const { done, note, body } = steps[step];
        return (
          <li key={step} data-step={step} data-done={String(done)}>
            <button
              type="button"
              class="step-head"
              aria-expanded={step === open}
              onClick={() => show(step === open ? null : step)}
            >
              <span class="number">{done ? <Check size={13} role="img" aria-label={t('way.done')} /> : i + 1}</span>
              <span>{t(`way.${step}`)}</span>
              {note && <small class="clip">{note}</small>}
            </button>
            {step === open && (
              <div class="step-body">
                {body}
                {i + 1 < STEPS.length && (
                  <button type="button" class="link next" onClick={() => next(STEPS[i + 1])}>
                    {t('way.next')}
                    <ChevronRight size={14} />
                  </button>
                )}
              </div>
            )}
          </li>
        );
      })}
    </ol>
  );
}
