/** Edits from elsewhere, merged into the open study. Where they clash with this tab's, theirs stand until the user chooses. */
import { batch, signal } from '@preact/signals';
import { say } from '../../messages/values.ts';
import { same } from '../../study/edits/align.ts';
import { type Difference, differenceOf } from '../../study/edits/difference.ts';
import { merge } from '../../study/edits/merge.ts';
import type { Study } from '../../study/schema/study.ts';
import { notify } from './notices.ts';
import { edit, study, takeIn } from './study.ts';
import { activeId, selection } from './view.ts';

/** Each leads from what stands to what this tab had wanted. */
export const questions = signal<Difference[]>([]);

/** An entry that the question would bring back may be back already. */
export function withMine({ before, after }: Difference, now: Study): Study {
  return merge(before, after, now, 'mine', false).study;
}

/** Makes the open study the merge of two edits of `base`. */
export function mergeIn(base: Study, mine: Study, theirs: Study): void {
  const { study: merged, clashes, renames } = merge(base, mine, theirs);
  const wanted = clashes.length > 0 ? merge(base, mine, theirs, 'mine').study : merged;
  batch(() => {
    takeIn(merged, renames);
    for (const { list, id, to } of renames) {
      const selected = selection.peek();
      if (selected?.list === list && selected.id === id) selection.value = { ...selected, id: to };
      if (list === 'analyses' && activeId.peek() === id) activeId.value = to;
    }
    const open = questions.peek().filter((question) => !same(withMine(question, merged), merged));
    if (open.length < questions.peek().length) questions.value = open;
    if (!same(merged, wanted)) questions.value = [...open, differenceOf(merged, wanted)];
    else if (clashes.length > 0) notify({ text: say('edits.kept-in-use') });
  });
}

/** Runs `change` on the study as it was at `base`, and merges what it edited with all that has happened since. */
export function editAsOf<Outcome>(base: Study, change: () => Outcome): Outcome {
  const now = study.peek();
  if (now === base) return change();
  return batch(() => {
    takeIn(base);
    try {
      return change();
    } finally {
      mergeIn(base, study.peek(), now);
    }
  });
}

export function answer(question: Difference, keepMine: boolean): void {
  batch(() => {
    questions.value = questions.peek().filter((other) => other !== question);
    if (keepMine) edit((now) => withMine(question, now));
  });
}
