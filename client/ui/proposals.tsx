import type { VNode } from 'preact';
import { say, type Value } from '../../messages/values.ts';
import { withEdits } from '../../study/edits/apply.ts';
import type { Proposal } from '../../study/results/proposal.ts';
import { announceEdit } from '../state/announce.ts';
import { edit } from '../state/study.ts';
import { t, text } from '../words.ts';
import { Fold } from './blocks.tsx';
import { Button } from './buttons.tsx';

/** Changes to the study, each with its cost and a button that applies it. */
export function Proposals({ proposals, stale }: { proposals: Proposal<Value>[]; stale: boolean }): VNode | null {
  if (proposals.length === 0) return null;
  return (
    <section aria-label={t('kinds.choices')}>
      <h3>{t('kinds.any-choice')}</h3>
      <ul class="choices">
        {proposals.map(({ title, conditions, cost, edits }) => (
          <li key={text(title)}>
            <div class="choice">
              {text(title)}
              <small>{text(cost)}</small>
            </div>
            <Button
              disabled={stale}
              onClick={() => {
                edit((study) => withEdits(study, edits));
                announceEdit(say('kinds.applied', { title }));
              }}
            >
              {t('kinds.apply')}
            </Button>
            <Fold minor title={t('kinds.conditions', { count: conditions.length })}>
              <ul class="notes">
                {conditions.map((condition) => (
                  <li key={text(condition)}>{text(condition)}</li>
                ))}
              </ul>
            </Fold>
          </li>
        ))}
      </ul>
    </section>
  );
}
