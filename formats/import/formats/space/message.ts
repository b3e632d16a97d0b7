/** From the keywords of Orbit Mean-Elements Messages (CCSDS 502.0), in any of their encodings, to satellites. */
import { InputError } from '../../../../common/errors.ts';
import { type Note, note } from '../../../../messages/notes.ts';
import { fieldPath, say, type Words } from '../../../../messages/values.ts';
import { omm } from '../../../../study/schema/satellite.ts';
import { isoEpoch, theoryFault } from '../../../../study/space/omm.ts';
import { type ElementSet, setOfMessage } from '../../../../study/space/sets.ts';
import { isBlank, parseDecimal } from '../../../../study/text/numbers.ts';
import { quote } from '../../../../study/text/spelling.ts';
import type { Place } from '../../place.ts';
import { CellError, checked, type Reading } from '../../reading.ts';
import { addSatellites } from '../../satellites.ts';

export interface Keyword {
  text: string;
  unit?: string;
  /** Where it has a line of its own. */
  line?: number;
}

export interface Message {
  place: Place;
  keywords: Map<string, Keyword>;
  fault?: Words;
}

/** The figures that SGP4 takes, each in the one unit that the standard allows. */
export const FIGURES = new Map(
  Object.entries({
    MEAN_MOTION: 'rev/day',
    ECCENTRICITY: '',
    INCLINATION: 'deg',
    RA_OF_ASC_NODE: 'deg',
    ARG_OF_PERICENTER: 'deg',
    MEAN_ANOMALY: 'deg',
    BSTAR: '1/ER',
  }),
);

const NO_DRAG = (count: number): Note => note('caution', 'elements.no-drag', { count });

/** `Mean motion` is `MEAN_MOTION`. */
export function keywordOf(name: string): string {
  return name
    .replace(/^[#%\s]+/, '')
    .trim()
    .toUpperCase()
    .replace(/[\s-]+/g, '_');
}

/** Whether some names are those of mean elements, even if one that is needed is not among them. */
export function namesElements(names: string[]): boolean {
  return names.filter((name) => FIGURES.has(keywordOf(name))).length >= 4;
}

export function readMessages(messages: Iterable<Message>, reading: Reading): void {
  const sets: ElementSet[] = [];
  for (const message of messages) {
    try {
      const set = setOf(message);
      sets.push(set);
      if ('omm' in set.elements && set.elements.omm.BSTAR === undefined) reading.tally(NO_DRAG);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const { column } = error as Partial<CellError>;
      const key = typeof column === 'object' && 'path' in column ? String(column.path[0]) : '';
      reading.badRow(message.keywords.get(key)?.line ?? message.place, error.words, column);
    }
  }
  addSatellites(sets, reading);
}

function setOf({ keywords, fault }: Message): ElementSet {
  if (fault) throw new InputError(fault);
  const given = Object.fromEntries([...keywords].flatMap(([key, { text }]) => (isBlank(text) ? [] : [[key, text]])));
  const refusal = (key: string, cause: Words): CellError => new CellError(fieldPath([key]), cause);
  const misfit = theoryFault(given);
  if (misfit) throw new CellError(fieldPath(misfit.path), misfit.cause);
  const missing = ['EPOCH', ...FIGURES.keys()].find((key) => given[key] === undefined && key !== 'BSTAR');
  if (missing) throw refusal(missing, say('elements.missing'));

  // A spreadsheet that saves the file may drop the seconds, and with them hundreds of kilometres.
  const EPOCH = /:\d\d:\d\d/.test(given.EPOCH) ? isoEpoch(given.EPOCH) : undefined;
  if (!EPOCH) throw refusal('EPOCH', say('elements.bad-epoch', { text: quote(given.EPOCH) }));
  const figures = [...FIGURES].flatMap(([key, wanted]) => {
    if (given[key] === undefined) return [];
    const [value, unit] = [parseDecimal(given[key]), keywords.get(key)?.unit];
    if (Number.isNaN(value)) throw refusal(key, say('import.not-a-number', { text: quote(given[key]) }));
    if (wanted && unit && unit.toLowerCase() !== wanted.toLowerCase())
      throw refusal(key, say('elements.other-unit', { found: quote(unit), wanted: quote(wanted) }));
    return [[key, value]];
  });
  const names = ['OBJECT_NAME', 'OBJECT_ID', 'NORAD_CAT_ID'].flatMap((key) => (given[key] ? [[key, given[key]]] : []));
  return setOfMessage(checked(omm, Object.fromEntries([...names, ['EPOCH', EPOCH], ...figures])));
}
