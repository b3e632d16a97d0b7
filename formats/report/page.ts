import { type Language, loadWording } from '../../messages/languages.ts';
import type { Note } from '../../messages/notes.ts';
import { about, joined, say, type Value } from '../../messages/values.ts';
import type { Wording } from '../../messages/wording.ts';
import { type Content, markup } from '../export/markup.ts';
import { Pen } from './pen.ts';
import { STYLE } from './style.ts';

/** One with no body is left out. */
export type Section = [title: Value, body: Content];

export interface Page {
  /** Of the study, for the window and the file's properties. */
  name: string;
  title: Value;
  subtitle: Value;
  notes: Note[];
  sections: Section[];
}

export async function penFor(first: Wording, secondLang: Language | undefined): Promise<Pen> {
  if (secondLang === undefined || secondLang === first.language) return new Pen([first]);
  return new Pen([first, await loadWording({ ...first.reader, language: secondLang, locale: undefined })]);
}

/** A document with numbered sections, as one self-contained page that prints to A4. */
export function page({ name, title, subtitle, notes, sections }: Page, pen: Pen): string {
  const unfit = notes.filter(({ severity }) => severity === 'unfit');
  return markup`<!doctype html>
<html lang="${pen.wordings[0].language}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${name}</title><style>${STYLE}</style></head><body><main class="${pen.wordings.length > 1 ? 'bilingual' : ''}">
${pen.block('h1', title)}${pen.block('p', subtitle)}
${unfit.length > 0 && pen.block('p', about(say('report.unfit'), say('report.see-notes', { count: unfit.length })), 'caution')}
${sections.filter(([, body]) => body).map(([heading, body], i) => markup`${pen.block('h2', joined([`${i + 1}.`, heading], ' '))}\n${body}\n`)}
</main></body></html>
`.text;
}
