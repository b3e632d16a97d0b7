/** Numbers as people type them: alone or in a list, with or without a unit. */
import { InputError } from '../../common/errors.ts';
import { round } from '../../common/numbers.ts';
import { shownUnit as inUnits, METRIC, type ShownUnit } from '../../messages/units.ts';
import { oneOf, say } from '../../messages/values.ts';
import { needsMark, parseNumber } from '../../study/text/numbers.ts';
import { decimalMark, numberSeparator, shownUnit } from '../units.ts';
import type { FieldSpec } from './spec.ts';

export type Measure = Pick<FieldSpec, 'unit' | 'takesLevels'>;

export interface Figure {
  /** In the study's unit. */
  value: number;
  /** The unit that was typed with it. */
  named?: ShownUnit;
}

const FLIGHT_LEVEL = inUnits('altitude', { ...METRIC, heights: 'FL' });

/** Never grouped, so that it is read back as it is. A converted figure is rounded, unless it is a short one. */
export function numberText(value: number, { unit }: Measure): string {
  const { size, label } = shownUnit(unit);
  const shown = Number((value / size).toPrecision(10));
  const isShort = label !== 'FL' && shown === round(shown, 2);
  return String(size === 1 || isShort ? shown : round(shown, 1)).replace('.', decimalMark());
}

/** Those that a field takes, whichever the page shows. */
function unitsOf({ unit, takesLevels }: Measure): ShownUnit[] {
  if (unit === undefined) return [];
  const [metric, other] = [inUnits(unit, METRIC), inUnits(unit, { heights: 'ft', distances: 'NM' })];
  if (metric.label !== 'm') return metric.label === other.label ? [metric] : [metric, other];
  return [metric, other, { label: 'km', size: 1000 }, ...(unit === 'altitude' || takesLevels ? [FLIGHT_LEVEL] : [])];
}

function unitNamed(word: string, text: string, measure: Measure): ShownUnit {
  const units = unitsOf(measure);
  const found = units.find(({ label }) => label.toLowerCase() === word.toLowerCase());
  if (found) return found;
  if (units.length === 0) throw notANumber(text);
  if (measure.unit === 'm' && /^FL$/i.test(word)) throw new InputError(say('input.no-flight-level', { text }));
  throw new InputError(say('input.other-unit', { text, units: oneOf(units.map(({ label }) => label)) }));
}

function notANumber(text: string): InputError {
  return new InputError(say('input.not-a-number', { text, example: 2.5 }));
}

function unclearList(text: string, example: number[]): InputError {
  const list = example.map((value) => numberText(value, {})).join(numberSeparator());
  return new InputError(say('input.unclear-list', { text, example: list }));
}

/** Either mark is taken for a decimal one, except where the other locale's could also be this one's thousands. */
export function readFigure(text: string, measure: Measure): Figure {
  const [, prefix, digits = text, suffix] = /^(FL)?\s*(.*?\d[.,]?)\s*([\p{L}°%][\p{L}/²]*)?$/iu.exec(text) ?? [];
  if (prefix && suffix) throw notANumber(text);
  const word = prefix ?? suffix;
  const named = word === undefined ? undefined : unitNamed(word, text, measure);
  const { label, size } = named ?? shownUnit(measure.unit);
  const mark = decimalMark();
  if (needsMark(digits) && !digits.includes(mark)) {
    const [whole, fraction] = ['', mark].map((put) => digits.replace(/[.,]/, put));
    throw new InputError(say('input.two-readings', { text, whole, fraction: fraction.replace(/[.,]?0+$/, '') }));
  }
  // No flight level has two decimals: 50,100 is two of them.
  if (label === 'FL' && /,\d\d/.test(digits)) throw unclearList(text, [50, 100]);
  const value = parseNumber(digits, mark === ',' ? 'comma' : 'point');
  if (Number.isNaN(value)) throw notANumber(text);
  return { value: size === 1 ? value : Number((value * size).toPrecision(12)), named };
}

/** Two numbers, or one with a space between its thousands. */
const SPACED = /(^|[^\d.,])\d{1,3}\s\d{3}(?!\d)/;
/** Only a flight level begins with a zero, so 6 096 is one number. */
const SURELY_ONE = /^-?\d{1,3}\s0\d\d\p{L}*$/u;
/** Where commas part the values: 1,500 and 12,5. */
const ONE_OR_TWO = /(^|[^\d])\d{1,3},\d{3}(?!\d)|(^|\s)[^\s,]+,\d\d?(,?\s|$)/;

/** Takes out the spaces that part nothing: those between a number and its unit, and no-break ones between thousands. */
function closedUp(list: string): string {
  return list
    .replace(/(?<![\d.,])\d{1,3}([\u00a0\u2009\u202f]\d{3})+(?!\d)/g, (number) => number.replace(/\s/g, ''))
    .replace(/FL\s+(?=\d)/gi, 'FL')
    .replace(/(?<=\d)\s+(?!FL\d)(?=[\p{L}°%])/giu, '');
}

/** The text of each number in a list. */
export function partsOf(list: string, { unit }: Measure): string[] {
  // A semicolon, or a comma beside a space or a unit, is never inside a number.
  const parts = closedUp(list)
    .split(/;|,\s|,$|,(?=FL)|(?<=\p{L}),/iu)
    .map((part) => part.trim());
  const commasPart = decimalMark() === '.' && !list.includes(';');
  const inLevels = shownUnit(unit).label === 'FL';
  return parts.filter(Boolean).flatMap((text) => {
    if (SURELY_ONE.test(text) && (!inLevels || /\p{L}/u.test(text))) return text;
    if (SPACED.test(text) && parts.length > 1 && !/^FL/i.test(text)) return text;
    if (SPACED.test(text) || (commasPart && ONE_OR_TWO.test(text))) throw unclearList(text, [12.5, 3000]);
    return text.split(commasPart ? /[,\s]+/ : /\s+/).filter(Boolean);
  });
}
