import { InputError, wordsOf } from '../../common/errors.ts';
import type { LatLon } from '../../common/geo.ts';
import { about, type Phrase, say } from '../../messages/values.ts';
import { parseCoordinates } from '../../study/text/coordinates.ts';
import { quote } from '../../study/text/spelling.ts';
import { wording } from './audience.ts';
import { readLines } from './input.ts';

/** The places among the arguments, or else those on standard input. */
export async function readPoints(words: string[]): Promise<LatLon[]> {
  if (words.length > 0) return parsePoints(words);
  const lines = await readLines('-', say('cli.give-places'));
  return lines.map(({ text, where }) => parsePoint(text, where));
}

export function parsePoints(words: string[]): LatLon[] {
  // The shell makes two words of "49.6, 19.9".
  const joined = words
    .map((word) => word.trim())
    .join('\n')
    .replace(/\n?,\n?/g, ',');
  const texts = words.length === 0 ? [] : joined.split('\n');
  // To a reader whose decimal mark is a comma, 49,5 20,2 is one place and not two.
  const pair = texts.findIndex((text, i) => [text, texts[i + 1] ?? ''].every((one) => /^[-+]?\d+,\d+$/.test(one)));
  if (pair >= 0 && wording().decimalMark === ',') {
    const [first, second] = texts.slice(pair);
    const one = [first, second].map((text) => text.replace(',', '.')).join();
    const two = [first, second].map((text) => text.replace(',', '.0,')).join(' ');
    throw new InputError(say('cli.one-place-or-two', { text: `${first} ${second}`, one, two }));
  }
  return texts.map((text, i) => parsePoint(text, say('cli.point', { number: i + 1 })));
}

function parsePoint(text: string, where: Phrase): LatLon {
  try {
    const place = parseCoordinates(text);
    if (place) return place;
    throw new InputError(say('cli.not-a-place', { text: quote(text) }));
  } catch (error) {
    throw new InputError(about(where, wordsOf(error)));
  }
}

/** As it was understood, in a form that can be typed again. */
export function placeText({ lat, lon }: LatLon): string {
  return wording().decimalMark === ',' ? `${wording().number(lat)}; ${wording().number(lon)}` : `${lat},${lon}`;
}
