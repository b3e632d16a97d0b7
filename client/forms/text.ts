/** Between the values of the study and the text in an input. The text is rounded, so only what was edited is read back. */
import { InputError } from '../../common/errors.ts';
import type { LatLon } from '../../common/geo.ts';
import { say } from '../../messages/values.ts';
import { parseAngle, parseCoordinates } from '../../study/text/coordinates.ts';
import { isIsoTime, isoTime, parseTime } from '../../study/text/times.ts';
import { numberSeparator, shownUnit } from '../units.ts';
import { t } from '../words.ts';
import { type Figure, type Measure, numberText, partsOf, readFigure } from './figures.ts';
import type { FieldSpec } from './spec.ts';

type Format = Measure & Pick<FieldSpec, 'input' | 'fallback'>;

const LINE_BREAK = /\r\n?|\n/;

export function toText(value: unknown, spec: Format): string {
  if (typeof value === 'number') return numberText(value, spec);
  if (spec.input === 'place' && value) return toText([(value as LatLon).lat, (value as LatLon).lon], {});
  if (!Array.isArray(value)) return String(value ?? '');
  return value.map((part) => toText(part, spec)).join(spec.input === 'lines' ? '\n' : numberSeparator());
}

/** O is east in some languages, so it is read as west only where the page itself writes it so. */
export function withEnglishWest(coordinates: string): string {
  return coordinates.replace(new RegExp(`(?<!\\p{L})${t('page.west')}(?!\\p{L})`, 'giu'), 'W');
}

/** Whether a figure is what the input showed for a value, however it is spelt. One with a unit means just what it says. */
function shows({ value, named }: Figure, held: unknown, spec: Format): held is number {
  return !named && typeof held === 'number' && readFigure(numberText(held, spec), spec).value === value;
}

function readNumbers(text: string, spec: Format, held: readonly number[]): number[] {
  const figures = partsOf(text, spec).map((part) => readFigure(part, spec));
  const inPlace = figures.map((figure, i) => (shows(figure, held[i], spec) ? held[i] : undefined));
  const loose = held.filter((_, i) => inPlace[i] === undefined);
  const kept = figures.map((figure, i) => {
    const from = inPlace[i] === undefined ? loose.findIndex((value) => shows(figure, value, spec)) : -1;
    return from < 0 ? inPlace[i] : loose.splice(from, 1)[0];
  });

  // In "1000, 2000 ft" the unit may be meant for both.
  const others = figures.slice(0, -1);
  const last = figures.at(-1)?.named?.label ?? 'FL';
  const shown = shownUnit(spec.unit).label;
  const mayReachBack = last !== 'FL' && last !== shown && others.every(({ named }) => !named);
  if (mayReachBack && others.some((_, i) => kept[i] === undefined))
    throw new InputError(say('input.unit-of-each', { text, last, shown }));
  return figures.map(({ value }, i) => kept[i] ?? value);
}

/** An item that is still there keeps its own spaces and line breaks. */
function readLines(text: string, held: readonly string[]): string[] {
  const lines = text.split(LINE_BREAK);
  const loose = held.map((item) => ({ item, own: item.split(LINE_BREAK) }));
  const items: string[] = [];
  for (let i = 0; i < lines.length; i++) {
    const from = loose.findIndex(({ own }) => own.every((line, k) => line === lines[i + k]));
    if (from >= 0) {
      const [{ item, own }] = loose.splice(from, 1);
      items.push(item);
      i += own.length - 1;
    } else if (lines[i].trim() !== '') items.push(lines[i].trim());
  }
  return items;
}

/** `held` is the value that the input showed. An empty input is `undefined`. It throws what the user should be told. */
export function fromText(typed: string, spec: Format, held?: unknown): unknown {
  const text = typed.trim();
  if (text === '') return undefined;
  switch (spec.input) {
    case 'text':
      return text;
    case 'time': {
      const timeMs = parseTime(text);
      if (Number.isNaN(timeMs)) throw new InputError(say('input.not-a-time'));
      return isIsoTime(text) ? text : isoTime(timeMs);
    }
    case 'lines':
      return readLines(typed, Array.isArray(held) ? held : []);
    case 'lat':
    case 'lon': {
      const value = parseAngle(withEnglishWest(text), spec.input);
      return shows({ value }, held, spec) ? held : value;
    }
    case 'place': {
      const place = parseCoordinates(withEnglishWest(text));
      if (!place) throw new InputError(say('input.not-a-place', { example: toText([49.6, 6.13], {}) }));
      return { lat: place.lat, lon: place.lon };
    }
    case 'numbers':
      // A default list is edited by typing it out.
      return readNumbers(text, spec, [held, spec.fallback].find(Array.isArray) ?? []);
    default: {
      const figure = readFigure(text, spec);
      return shows(figure, held, spec) ? held : figure.value;
    }
  }
}
