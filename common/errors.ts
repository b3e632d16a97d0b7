import { ENGLISH } from '../messages/languages.ts';
import type { Words } from '../messages/values.ts';

/** An error that people will read. Its `message` is in English, and `words` can be put into any language. */
export class WordedError extends Error {
  readonly words: Words | string;

  constructor(words: Words | string) {
    super(ENGLISH.text(words));
    this.words = words;
  }
}

/** A fault in what the user gave. Its message says where, what, and what to do. Exit code 2, HTTP status 400. */
export class InputError extends WordedError {
  override readonly name = 'InputError';
  /** The study field at fault, such as `['stations', 0, 'lat']`, so that a form can show the message beside it. */
  readonly path: (string | number)[] | undefined;

  constructor(message: Words | string, path?: (string | number)[]) {
    super(message);
    this.path = path;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** What an error says, for another message to quote. That of a library or of the system stays in its own words. */
export function wordsOf(error: unknown): Words | string {
  return error instanceof WordedError ? error.words : messageOf(error);
}
