import { InputError } from '../../common/errors.ts';
import { about, joined, option, say, sentences, type Value } from '../../messages/values.ts';
import { quote, suggestion } from '../../study/text/spelling.ts';

interface Option {
  /** The values allowed. Without them it takes free text, such as `example`. */
  values?: readonly string[];
  example?: string;
}

/** All that a file can leave in doubt. Each is a field in the page's preview and a flag of `rlos import`. */
export const IMPORT_OPTIONS = {
  as: { values: ['track', 'stations', 'area', 'border', 'pattern'] },
  type: { example: 'fixed-link' },
  part: { example: 'Sheet1' },
  altitudeUnit: { values: ['m', 'ft', 'km', 'fl'] },
  above: { values: ['sea', 'ground', 'flight-level', 'take-off', 'ellipsoid'] },
  altitudeM: { example: '3000' },
  homeM: { example: '250' },
  frequencyUnit: { values: ['GHz', 'MHz', 'kHz', 'Hz'] },
  bandwidthUnit: { values: ['MHz', 'kHz', 'GHz', 'Hz'] },
  powerUnit: { values: ['dBm', 'dBW', 'W', 'mW', 'kW'] },
  gainUnit: { values: ['dBi', 'dBd'] },
  band: { example: '21.2-23.6' },
  decimal: { values: ['point', 'comma'] },
  dateOrder: { values: ['dmy', 'mdy', 'ymd'] },
  timeUnit: { values: ['s', 'ms', 'us', 'ns', 'days', 'hhmmss'] },
  encoding: { example: 'windows-1250' },
  crs: { example: 'EPSG:2180' },
  closedLines: { values: ['lines', 'polygons'] },
  levels: { values: ['db', 'attenuation', 'field', 'power'] },
  gainDbi: { example: '38' },
  only: { example: 'iridium' },
  without: { example: '24794,24969' },
  constellation: { example: 'iridium' },
} as const satisfies Record<string, Option>;

export type OptionName = keyof typeof IMPORT_OPTIONS;

export type OptionValue<Name extends OptionName> = (typeof IMPORT_OPTIONS)[Name] extends {
  values: readonly (infer V)[];
}
  ? V
  : string;

export type ImportOptions = { [Name in OptionName]?: OptionValue<Name> } & {
  /**
   * The column of a field: its heading, or its number from 1. Degrees, minutes, seconds and letter in several columns
   * are `4-7` or `4,5,6,7`. `none` leaves a field out.
   */
  columns?: Record<string, string>;
};

/** The options whose values are words. The others take symbols, or the user's own text. */
const WORDED = [
  'as',
  'part',
  'altitudeUnit',
  'above',
  'decimal',
  'dateOrder',
  'timeUnit',
  'closedLines',
  'levels',
] as const;

/** A value as a message selects on it: a key cannot hold a hyphen. */
export function selectKey(value: string): string {
  return value === 'flight-level' ? 'pressure' : value === 'take-off' ? 'takeoff' : value;
}

/** The values that an option may take, by default all, with what people are shown for each. */
export function allowedFor(name: OptionName, offered?: string[]): { values?: string[]; terms?: Record<string, Value> } {
  const known: Option = IMPORT_OPTIONS[name];
  const values = offered ?? known.values?.slice();
  const worded = WORDED.find((one) => one === name);
  if (!values || !worded) return { values };
  const termOf = (value: string): Value => say(`option-value.${worded}`, { value: selectKey(value) });
  return { values, terms: Object.fromEntries(values.map((value) => [value, termOf(value)])) };
}

/** Checks options that came from a user. Letter case is free, and empty ones are dropped. */
export function checkOptions(given: object): ImportOptions {
  const options: Record<string, unknown> = {};
  const known: Map<string, Option> = new Map(Object.entries(IMPORT_OPTIONS));
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined || value === null || value === '') continue;
    if (name === 'columns') {
      options.columns = Object.fromEntries(Object.entries(value).map(([field, column]) => [field, String(column)]));
      continue;
    }
    const { values } = known.get(name) ?? {};
    if (!known.has(name))
      throw new InputError(
        sentences(say('import.unknown-option', { name: quote(name) }), suggestion(name, known.keys())),
      );
    const text = String(value).trim();
    options[name] = values ? values.find((one) => one.toLowerCase() === text.toLowerCase()) : text;
    if (options[name] === undefined) {
      throw new InputError(
        about(option(name), say('fault.not-among', { value: quote(text), allowed: joined(values ?? [], ', ') })),
      );
    }
  }
  return options as ImportOptions;
}
