import type { VNode } from 'preact';
import type { Changes } from '../../study/edits/changes.ts';
import { t, text } from '../words.ts';

export function ChangeList({ changes, more }: Changes): VNode {
  return (
    <ul class="changes">
      {changes.map(({ words }, i) => (
        <li key={i}>{text(words)}</li>
      ))}
      {more > 0 && <li>{t('page.and-more', { count: more })}</li>}
    </ul>
  );
}
