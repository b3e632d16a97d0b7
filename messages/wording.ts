import { IntlMessageFormat } from 'intl-messageformat';
import { iso31661Alpha3ToAlpha2 } from 'iso-3166/1-a3-to-1-a2.js';
import { wrap180 } from '../common/numbers.ts';
import type { Catalogue, Code } from './codes.ts';
import type { Language } from './languages.ts';
import { converted, METRIC, type ShownUnit, shownUnit, type Units } from './units.ts';
import {
  type Country,
  type List,
  type Phrase,
  type Place,
  type Quantity,
  type Reference,
  say,
  type Value,
} from './values.ts';

export interface Reader {
  language: Language;
  /** Such as `fr-CH`, for numbers and dates. */
  locale?: string;
  units?: Units;
  /** For a screen or for paper: thousands are grouped, and minus signs and spaces are typographic. */
  typeset?: boolean;
  /** Thousands are not grouped even so: a reader of another language would take the mark for a decimal one. */
  ungrouped?: boolean;
  /** What the reader calls a thing, where that is known: an entry's name, or a field's label. */
  names?(reference: Reference): Value | undefined;
}

const LOCALES: Record<Language, string> = { en: 'en-GB', es: 'es-ES', fr: 'fr-FR' };
const SIGNIFICANT_DIGITS = 12;

/** Formatters are slow to make, and every reader of a locale can share them. */
const formatters = new Map<string, unknown>();

function formatter<Format>(key: string, make: () => Format): Format {
  if (!formatters.has(key)) formatters.set(key, make());
  return formatters.get(key) as Format;
}

/** `stations[0].lat`. */
export function pathText(path: (string | number)[]): string {
  return path.map((step, i) => (typeof step === 'number' ? `[${step}]` : i > 0 ? `.${step}` : step)).join('');
}

/** `--altitude-unit` for `altitudeUnit`. */
export function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** Puts values into words for one reader. */
export class Wording {
  readonly reader: Reader;
  readonly language: Language;
  readonly locale: string;
  private readonly catalogue: Catalogue;

  constructor(catalogue: Catalogue, reader: Reader) {
    this.catalogue = catalogue;
    this.reader = reader;
    this.language = reader.language;
    this.locale = reader.locale ?? LOCALES[reader.language];
  }

  /** For another reader of the same language. */
  with(changes: Omit<Reader, 'language'>): Wording {
    return new Wording(this.catalogue, { ...this.reader, ...changes });
  }

  has(code: string): code is Code {
    return Object.hasOwn(this.catalogue, code);
  }

  /** JSON turns a figure that is not finite into null. */
  text(value: Value | null | undefined): string {
    if (value === null || value === undefined) return '';
    if (typeof value === 'string') return value;
    if (typeof value === 'number') return this.number(value);
    if ('code' in value) return this.phrase(value);
    if ('unit' in value) return this.quantity(value);
    if ('items' in value) return this.list(value);
    if ('lat' in value) return this.place(value);
    if ('time' in value) return this.moment(value.time);
    const name = this.reader.names?.(value);
    if (name !== undefined) return this.text(name);
    if ('entry' in value)
      return value.name ?? this.builtIn(value.list === 'types' && `type.${value.entry}`, value.entry);
    if ('country' in value) return this.country(value);
    return 'option' in value ? flagOf(value.option) : pathText(value.path);
  }

  get decimalMark(): ',' | '.' {
    return this.number(0.5).includes(',') ? ',' : '.';
  }

  unit(unit = ''): ShownUnit {
    const shown = shownUnit(unit, this.reader.units ?? METRIC);
    return unit === 'radii' ? { ...shown, label: this.catalogue['unit.radii'] } : shown;
  }

  number(value: number, decimals?: number): string {
    if (!Number.isFinite(value)) return value > 0 ? '∞' : value < 0 ? '−∞' : Number.isNaN(value) ? 'NaN' : '–';
    const rounded =
      Number(decimals === undefined ? value.toPrecision(SIGNIFICANT_DIGITS) : value.toFixed(decimals)) + 0;
    const { typeset = false, ungrouped = !typeset } = this.reader;
    // `Intl` takes a command some 20 ms to start.
    if (!typeset && this.language === 'en') return decimals === undefined ? String(rounded) : rounded.toFixed(decimals);
    const digits =
      decimals === undefined
        ? { maximumSignificantDigits: SIGNIFICANT_DIGITS }
        : { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
    const format = formatter(
      `number ${this.locale} ${ungrouped} ${decimals}`,
      () => new Intl.NumberFormat(this.locale, { ...digits, ...(ungrouped && { useGrouping: false }) }),
    );
    return typeset ? format.format(rounded).replace('-', '−') : format.format(rounded);
  }

  /** A figure in the reader's unit, without the unit. */
  figure(value: number, unit?: string, decimals?: number): string {
    const shown = this.unit(unit);
    if (shown.label === 'FL') return this.number(value / shown.size, 0).padStart(3, '0');
    return this.number(converted(value, shown), shown.size === 1 ? decimals : undefined);
  }

  /** "Distance, NM": the heading of a column or of an axis. */
  heading(title: Value, unit?: string): string {
    return unit ? `${this.text(title)}, ${this.unit(unit).label}` : this.text(title);
  }

  private quantity({ value, to, unit, decimals }: Quantity): string {
    const { label } = this.unit(unit);
    const figures = (to === undefined ? [value] : [value, to]).map((one) => this.figure(one, unit, decimals)).join('–');
    if (label === 'FL') return label + figures;
    return label === '' || label === '°'
      ? figures + label
      : `${figures}${this.reader.typeset ? '\u00a0' : ' '}${label}`;
  }

  private phrase({ code, values }: Phrase): string {
    const message = this.catalogue[code] ?? code;
    if (!message.includes('{')) return message;
    const format = formatter(
      `message ${this.locale} ${code}`,
      () => new IntlMessageFormat(message, this.locale, undefined, { ignoreTag: true }),
    );
    // A boxed number still picks its plural, and comes back whole where it is to be shown.
    const given = Object.entries(values).map(([name, value]) => [
      name,
      typeof value === 'number' ? Object(value) : this.text(value),
    ]);
    return format
      .formatToParts<number>(Object.fromEntries(given))
      .map((part) => (typeof part.value === 'string' ? part.value : this.number(Number(part.value))))
      .join('');
  }

  private builtIn(code: string | false, otherwise: string): string {
    return code && this.has(code) ? this.catalogue[code] : otherwise;
  }

  private list({ items, join, most = Infinity }: List): string {
    const count = items.length - most;
    const shown = count > 0 ? [...items.slice(0, most), say('list.more', { count })] : items;
    const texts = shown.map((item) => this.text(item)).filter((text) => text !== '');
    const semicolon = this.catalogue['list.semicolon'];
    if (texts.length < 2 || (join !== 'and' && join !== 'or')) return texts.join(join.replace(';', semicolon));
    const type = join === 'and' ? 'conjunction' : 'disjunction';
    const format = formatter(`list ${this.locale} ${type}`, () => new Intl.ListFormat(this.locale, { type }));
    // Names such as "Link, north" would run together.
    const comma = texts.some((text) => text.includes(', ')) ? semicolon : ',';
    return format
      .formatToParts(texts)
      .map(({ type, value }) => (type === 'literal' ? value.replace(',', comma) : value))
      .join('');
  }

  private place({ lat, lon, decimals = 5 }: Place): string {
    const items = [lat, wrap180(lon)].map((angleDeg) => this.number(angleDeg, decimals));
    return this.list({ items, join: this.decimalMark === ',' ? '; ' : ', ' });
  }

  private moment(time: string): string {
    if (Number.isNaN(Date.parse(time))) return time;
    const timeStyle = time.includes('T') ? 'medium' : undefined;
    const format = formatter(
      `time ${this.locale} ${timeStyle}`,
      () => new Intl.DateTimeFormat(this.locale, { dateStyle: 'medium', timeStyle, timeZone: 'UTC', hourCycle: 'h23' }),
    );
    return format.format(new Date(time)) + (timeStyle ? ' UTC' : '');
  }

  private country({ country, name }: Country): string {
    if (this.language === 'en' && name !== undefined) return name;
    if (!Object.hasOwn(iso31661Alpha3ToAlpha2, country)) return this.builtIn(`territory.${country}`, name ?? country);
    const names = formatter(`country ${this.locale}`, () => new Intl.DisplayNames(this.locale, { type: 'region' }));
    return names.of(iso31661Alpha3ToAlpha2[country]) ?? country;
  }
}
