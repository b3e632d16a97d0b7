import { signal } from '@preact/signals';

/** Set while a field holds text that the study does not. It commits the text, and tells whether that was taken. */
export const typing = signal<(() => boolean) | undefined>(undefined);

/** For whatever is about to take a field away without its losing the focus. False if the text was refused. */
export function finishTyping(): boolean {
  return typing.peek()?.() ?? true;
}
