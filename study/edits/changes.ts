/** What changed between two states of a study, for people. It holds the names, so it can be read without either. */
import { course } from '../../common/geo.ts';
import { round } from '../../common/numbers.ts';
import { about, allOf, country, km, metres, type Phrase, quantity, say, type Value } from '../../messages/values.ts';
import { fieldValues } from '../catalogue.ts';
import { type Entry, type EntryKey, isList, LISTS, type ListName, listOf, mentionsIn, spaceOf } from '../entries.ts';
import { choiceLabel, defaultLabel, fieldLabel, fieldUnit, phraseOf, trail } from '../labels.ts';
import { analysisTitle, namesIn } from '../names.ts';
import { getIn } from '../paths.ts';
import type { Equipped } from '../schema/equipment.ts';
import type { Analysis, Station, Study } from '../schema/study.ts';
import { isObject, type JsonObject } from '../text/json.ts';
import { align, keysOf, same } from './align.ts';
import { isTable } from './rows.ts';

export interface Change {
  words: Phrase;
  /** The entry that it is about, if the later study has it. */
  entry?: EntryKey;
}

export interface Changes {
  changes: Change[];
  /** How many there are besides. */
  more: number;
}

/** Past this many, the entries that came or went are only counted. */
const MOST_NAMED = 10;
const MOST_ITEMS = 8;
const MOST_ROWS = 3;

/** The fields that are told in another way, or are rlos's own records. */
const UNTOLD: Partial<Record<ListName, string[]>> = {
  stations: ['name', 'lat', 'lon', 'fileDigest'],
  registers: ['name', 'count', 'choices'],
};

/** One side of a comparison. */
interface State {
  study: Study;
  list?: ListName;
  holder: JsonObject;
}

function nameOf(study: Study, list: ListName, entry: Entry): Value {
  if (list === 'borders') return entry.name || country(entry.id);
  if (list !== 'analyses') return entry.name || entry.id;
  const source = typeof entry.source === 'string' ? namesIn(study)({ entry: entry.source }) : undefined;
  return analysisTitle(entry as Analysis, typeof source === 'string' ? source : undefined);
}

const scopeOf = ({ list, holder }: State): string | undefined => (list === 'analyses' ? String(holder.kind) : list);

/** Undefined for a value that is too large to be told, such as a track's points. */
function valueIn(state: State, field: string[], value: unknown): Value | undefined {
  const { study, list, holder } = state;
  const key = field[field.length - 1];
  if (Array.isArray(value)) {
    if (key === 'times' || key === 'tle' || value.some((item) => typeof item === 'object')) return undefined;
    const items = value.map((item, i) => (i < MOST_ITEMS ? (valueIn(state, field, item) ?? '') : ''));
    return value.length > 0 ? allOf(items, MOST_ITEMS) : say('none');
  }
  if (typeof value === 'number') return quantity(value, fieldUnit(key, list, holder));
  if (typeof value !== 'string') return typeof value === 'boolean' ? say(value ? 'yes' : 'no') : undefined;
  if (!list && key === 'confirmed') return defaultLabel(value);
  const space = list ? mentionsIn(list, holder as Entry).find((one) => same(one.field, field))?.space : undefined;
  if (space === 'borders' || /^(administration|countr(y|ies))$/.test(key)) return country(value);
  if (!space) return say('page.quoted', { label: choiceLabel(key, value, scopeOf(state)) ?? value });
  const analysis = space === 'analyses' && study.analyses.find(({ id }) => id === value);
  if (analysis) return nameOf(study, 'analyses', analysis);
  const reference = { entry: value, ...(space !== 'terminals' && { list: space }) };
  return namesIn(study)(reference) ?? reference;
}

/** A terminal's figure that is left empty is told as the default that was then in force. */
function toldValue(state: State, field: string[], value: unknown): Value | undefined {
  const { study, list, holder } = state;
  if (value !== undefined || !list || spaceOf(list) !== 'terminals') return valueIn(state, field, value);
  try {
    const inForce = getIn(fieldValues(study, holder as Equipped), field);
    const told = typeof inForce === 'number' ? valueIn(state, field, inForce) : undefined;
    return told && say('change.default', { value: told });
  } catch {
    // A draft may have a type that is not there.
    return undefined;
  }
}

/** `from` and `to` are the two values, where they can be told. */
function changeOf(old: unknown, now: unknown, from: Value | undefined, to: Value | undefined): Value {
  if (from !== undefined && to !== undefined) return say('change.value', { from, to });
  if (old === undefined && to !== undefined) return say('change.set', { to });
  if (now === undefined && from !== undefined) return say('change.emptied', { from });
  const counted = Array.isArray(old) && Array.isArray(now) && old.length !== now.length;
  return counted ? say('change.count', { from: old.length, to: now.length }) : say('change.other');
}

/** A waypoint with its cells named. */
const cellsOf = (row: object): JsonObject =>
  Array.isArray(row) ? { lat: row[1], lon: row[0], altitudeM: row[2] } : (row as JsonObject);

/** Each edited cell of a table, if a few rows were edited in place and no more. */
function cellChanges(state: State, field: string[], old: unknown, now: unknown): [Value, Value][] | undefined {
  if (state.list === 'patterns' || !isTable(old) || !isTable(now) || old.length !== now.length) return undefined;
  const edited = [...old.keys()].filter((i) => !same(old[i], now[i]));
  if (edited.length > MOST_ROWS) return undefined;
  return edited.flatMap((i) => {
    const [had, has] = [cellsOf(old[i]), cellsOf(now[i])];
    const keys = keysOf(has, had).filter((key) => !same(had[key], has[key]));
    return keys.map((key): [Value, Value] => {
      const [from, to] = [had, has].map((cells) => valueIn(state, [key], cells[key]));
      const label = phraseOf(`form.${field.at(-1)}.${key}`) ?? fieldLabel([key]) ?? key;
      return [trail(say('change.row', { number: i + 1 }), label), changeOf(had[key], has[key], from, to)];
    });
  });
}

function* fieldChanges(before: State, after: State, subject: Value | undefined, skipped: string[]): Generator<Phrase> {
  function* compare(old: unknown, now: unknown, field: string[]): Generator<Phrase> {
    if (same(old, now)) return;
    if (field[0] !== 'geometry' && [old, now].every((side) => side === undefined || isObject(side))) {
      const [had, has] = [old, now].map((side) => (side ?? {}) as JsonObject);
      for (const key of keysOf(has, had))
        if (field.length > 0 || !skipped.includes(key)) yield* compare(had[key], has[key], [...field, key]);
      return;
    }
    const [outer, inner] = [field.slice(0, -1), field].map((keys) => fieldLabel(keys, scopeOf(after)));
    const own =
      field[0] === 'confirmed' ? say('settings.confirmed') : inner?.code === outer?.code ? field.at(-1) : inner;
    const cells = field[0] === 'geometry' ? undefined : cellChanges(before, field, old, now);
    if (cells) {
      for (const [where, change] of cells) yield about(trail(subject, outer, own, where), change);
      return;
    }
    const change = changeOf(old, now, toldValue(before, field, old), toldValue(after, field, now));
    yield about(trail(subject, outer, own), change);
  }
  yield* compare(before.holder, after.holder, []);
}

function* entryChanges(studies: Study[], list: ListName, old: Entry, now: Entry): Generator<Phrase> {
  const name = nameOf(studies[1], list, now);
  if (old.name !== now.name) yield say('change.renamed', { from: nameOf(studies[0], list, old), to: name });
  if (list === 'stations' && (old.lat !== now.lat || old.lon !== now.lon)) {
    const { distanceKm } = course(old as Station, now as Station);
    const distance = distanceKm < 1 ? metres(round(1000 * distanceKm, 1)) : km(round(distanceKm, 2));
    yield say('change.moved', { name, distance, place: { lat: Number(now.lat), lon: Number(now.lon) } });
  }
  const [before, after] = [old, now].map((holder, i) => ({ study: studies[i], list, holder }));
  yield* fieldChanges(before, after, name, UNTOLD[list] ?? ['name']);
}

export function stationChanges(study: Study, old: Station, now: Station): Phrase[] {
  return [...entryChanges([study, study], 'stations', old, now)];
}

const IN_ORDER: ListName[] = [
  ...LISTS.slice(LISTS.indexOf('registers')),
  ...LISTS.slice(0, LISTS.indexOf('registers')),
];

/** Past `most`, an entry counts as one change however many of its fields changed. */
export function changesBetween(before: Study, after: Study, most: number): Changes {
  const all: Change[] = [];
  let untold = 0;
  if (before.name !== after.name) all.push({ words: say('change.renamed', { from: before.name, to: after.name }) });
  for (const list of IN_ORDER) {
    const [old, now] = [listOf(before, list), listOf(after, list)];
    const { changed, removed, added } = align(old, now);
    if (added.length > MOST_NAMED) all.push({ words: say('change.added-many', { list, count: added.length }) });
    else {
      for (const entry of added.map((j) => now[j]))
        all.push({
          words: say('change.added', { list, name: nameOf(after, list, entry) }),
          entry: { list, id: entry.id },
        });
    }
    if (removed.length > MOST_NAMED) all.push({ words: say('change.deleted-many', { list, count: removed.length }) });
    else
      for (const i of removed) all.push({ words: say('change.deleted', { list, name: nameOf(before, list, old[i]) }) });
    for (const [i, j] of changed) {
      if (all.length >= most) untold++;
      else
        for (const words of entryChanges([before, after], list, old[i], now[j]))
          all.push({ words, entry: { list, id: now[j].id } });
    }
  }
  const skipped = keysOf(before, after).filter((key) => isList(key) || key === 'name' || key === 'retiredIds');
  const [had, has] = [before, after].map((study) => ({ study, holder: study }));
  for (const words of fieldChanges(had, has, undefined, skipped)) all.push({ words });
  return { changes: all.slice(0, most), more: untold + Math.max(0, all.length - most) };
}
