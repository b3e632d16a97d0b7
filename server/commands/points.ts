import { InputError, wordsOf } from '../../common/errors.ts';
import type { LatLon } from '../../common/geo.ts';
import { about, type Phrase, say } from '../../messages/values.ts';
import { parseCoordinates } from '../../study/text/coordinates.ts';
import { quote } from '../../study/text/spelling.ts';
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
  return words.length === 0
    ? []
    : joined.split('\n').map((text, i) => parsePoint(text, say('cli.point', { number: i + 1 })));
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
