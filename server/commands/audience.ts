/** Who reads what this command prints: its language and units, and the study whose names it uses. */
import { InputError } from '../../common/errors.ts';
import { ENGLISH, LANGUAGES, type Language, languageOf } from '../../messages/languages.ts';
import { DISTANCE_UNITS, HEIGHT_UNITS, type Units } from '../../messages/units.ts';
import { analysisEntry, oneOf, say } from '../../messages/values.ts';
import type { Wording } from '../../messages/wording.ts';
import { type Audience, namesIn, wordingFor } from '../../study/names.ts';
import type { Study } from '../../study/schema/study.ts';
import { quote } from '../../study/text/spelling.ts';

export interface AudienceOptions {
  lang?: string;
  units?: string;
}

/** Only the report has room for the second language. */
let chosen: Audience & { secondLang?: Language } = {};
let current = ENGLISH;

export function audience(): typeof chosen {
  return chosen;
}

export function wording(): Wording {
  return current;
}

export function useNamesOf(study: Study): void {
  current = current.with({ names: namesIn(study) });
}

/** An analysis by its name, with its id, which is what `--only` and `explain` take. */
export function titleOf(id: string): string {
  return `${wording().text(analysisEntry(id))} [${id}]`;
}

/** The language comes first, so that a fault in the units is told in it. */
export async function chooseAudience(options: AudienceOptions): Promise<void> {
  const { RLOS_LANG, RLOS_UNITS } = process.env;
  const [lang, secondLang] = languagesOf(
    options.lang ?? RLOS_LANG,
    options.lang === undefined ? 'RLOS_LANG' : '--lang',
  );
  current = await wordingFor(undefined, { lang });
  const units = unitsOf(options.units ?? RLOS_UNITS, options.units === undefined ? 'RLOS_UNITS' : '--units');
  chosen = { lang, secondLang, units };
  current = await wordingFor(undefined, chosen);
}

function wordsIn(list = ''): string[] {
  return list.split(/[,+\s]+/).filter((word) => word !== '');
}

function languagesOf(list: string | undefined, where: string): Language[] {
  const languages = wordsIn(list).map(languageOf);
  if (languages.length > 2 || languages.includes(undefined))
    throw new InputError(say('cli.bad-language', { where, given: quote(list), known: oneOf(LANGUAGES) }));
  return [...new Set(languages as Language[])];
}

function unitsOf(list: string | undefined, where: string): Partial<Units> {
  const words = wordsIn(list).map((word) => word.toLowerCase());
  const among = <Unit extends string>(units: readonly Unit[]): Unit[] =>
    units.filter((unit) => words.includes(unit.toLowerCase()));
  const [heights, distances] = [among(HEIGHT_UNITS), among(DISTANCE_UNITS)];
  if (heights.length > 1 || distances.length > 1 || heights.length + distances.length < new Set(words).size) {
    const known = { heights: oneOf(HEIGHT_UNITS), distances: oneOf(DISTANCE_UNITS) };
    throw new InputError(say('cli.bad-units', { where, given: quote(list), ...known }));
  }
  return { ...(heights[0] && { heights: heights[0] }), ...(distances[0] && { distances: distances[0] }) };
}
