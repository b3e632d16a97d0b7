import { signal } from '@preact/signals';
import { wordsOf } from '../../common/errors.ts';
import type { Value } from '../../messages/values.ts';

export interface Notice {
  text: Value;
  /** An error stays until it is dismissed. */
  error?: boolean;
  /** It stays until the work that it tells of ends. */
  lasting?: boolean;
  action?: { label: Value; run: () => void };
}

const SHOWN_MS = 10_000;

export const notices = signal<Notice[]>([]);

export function dismiss(notice: Notice): void {
  notices.value = notices.peek().filter((other) => other !== notice);
}

export function notify(notice: Notice): void {
  const others = notices.peek().filter(({ text }) => JSON.stringify(text) !== JSON.stringify(notice.text));
  notices.value = [...others, notice].slice(-3);
  if (!notice.error && !notice.lasting) setTimeout(() => dismiss(notice), SHOWN_MS);
}

/** Runs a command that has no form of its own in which to show a failure. */
export async function attempt(command: () => Promise<unknown>): Promise<void> {
  try {
    await command();
  } catch (error) {
    notify({ text: wordsOf(error), error: true });
  }
}
