import { X } from 'lucide-preact';
import type { VNode } from 'preact';
import { changesBetween } from '../../study/edits/changes.ts';
import type { Difference } from '../../study/edits/difference.ts';
import { downloadStudy } from '../download.ts';
import { answer, questions, withMine } from '../state/clashes.ts';
import { connected } from '../state/connection.ts';
import { attempt, dismiss, notices } from '../state/notices.ts';
import { saveProblem, unsaved } from '../state/saving.ts';
import { duplicateStudy, restoreOpenStudy } from '../state/studies.ts';
import { study, studyId } from '../state/study.ts';
import { Button, IconButton } from '../ui/buttons.tsx';
import { ChangeList } from '../ui/change-list.tsx';
import { t, text } from '../words.ts';

const MOST_CLASHES_TOLD = 5;

function Clash({ question }: { question: Difference }): VNode {
  return (
    <div class="banner" role="alert">
      {t('banner.clash', { others: questions.value.length - 1 })}
      <ChangeList {...changesBetween(study.value, withMine(question, study.value), MOST_CLASHES_TOLD)} />
      <Button tone="primary" onClick={() => answer(question, true)}>
        {t('banner.use-mine')}
      </Button>
      <Button onClick={() => answer(question, false)}>{t('banner.keep-other')}</Button>
    </div>
  );
}

/** Why the study is not being saved. It stays for as long as that is so. */
export function Banner(): VNode | null {
  const [problem, question] = [saveProblem.value, questions.value.at(0)];
  if (connected.value && !problem) return question ? <Clash question={question} /> : null;
  return (
    <div class="banner" role="alert">
      {!connected.value && t('banner.offline')}
      {connected.value && problem && (
        <>
          {problem.deleted
            ? t('banner.deleted')
            : t(unsaved.value ? 'banner.not-saved' : 'banner.unreadable', { cause: problem.words })}
          {problem.deleted && (
            <Button tone="primary" onClick={() => attempt(restoreOpenStudy)}>
              {t('studies.restore')}
            </Button>
          )}
          <Button onClick={() => attempt(duplicateStudy)}>{t('banner.keep')}</Button>
        </>
      )}
      {studyId.value && <Button onClick={downloadStudy}>{t('studies.download')}</Button>}
    </div>
  );
}

export function Notices(): VNode {
  return (
    <div class="notices" aria-live="polite">
      {notices.value.map((notice) => (
        <div key={text(notice.text)} class={`notice ${notice.error ? 'error' : ''}`}>
          <span>{text(notice.text)}</span>
          {notice.action && (
            <Button
              onClick={() => {
                dismiss(notice);
                notice.action?.run();
              }}
            >
              {text(notice.action.label)}
            </Button>
          )}
          <IconButton icon={X} label={t('page.dismiss')} onClick={() => dismiss(notice)} />
        </div>
      ))}
    </div>
  );
}
