import { ENGLISH } from '../../messages/languages.ts';
import type { Note } from '../../messages/notes.ts';
/** For the analyses that still return their warnings as text. */
export function inEnglish(notes: Note[]): string[] {
  return notes.map((one) => ENGLISH.text(one));
}
