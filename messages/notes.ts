import { groupBy } from '../common/lists.ts';
import { maxOf } from '../common/numbers.ts';
import type { Code } from './codes.ts';
import {
  about,
  allOf,
  type Entry,
  type List,
  type Phrase,
  type Quantity,
  range,
  say,
  type Value,
  type ValuesOf,
} from './values.ts';

/** Gravest first: the result is not to be relied on; something should be looked at; something is worth knowing. */
export const SEVERITIES = ['unfit', 'caution', 'info'] as const;
export type Severity = (typeof SEVERITIES)[number];

/** An entry that a note concerns, or without one the study itself; and the field there that settles the note. */
export interface Concern extends Partial<Entry> {
  /** With dots between its parts, such as `against.heightM`. */
  field?: string;
}

export interface Note extends Phrase {
  severity: Severity;
  concerns?: Concern[];
  /** How many more entries it concerns than it lists. */
  unlisted?: number;
  /** The defaults that it warns of. It is dropped once the study lists them all as `confirmed`. */
  defaults?: string[];
}

const MOST_NAMED = 3;

export function note<Key extends Code>(severity: Severity, code: Key, ...[values]: ValuesOf<Key>): Note {
  return { code, severity, values: values ?? {} };
}

export function concerning(noted: Note, ...concerns: Concern[]): Note {
  return { ...noted, concerns: [...(noted.concerns ?? []), ...concerns] };
}

/** A station, an area or a track. */
export function onEntry(id: string, field?: string): Concern {
  return { entry: id, ...(field && { field }) };
}

/** Without an id, the analysis that is running: the engine puts it in. */
export function onAnalysis(field?: string, id?: string): Concern {
  return { list: 'analyses', ...(id !== undefined && { entry: id }), ...(field && { field }) };
}

export function onStudy(field: string): Concern {
  return { field };
}

/** The notes of one analysis, each tied to it unless it concerns something else. */
export function ofAnalysis(notes: readonly Note[], id: string): Note[] {
  return notes.map(({ concerns = [onAnalysis()], ...noted }) => ({
    ...noted,
    concerns: concerns.map((one) => (one.list === 'analyses' && one.entry === undefined ? { ...one, entry: id } : one)),
  }));
}

/** The values in which the notes of one study may differ and still be one: lists are united, and figures give a range. */
const POOLED: Partial<Record<Code, string[]>> = {
  'terrain.coarse': ['share', 'tiles'],
  'zone.ground-unexamined': ['reach'],
  'terminal.unconfirmed': ['defaults'],
  'trigger.unconfirmed': ['defaults'],
};

function distinct<Item>(items: Item[]): Item[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}

function pooled(values: Value[]): Value {
  const [first] = values;
  if (typeof first === 'object' && 'items' in first)
    return { ...first, items: distinct((values as List[]).flatMap(({ items }) => items)) };
  const figures = (values as Quantity[]).flatMap(({ value, to = value }) => [value, to]);
  const [low, high] = [Math.min(...figures), Math.max(...figures)];
  return low === high ? first : range(low, high, (first as Quantity).unit);
}

function united(alike: Note[]): Note {
  const one = { ...alike[0], values: { ...alike[0].values } };
  for (const name of POOLED[one.code] ?? []) one.values[name] = pooled(alike.map(({ values }) => values[name]));
  if (alike.some(({ concerns }) => concerns)) one.concerns = distinct(alike.flatMap(({ concerns = [] }) => concerns));
  if (one.defaults) one.defaults = distinct(alike.flatMap(({ defaults = [] }) => defaults));
  if (alike.some(({ unlisted }) => unlisted)) one.unlisted = maxOf(alike, ({ unlisted = 0 }) => unlisted);
  return one;
}

/** Each note once, with all that it concerns, and the gravest first. */
export function mergedNotes(notes: Iterable<Note>, confirmed: readonly string[] = []): Note[] {
  const open = [...notes].filter(({ defaults }) => !defaults?.every((name) => confirmed.includes(name)));
  const keyOf = ({ code, severity, values }: Note): string =>
    JSON.stringify([code, severity, Object.entries(values).filter(([name]) => !POOLED[code]?.includes(name))]);
  return Array.from(groupBy(open, keyOf).values(), united).sort(
    (a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity),
  );
}

/** The entries that a note concerns, each once. */
export function entriesOf({ concerns = [] }: Note): Entry[] {
  const entries = concerns.flatMap(({ entry, list, name }) => (entry === undefined ? [] : [{ entry, list, name }]));
  return [...new Map(entries.map((one) => [`${one.list} ${one.entry}`, one])).values()];
}

function mentions({ values }: Phrase, { entry, list }: Entry): boolean {
  const isIt = (value: Value): boolean =>
    typeof value === 'object' && value !== null && 'entry' in value && value.entry === entry && value.list === list;
  return Object.values(values).some(isIt);
}

/** A note after the entries that it concerns and does not name itself. `amongOthers` adds its analyses, in brackets. */
export function noteWords(noted: Note, { amongOthers = false } = {}): Phrase {
  const unnamed = entriesOf(noted).filter((one) => !mentions(noted, one));
  const subjects = unnamed.filter(({ list }) => list !== 'analyses');
  const analyses = unnamed.filter(({ list }) => amongOthers && list === 'analyses');
  const count = Math.max(0, subjects.length - MOST_NAMED) + (noted.unlisted ?? 0);
  const names = allOf([...subjects.slice(0, MOST_NAMED), count > 0 ? say('list.more', { count }) : '']);
  const text = subjects.length > 0 ? about(names, noted) : noted;
  return analyses.length > 0 ? say('note.in-analyses', { text, analyses: allOf(analyses, MOST_NAMED) }) : text;
}
