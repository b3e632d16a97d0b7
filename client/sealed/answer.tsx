import { CircleCheck, Download, OctagonX, Wrench } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { about, say, type Value } from '../../messages/values.ts';
import type { MissionCheck, Reason } from '../../study/results/agreement.ts';
import type { Study } from '../../study/schema/study.ts';
import { saveStudyFile } from '../download.ts';
import { Fold } from '../ui/blocks.tsx';
import { Button } from '../ui/buttons.tsx';
import { ChangeList } from '../ui/change-list.tsx';
import { Documents } from '../ui/documents.tsx';
import { Lines } from '../ui/lines.tsx';
import { TaskStatus } from '../ui/task.tsx';
import { t } from '../words.ts';
import { chosenReason, downloadNotification, mendsOf, notifying, type Plan, showReason, takeMended } from './plan.ts';

interface AnswerProps {
  given: Plan;
  check: MissionCheck;
  words: (value: Value) => string;
}

/** The word and the shape of its icon both tell, so colour is never needed. */
export function GoOrNoGo({ check: { go, verdict }, words }: Omit<AnswerProps, 'given'>): VNode {
  const Icon = go ? CircleCheck : OctagonX;
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => void box.current?.scrollIntoView({ block: 'nearest' }), []);
  return (
    <div class="go" ref={box} data-go={String(go)}>
      <strong>
        <Icon size={30} />
        {t(go ? 'plan.go' : 'plan.no-go')}
      </strong>
      <p>{words(verdict)}</p>
    </div>
  );
}

function ReasonItem({ reason, number, words }: { reason: Reason; number: number } & Pick<AnswerProps, 'words'>): VNode {
  const item = useRef<HTMLLIElement>(null);
  const chosen = chosenReason.value === reason;
  useEffect(() => void (chosen && item.current?.scrollIntoView({ block: 'nearest' })), [chosen]);
  return (
    <li ref={item}>
      <button type="button" aria-pressed={chosen} title={t('drawer.show')} onClick={() => showReason(reason)}>
        <span class="number">{number}</span>
        <span>
          {words(reason.text)} <b>{words(about(say('check.least-change'), reason.remedy))}</b>
        </span>
      </button>
    </li>
  );
}

function DownloadMended({ mended }: { mended: Study }): VNode {
  return (
    <Button icon={Download} onClick={() => saveStudyFile(mended, t('plan.mended-name', { name: mended.name }))}>
      {t('plan.download-mended')}
    </Button>
  );
}

export function NoGo({ given, check, words }: AnswerProps): VNode {
  const { reasons, mended } = check;
  return (
    <>
      <ol class="reasons" aria-label={t('plan.reasons')}>
        {reasons.map((reason, i) => (
          <ReasonItem key={i} reason={reason} number={i + 1} words={words} />
        ))}
      </ol>
      {mended && (
        <>
          <p>{t('check.mended')}</p>
          <Fold minor title={t('plan.changes')}>
            <ChangeList {...mendsOf(check, mended)} />
          </Fold>
          <div class="actions">
            <Button icon={Wrench} tone="primary" onClick={() => takeMended(given, check, mended)}>
              {t('plan.take-mended')}
            </Button>
            <DownloadMended mended={mended} />
          </div>
        </>
      )}
    </>
  );
}

export function Go({ given, check: { provisos, plan }, words }: AnswerProps): VNode {
  return (
    <>
      {given.mends && (
        <>
          <p>{t('plan.only-mended')}</p>
          <Lines lines={given.mends.remedies.map(words)} />
          <Fold minor title={t('plan.changes')}>
            <ChangeList {...given.mends} />
          </Fold>
          <div class="actions">
            <DownloadMended mended={plan} />
          </div>
        </>
      )}
      {provisos.length > 0 && (
        <>
          <p>{t('sheet.provisos')}</p>
          <Lines lines={provisos.map(words)} />
        </>
      )}
      <section aria-label={t('plan.sheet')}>
        <h3>{t('plan.sheet')}</h3>
        <Documents
          disabled={notifying.state.value.working}
          onChoose={(format) => downloadNotification(given, format)}
        />
        <TaskStatus task={notifying} doing={t('export-menu.preparing')} words={words} />
      </section>
    </>
  );
}
