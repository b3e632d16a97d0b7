import { X } from 'lucide-preact';
import type { VNode } from 'preact';
import { connected } from '../state/connection.ts';
import { attempt, dismiss, notices } from '../state/notices.ts';
import { saveProblem } from '../state/saving.ts';
import { discardEdits, duplicateStudy } from '../state/studies.ts';
import { Button, IconButton } from '../ui/buttons.tsx';
import { t, text } from '../words.ts';

/** Why the study is not being saved. It stays for as long as that is so. */
export function Banner(): VNode | null {
  const problem = saveProblem.value;
  if (connected.value && !problem) return null;
  return (
    <div class="banner" role="alert">
      {!connected.value && t('banner.offline')}
      {connected.value && problem && !problem.conflict && t('banner.not-saved', { cause: problem.words })}
      {connected.value && problem?.conflict && (
        <>
          {t('banner.conflict')}
          <Button tone="primary" onClick={() => attempt(duplicateStudy)}>
            {t('banner.keep')}
          </Button>
          <Button onClick={() => attempt(discardEdits)}>{t('banner.drop')}</Button>
        </>
      )}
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
