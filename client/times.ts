import { wording } from './words.ts';

/** When something was saved, by the reader's own clock. */
export function formatMoment(time: string): string {
  return new Intl.DateTimeFormat(wording.value.locale, { dateStyle: 'medium', timeStyle: 'short' }).format(
    new Date(time),
  );
}
