/** Between the values of the study and the text in an input. */
import { round } from '../../common/numbers.ts';
import { parseAngle } from '../../study/text/coordinates.ts';
import { parseNumber } from '../../study/text/numbers.ts';
import { shownUnit } from '../units.ts';
import type { FieldSpec } from './spec.ts';

function numberText(value: number, spec: FieldSpec): string {
  const { size } = shownUnit(spec.unit);
  return String(size === 1 ? Number(value.toPrecision(10)) : round(value / size, 1));
}

export function toText(value: unknown, spec: FieldSpec): string {
  if (typeof value === 'number') return numberText(value, spec);
  if (Array.isArray(value)) return value.map((part) => toText(part, spec)).join(spec.input === 'lines' ? '\n' : ', ');
  return String(value ?? '');
}

function readNumber(text: string, spec: FieldSpec): number {
  const value = parseNumber(text);
  if (Number.isNaN(value)) throw new Error(`“${text}” is not a plain number, such as 1200 or 2.5.`);
  return Number((value * shownUnit(spec.unit).size).toPrecision(12));
}

/** An empty input is `undefined`. It throws what the user should be told. */
export function fromText(typed: string, spec: FieldSpec): unknown {
  const text = typed.trim();
  if (text === '') return undefined;
  switch (spec.input) {
    case 'text':
      return text;
    case 'lines':
      return text.split(/\s*\n\s*/);
    case 'lat':
    case 'lon':
      return parseAngle(text, spec.input);
    case 'numbers':
      if (/(^|[^\d])\d{1,3},\d{3}(?!\d)/.test(text))
        throw new Error('Commas part the values: write 3000, not 3,000, and put a space after each comma.');
      return text
        .split(/[,;\s]+/)
        .filter(Boolean)
        .map((part) => readNumber(part, spec));
    default:
      return readNumber(text, spec);
  }
}
