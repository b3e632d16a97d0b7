/** How typed text is matched with names, on the server and on the page alike. */

/** Letters that Unicode does not split into a base and an accent, and the sigma that ends a word. */
const PLAIN: Record<string, string> = {
  ł: 'l',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  ı: 'i',
  ħ: 'h',
  ŧ: 't',
  ŋ: 'n',
  ə: 'a',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ς: 'σ',
};
const UNSPLIT = new RegExp(`[${Object.keys(PLAIN).join('')}]`, 'g');
/** Unicode counts the modifier letters that stand for apostrophes, as in Hawaiʻi, as letters. */
const NOT_A_LETTER = /[^\p{L}\p{N}]|[\u02b9-\u02bf]/gu;
const BEYOND_ASCII = /[^ -~]/;

/** Only the letters and digits of a text, in lower case and without accents. */
export function folded(text: string): string {
  if (!BEYOND_ASCII.test(text)) return text.toLowerCase().replace(/[^a-z0-9]/g, '');
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(NOT_A_LETTER, '')
    .replace(UNSPLIT, (letter) => PLAIN[letter]);
}

/** How a letter is written out where the keyboard lacks it. */
const WRITTEN_OUT: Record<string, string> = { ä: 'ae', ö: 'oe', ü: 'ue', ø: 'oe', å: 'aa', đ: 'dj', ə: 'e' };
const WRITABLE = new RegExp(`[${Object.keys(WRITTEN_OUT).join('')}]`, 'g');
const SAINT = /\bsa(?:in|nk)(te?)\b/g;

/** The folded forms of a name: as it stands, with "ü" as "ue" and the like, and with "Saint" as "St". */
export function spellingsOf(name: string): string[] {
  const lower = name.toLowerCase();
  const forms = [lower];
  if (BEYOND_ASCII.test(lower)) {
    const composed = lower.normalize();
    const written = composed.replace(WRITABLE, (letter) => WRITTEN_OUT[letter]);
    if (written !== composed) forms.push(written);
  }
  if (lower.search(SAINT) >= 0) forms.push(...forms.map((form) => form.replace(SAINT, 's$1')));
  return forms.map(folded);
}

/** How well a name matches, best first. */
export const RANK = { whole: 0, start: 1, within: 2, none: 3 };

/** The best match between the spellings of a name and those of the typed text. Empty text matches nothing. */
export function rankOf(spellings: readonly string[], typed: readonly string[]): number {
  let best = RANK.none;
  for (const wanted of typed) {
    if (wanted === '') continue;
    for (const spelling of spellings) {
      const at = spelling.indexOf(wanted);
      if (at >= 0) best = Math.min(best, at > 0 ? RANK.within : spelling === wanted ? RANK.whole : RANK.start);
    }
  }
  return best;
}
