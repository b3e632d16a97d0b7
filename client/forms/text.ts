/** Between the values of the study and the text in an input. */
import { InputError } from '../../common/errors.ts';
import { round } from '../../common/numbers.ts';
import { say } from '../../messages/values.ts';
import { parseAngle } from '../../study/text/coordinates.ts';
import { needsMark, parseNumber } from '../../study/text/numbers.ts';
import { decimalMark, numberSeparator, shownUnit } from '../units.ts';
import { t } from '../words.ts';
import type { FieldSpec } from './spec.ts';

type Format = Pick<FieldSpec, 'input' | 'unit'>;

/** Never grouped, so that it is read back as it is. */
function numberText(value: number, spec: Format): string {
  const { size } = shownUnit(spec.unit);
  return String(size === 1 ? Number(value.toPrecision(10)) : round(value / size, 1)).replace('.', decimalMark());
}

export function toText(value: unknown, spec: Format): string {
  if (typeof value === 'number') return numberText(value, spec);
  if (!Array.isArray(value)) return String(value ?? '');
  return value.map((part) => toText(part, spec)).join(spec.input === 'lines' ? '\n' : numberSeparator());
}

/** Either mark is taken for a decimal one, except where the other locale's could also be this one's thousands. */
function readNumber(typed: string, spec: Format): number {
  const inLevels = shownUnit(spec.unit).label === 'FL';
  const text = inLevels ? typed.replace(/^FL/i, '').trim() : typed;
  const mark = decimalMark();
  if (needsMark(text) && !text.includes(mark)) {
    const [whole, fraction] = ['', mark].map((put) => text.replace(/[.,]/, put));
    throw new InputError(say('input.two-readings', { text, whole, fraction: fraction.replace(/[.,]?0+$/, '') }));
  }
  // No flight level has two decimals: 50,100 is two of them.
  if (inLevels && /,\d\d/.test(text))
    throw new InputError(say('input.unclear-list', { text, example: toText([50, 100], {}) }));
  const value = parseNumber(text, mark === ',' ? 'comma' : 'point');
  if (Number.isNaN(value)) throw new InputError(say('input.not-a-number', { text, example: 2.5 }));
  return Number((value * shownUnit(spec.unit).size).toPrecision(12));
}

/** Two numbers, or one with a space between its thousands. */
const SPACED = /(^|[^\d.,])\d{1,3}\s\d{3}(?!\d)/;
/** Where commas part the values: 1,500 and 12,5. */
const ONE_OR_TWO = /(^|[^\d])\d{1,3},\d{3}(?!\d)|(^|\s)[^\s,]+,\d\d?(,?\s|$)/;

function partsOf(list: string): string[] {
  // A semicolon, or a comma with a space after it, is never inside a number.
  const parts = list.split(/;|,\s|,$/).map((part) => part.trim());
  const commasPart = decimalMark() === '.' && !list.includes(';');
  return parts.filter(Boolean).flatMap((text) => {
    if (SPACED.test(text) && parts.length > 1) return text;
    if (SPACED.test(text) || (commasPart && ONE_OR_TWO.test(text)))
      throw new InputError(say('input.unclear-list', { text, example: toText([12.5, 3000], {}) }));
    return text.split(commasPart ? /[,\s]+/ : /\s+/).filter(Boolean);
  });
}

/** O is east in some languages, so it is read as west only where the page itself writes it so. */
export function withEnglishWest(coordinates: string): string {
  return coordinates.replace(new RegExp(`(?<!\\p{L})${t('page.west')}(?!\\p{L})`, 'giu'), 'W');
}

/** An empty input is `undefined`. It throws what the user should be told. */
export function fromText(typed: string, spec: Format): unknown {
  const text = typed.trim();
  if (text === '') return undefined;
  switch (spec.input) {
    case 'text':
      return text;
    case 'lines':
      return text.split(/\s*\n\s*/);
    case 'lat':
    case 'lon':
      return parseAngle(withEnglishWest(text), spec.input);
    case 'numbers':
      return partsOf(text).map((part) => readNumber(part, spec));
    default:
      return readNumber(text, spec);
  }
}
