/** The page speaks the language that was chosen on it, or else the browser's. */
import { LANGUAGE_NAMES, type Language, languageOf, loadWording } from '../../messages/languages.ts';
import { say } from '../../messages/values.ts';
import { spoken } from '../words.ts';
import { notify } from './notices.ts';
import { recall, remember } from './storage.ts';

let wanted: Language | undefined;

/** The browser's own locale of a language, such as `fr-CH`. `Intl` refuses some that browsers give. */
function localeOf(language: Language): string | undefined {
  const tag = navigator.languages.find((one) => languageOf(one) === language && one !== language);
  try {
    return tag && Intl.NumberFormat.supportedLocalesOf(tag)[0];
  } catch {
    return undefined;
  }
}

async function speak(language: Language): Promise<void> {
  wanted = language;
  try {
    const loaded = await loadWording({ language, locale: localeOf(language) });
    if (wanted !== language) return;
    spoken.value = loaded;
    document.documentElement.lang = language;
  } catch {
    notify({ text: say('page.language-failed', { language: LANGUAGE_NAMES[language] }), error: true });
  }
}

export function chooseLanguage(language: Language): Promise<void> {
  remember('language', language);
  return speak(language);
}

export function startLanguage(): Promise<void> {
  const tags = [String(recall('language')), ...navigator.languages];
  return speak(tags.map(languageOf).find(Boolean) ?? 'en');
}
