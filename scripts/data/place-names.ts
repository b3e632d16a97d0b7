import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folded, spellingsOf } from '../../common/names.ts';
import { LANGUAGES } from '../../messages/languages.ts';

export interface Town {
  /** Its number in GeoNames. */
  cityId: number;
  name: string;
  country: string;
  population: number;
}

/** A smaller town keeps only its names in the Latin script and in that of its country. */
const LEAST_FOR_EVERY_SCRIPT = 250_000;
/** Airport codes, and the letter-by-letter transliterations that GeoNames writes in lower case. */
const NOT_A_NAME = /^[A-Z]{3}$|^[a-z]|^$/;
/** Unicode's scripts for the writing systems that have no code of their own there. */
const SCRIPTS: Record<string, string[]> = {
  Hans: ['Hani'],
  Hant: ['Hani'],
  Jpan: ['Hani', 'Hira', 'Kana'],
  Kore: ['Hang', 'Hani'],
};

/** A gettext catalogue: its header gives the count, then two tables of a length and an offset for each text. */
function readCatalogue(path: string): Map<string, string> {
  const bytes = readFileSync(path);
  const textAt = (table: number, i: number): string => {
    const row = bytes.readUInt32LE(table) + 8 * i;
    const start = bytes.readUInt32LE(row + 4);
    return bytes.toString('utf8', start, start + bytes.readUInt32LE(row));
  };
  return new Map(Array.from({ length: bytes.readUInt32LE(8) }, (_, i) => [textAt(12, i), textAt(16, i)]));
}

/** A town's usual name in each of `languages`, from libgeonames. */
function usualNames(root: string): (town: Town, languages: string[]) => string[] {
  const pathOf = (language: string): string => join(root, 'usr/share/locale', language, 'LC_MESSAGES/geonames.mo');
  const catalogues = new Map<string, Map<string, string>>(LANGUAGES.map((each) => [each, readCatalogue(pathOf(each))]));
  return ({ cityId }, languages) =>
    languages.flatMap((language) => {
      if (!catalogues.has(language) && existsSync(pathOf(language))) {
        catalogues.set(language, readCatalogue(pathOf(language)));
      }
      return catalogues.get(language)?.get(String(cityId)) ?? [];
    });
}

/** All the names of each town, former ones too, with nothing to tell their languages. */
function alternateNames(root: string): Map<number, string[]> {
  const lines = readFileSync(join(root, 'usr/share/libtimezonemap/ui/cities15000.txt'), 'utf8').trim().split('\n');
  return new Map(
    lines.map((line) => {
      const [id, name, , others] = line.split('\t');
      return [Number(id), [name, ...others.split(',')].filter((each) => !NOT_A_NAME.test(each))];
    }),
  );
}

function writtenIn(script: string): RegExp {
  const letters = ['Latn', ...(SCRIPTS[script] ?? [script])].map((each) => `\\p{scx=${each}}`).join('');
  return new RegExp(`^[${letters}\\p{Lm}\\P{L}]+$`, 'u');
}

/** The counterpart of `otherPlaceNames`. A name that the search would find by an earlier one is left out. */
export function otherNameTable(root: string, towns: Town[]): Buffer {
  const [usual, alternates] = [usualNames(root), alternateNames(root)];
  const rows = towns.map((town) => {
    const { language, script = 'Latn' } = new Intl.Locale('und', { region: town.country }).maximize();
    const local = writtenIn(script);
    const others = (alternates.get(town.cityId) ?? []).filter(
      (name) => town.population >= LEAST_FOR_EVERY_SCRIPT || local.test(name),
    );
    const known = new Set(['', ...spellingsOf(town.name)]);
    const isNew = (name: string): boolean => {
      if (known.has(folded(name))) return false;
      for (const spelling of spellingsOf(name)) known.add(spelling);
      return true;
    };
    const kept = usual(town, [language, ...LANGUAGES]).filter(isNew);
    return [kept.length || '', ...kept, ...others.filter(isNew)];
  });
  return Buffer.from(rows.map((row) => row.join('\t')).join('\n'));
}
