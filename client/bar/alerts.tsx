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
      {!connected.value &&
        'The rlos server does not answer. Your edits are kept in this tab, and are saved when it is back.'}
      {connected.value &&
        problem &&
        !problem.conflict &&
        `The study is not saved. ${problem.message} rlos keeps trying.`}
      {connected.value && problem?.conflict && (
        <>
          This study was changed or deleted elsewhere, perhaps in another tab. Nothing was overwritten.
          <Button tone="primary" onClick={() => attempt(duplicateStudy)}>
            Keep my edits as a copy
          </Button>
          <Button onClick={() => attempt(discardEdits)}>Drop my edits and load the other</Button>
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
