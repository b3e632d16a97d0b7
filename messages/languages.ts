import type { Catalogue } from './codes.ts';
import { en } from './en/index.ts';
import { type Reader, Wording } from './wording.ts';

export const LANGUAGES = ['en', 'es', 'fr'] as const;
export type Language = (typeof LANGUAGES)[number];

/** Each in its own language, so that a reader can find theirs from any other. */
export const LANGUAGE_NAMES: Record<Language, string> = { en: 'English', es: 'Español', fr: 'Français' };

/** English is always at hand, because an error has its `message` from the moment that it is made. */
export const ENGLISH = new Wording(en, { language: 'en' });

const CATALOGUES: Record<Language, () => Promise<Catalogue>> = {
  en: async () => en,
  es: async () => (await import('./es/index.ts')).es,
  fr: async () => (await import('./fr/index.ts')).fr,
};

export async function loadWording(reader: Reader): Promise<Wording> {
  return new Wording(await CATALOGUES[reader.language](), reader);
}

/** The language of a tag such as `fr`, `fr-CA` or `es_MX.UTF-8`, if rlos speaks it. */
export function languageOf(tag: string): Language | undefined {
  const [primary] = tag.trim().toLowerCase().split(/[-_.]/);
  return LANGUAGES.find((language) => language === primary);
}
