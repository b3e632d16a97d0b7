/** What a message is made of. All of it is plain data, which crosses threads and the network as it is. */
import type { Code, Placeholders } from './codes.ts';

/** A message of the catalogue, with the values of its placeholders. */
export interface Phrase {
  code: Code;
  values: Record<string, Value>;
}

/** A figure in the study's own units, or with `to` a range. The unit `altitude` is metres above sea level. */
export interface Quantity {
  value: number;
  to?: number;
  unit: string;
  /** Without them it is shown as it is, so round it first. */
  decimals?: number;
}

/** An entry of the study. Without `list` it is a station, an area or a track, which share their ids. */
export interface Entry {
  entry: string;
  list?: 'analyses' | 'types' | 'patterns';
  /** For a reader who does not have the study. */
  name?: string;
}

/** By its ISO 3166 alpha-3 code. `name` is the English one, or that of a territory which has no such code. */
export interface Country {
  country: string;
  name?: string;
}

/** An option of an import: a flag on the command line, and a field on the page. */
export interface ImportOption {
  option: string;
}

/** A place in a study: `stations[0].lat` in a file, and a name and a label on the page. */
export interface FieldPath {
  path: (string | number)[];
}

export type Reference = Entry | Country | ImportOption | FieldPath;

export interface Place {
  lat: number;
  lon: number;
  decimals?: number;
}

/** ISO 8601, shown in UTC. */
export interface Moment {
  time: string;
}

/** Items with `and` or `or` before the last, or with one separator between all. Empty items are left out. */
export interface List {
  items: Value[];
  join: string;
  /** Past this many, the rest are only counted. */
  most?: number;
}

/** Anything that depends on the reader's language, units or study. */
export type Words = Phrase | Quantity | Reference | Place | Moment | List;

/** A string is the user's own text, a symbol or the key of a `select`. It is never translated. */
export type Value = Words | string | number;

/** The values that a message needs: none, or one for each placeholder. */
export type ValuesOf<Key extends Code> = [Placeholders<Key>] extends [never]
  ? []
  : [values: Record<Placeholders<Key>, Value>];

export function say<Key extends Code>(code: Key, ...[values]: ValuesOf<Key>): Phrase {
  return { code, values: values ?? {} };
}

/** Any value where a phrase is needed, such as a name that serves as a label. */
export function plain(text: Value): Phrase {
  return say('plain', { text });
}

export function quantity(value: number, unit: string, decimals?: number): Quantity {
  return { value, unit, ...(decimals !== undefined && { decimals }) };
}

export function range(value: number, to: number, unit: string): Quantity {
  return { value, to, unit };
}

function inUnit(unit: string): (value: number, decimals?: number) => Quantity {
  return (value, decimals) => quantity(value, unit, decimals);
}

export const km = inUnit('km');
export const km2 = inUnit('km²');
/** A height or a short length: feet for those who use them, and never a flight level. */
export const metres = inUnit('m');
/** An aircraft's, which may be shown as a flight level. */
export const altitude = inUnit('altitude');
export const db = inUnit('dB');
export const dbm = inUnit('dBm');
export const ghz = inUnit('GHz');
export const degrees = inUnit('°');
export const percent = inUnit('%');

export function entry(id: string, name?: string): Entry {
  return { entry: id, ...(name && { name }) };
}

export function analysisEntry(id: string): Entry {
  return { entry: id, list: 'analyses' };
}

export function typeEntry(id: string): Entry {
  return { entry: id, list: 'types' };
}

export function country(code: string, name?: string): Country {
  return { country: code, ...(name && { name }) };
}

export function option(name: string): ImportOption {
  return { option: name };
}

export function fieldPath(path: (string | number)[]): FieldPath {
  return { path };
}

export function place({ lat, lon }: { lat: number; lon: number }, decimals?: number): Place {
  return { lat, lon, ...(decimals !== undefined && { decimals }) };
}

export function moment(time: string): Moment {
  return { time };
}

export function joined(items: readonly Value[], separator: string): List {
  return { items: [...items], join: separator };
}

/** "A, B and C", or with more than `most` "A, B and 7 more". */
export function allOf(items: readonly Value[], most?: number): List {
  return { ...joined(items, 'and'), ...(most !== undefined && { most }) };
}

export function oneOf(items: readonly Value[]): List {
  return joined(items, 'or');
}

export function sentences(...items: Value[]): List {
  return joined(items, ' ');
}

/** "Subject: text", with the language's own spacing round the colon. */
export function about(subject: Value, text: Value): Phrase {
  return say('about', { subject, text });
}
