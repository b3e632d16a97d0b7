import { say, type Value } from '../../messages/values.ts';
import { notify } from './notices.ts';
import { lastEdit, undo } from './study.ts';

/** Says what the last edit did, with a way to take it back while it is still the last. */
export function announceEdit(text: Value): void {
  const edited = lastEdit.peek();
  const run = (): void => (lastEdit.peek() === edited ? undo() : notify({ text: say('page.later-edits') }));
  notify({ text, action: { label: say('page.undo'), run } });
}
