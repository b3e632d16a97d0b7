import type { Code } from './codes.ts';
import { about, allOf, type Entry, type Phrase, type Value, type ValuesOf } from './values.ts';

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

/** Each note once, with all that it concerns, and the gravest first. */
export function mergedNotes(notes: Iterable<Note>, confirmed: readonly string[] = []): Note[] {
  const alike = new Map<string, { first: Note; concerns: Map<string, Concern> }>();
  for (const one of notes) {
    if (one.defaults?.every((name) => confirmed.includes(name))) continue;
    const key = JSON.stringify([one.code, one.severity, one.values]);
    const group = alike.get(key) ?? { first: one, concerns: new Map() };
    alike.set(key, group);
    for (const concern of one.concerns ?? [])
      group.concerns.set(JSON.stringify([concern.list, concern.entry, concern.field]), concern);
  }
  return [...alike.values()]
    .map(({ first, concerns }) => (concerns.size > 0 ? { ...first, concerns: [...concerns.values()] } : first))
    .sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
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

/** A note after the entries that it concerns and does not name itself. Analyses are named only `amongOthers`. */
export function noteWords(noted: Note, { amongOthers = false } = {}): Phrase {
  const subjects = entriesOf(noted).filter((one) => (amongOthers || one.list !== 'analyses') && !mentions(noted, one));
  return subjects.length > 0 ? about(allOf(subjects, MOST_NAMED), noted) : noted;
}
