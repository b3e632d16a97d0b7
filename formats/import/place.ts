import { joined, type Phrase, say, type Value } from '../../messages/values.ts';

/** Where in a file something is. Every row has one, so it becomes words only when the row is at fault. */
export type Place = number | Numbered | Phrase;

/** A bare number is a line of a text file. */
interface Numbered {
  item: 'line' | 'row' | 'entry' | 'feature' | 'item' | 'record' | 'fix';
  number: number;
  /** A file of an archive, or the feature of a fix. */
  within?: Place | string;
}

export function placeWords(place: Place | string): Value {
  if (typeof place === 'number') return say('import.at-line', { number: place });
  if (typeof place === 'string' || 'code' in place) return place;
  const words = say(`import.at-${place.item}`, { number: place.number });
  return place.within === undefined ? words : joined([placeWords(place.within), words], ', ');
}

/** The line of a text file, or the row of a sheet. */
export function lineOf(place: Place): number | undefined {
  if (typeof place === 'number') return place;
  return 'item' in place && (place.item === 'line' || place.item === 'row') ? place.number : undefined;
}
