import type { VNode } from 'preact';
import { t } from '../words.ts';

/** A seal's digest, and what it does not prove. */
export function Digest({ digest }: { digest: string }): VNode {
  return (
    <div class="digest">
      <b>{t('seal.digest')}</b>
      <code>{digest}</code>
      <p class="help">{t('seal.not-a-signature')}</p>
    </div>
  );
}
