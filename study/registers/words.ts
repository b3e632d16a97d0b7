/** What is said of a register: its source, its filter, and what a newer file has changed. */
import { concerning, type Note, note, onEntry } from '../../messages/notes.ts';
import {
  allOf,
  country,
  entry,
  ghz,
  joined,
  km,
  oneOf,
  option,
  place,
  range,
  say,
  type Value,
} from '../../messages/values.ts';
import { stationChanges } from '../edits/changes.ts';
import { readsEveryStation, sweptBy } from '../inputs.ts';
import type { Register, RegisterFilter } from '../schema/register.ts';
import type { Analysis, Station, Study } from '../schema/study.ts';
import { isObject, type JsonObject } from '../text/json.ts';
import type { Correction } from './corrections.ts';
import { withFields } from './edits.ts';
import { leftOutOf, membersOf, registersOf } from './members.ts';
import type { Replacement } from './replace.ts';

const MOST_NAMED = 5;

const named = ({ id, name }: Register | Station): Value => entry(id, name);

/** "United Kingdom, WTR.csv, 2026-12-01", or nothing. */
export function originWords({ administration, source = '', date = '' }: Register): Value | undefined {
  return administration || source || date
    ? joined([administration ? country(administration) : '', source, date], ', ')
    : undefined;
}

export function filterWords({ lowGHz, highGHz, near, countries }: RegisterFilter): Value {
  const band = (): Value => {
    if (lowGHz === undefined) return highGHz === undefined ? '' : say('register.up-to', { frequency: ghz(highGHz) });
    return highGHz === undefined ? say('register.from', { frequency: ghz(lowGHz) }) : range(lowGHz, highGHz, 'GHz');
  };
  const distance = near ? say('register.within', { distance: km(near.withinKm), place: place(near, 3) }) : '';
  return joined([band(), distance, countries ? oneOf(countries.map((code) => country(code.toUpperCase()))) : ''], '; ');
}

/** The registers that a result rests on, and what their filters leave out. */
export function registerNotes(study: Study, request: Analysis): Note[] {
  const analysis = sweptBy(study, request) ?? request;
  if (!study.registers || !readsEveryStation(study, analysis)) return [];
  const lists = analysis.kind === 'exposure' ? [analysis.interferers] : [analysis.victims, analysis.interferers];
  const isRead = ({ id }: Register): boolean => lists.some((ids) => !Array.isArray(ids) || ids.includes(id));
  return registersOf(study)
    .filter(isRead)
    .flatMap((register) => {
      const [origin, count] = [originWords(register), leftOutOf(study, register).size];
      const values = { register: named(register), total: membersOf(study, register.id).length };
      const filter = filterWords(register.filter ?? {});
      return [
        ...(count > 0
          ? [concerning(note('caution', 'register.filtered', { ...values, count, filter }), onEntry(register.id))]
          : []),
        ...(origin ? [note('info', 'register.rests-on', { ...values, origin })] : []),
      ];
    });
}

export function replacementSummary({ register, previous, added, changed, dropped, unchanged }: Replacement): Value {
  const values = { register: named(register) };
  if (!previous) return say('register.made', { ...values, count: register.count ?? 0 });
  const counts = { added: added.length, changed: changed.length, dropped: dropped.length, unchanged };
  return say('register.replaced', { ...values, ...counts });
}

/** The import options that `options` has and `others` has not, with their values. */
export function optionsBeyond({ columns, ...options }: JsonObject, others: JsonObject): Value[] {
  const named = isObject(others.columns) ? others.columns : {};
  return [
    ...Object.entries(options).flatMap(([name, value]) =>
      name in others ? [] : joined([option(name), String(value)], ' = '),
    ),
    ...Object.entries(columns ?? {}).flatMap(([name, column]) => (named[name] ? [] : `${name} = ${column}`)),
  ];
}

/** What the user should know before trusting a replacement. `badRowCount` is that of the newer file. */
export function replacementNotes(replacement: Replacement, badRowCount: number): Note[] {
  const { corrections, dropped, changed, unchanged, spared, adopted, deleted, previous, register } = replacement;
  const [kept, overruled, lost] = [
    corrections.filter((one) => one.kept.length > 0),
    corrections.filter((one) => one.overruled.length > 0),
    corrections.filter((one) => !one.asFiled),
  ].map((some) => some.map(({ before }) => before));
  const listed = (some: Station[]): { count: number; stations: Value } => ({
    count: some.length,
    stations: allOf([
      ...some.slice(0, MOST_NAMED).map(named),
      some.length > MOST_NAMED ? say('list.more', { count: some.length - MOST_NAMED }) : '',
    ]),
  });
  const [was = '', is = ''] = [previous?.date, register.date].map((date) => date?.match(/^\d{4}-\d\d(-\d\d)?/)?.[0]);
  const unused = optionsBeyond(previous?.choices?.options ?? {}, register.choices?.options ?? {});
  return [
    is !== '' && is < was.slice(0, is.length) && note('caution', 'register.older', { was, is }),
    unused.length > 0 && note('caution', 'register.choices-unused', { choices: allOf(unused) }),
    replacement.renumbered && note('caution', 'register.renumbered'),
    dropped.length > changed.length + unchanged && note('caution', 'register.mostly-dropped'),
    dropped.length > 0 && badRowCount > 0 && note('caution', 'register.unread-rows', { count: badRowCount }),
    overruled.length > 0 && note('caution', 'register.overruled', listed(overruled)),
    lost.length > 0 && note('caution', 'register.corrections-lost', listed(lost)),
    spared.length > 0 && note('caution', 'register.spared', listed(spared)),
    deleted > 0 && note('caution', 'register.deleted-return', { count: deleted }),
    kept.length > 0 && note('info', 'register.corrections-kept', listed(kept)),
    adopted > 0 && note('info', 'register.adopted', { count: adopted }),
  ].filter((one) => one !== false);
}

/** One part of the list of a replacement. A station is put into words only when it is shown. */
export interface ReplacementPart {
  id: 'added' | 'changed' | 'dropped' | 'corrections';
  stations: Station[];
  linesOf(index: number): Value[];
}

export function replacementParts({ study, added, changed, dropped, corrections }: Replacement): ReplacementPart[] {
  const label = (station: Station): Value => {
    const { id, name, frequencyGHz, txFrequencyGHz = frequencyGHz, rxFrequencyGHz } = station;
    const channelGHz = txFrequencyGHz ?? rxFrequencyGHz;
    return joined(
      [name && name !== id ? `${name} (${id})` : id, channelGHz ? ghz(channelGHz) : '', place(station, 4)],
      ', ',
    );
  };
  const correctionLines = ({ before, asFiled, kept, overruled }: Correction): Value[] => {
    if (!asFiled) return [say('register.line-lost', { station: label(before) })];
    const own = (names: string[]): Station => withFields(asFiled, before, names);
    return [
      ...stationChanges(study, asFiled, own(kept)).map((change) => say('register.line-kept', { change })),
      ...stationChanges(study, own(overruled), asFiled).map((change) => say('register.line-overruled', { change })),
    ];
  };
  return [
    { id: 'added', stations: added, linesOf: (i) => [label(added[i])] },
    {
      id: 'changed',
      stations: changed.map(([, after]) => after),
      linesOf: (i) => stationChanges(study, ...changed[i]),
    },
    { id: 'dropped', stations: dropped, linesOf: (i) => [label(dropped[i])] },
    {
      id: 'corrections',
      stations: corrections.map(({ before }) => before),
      linesOf: (i) => correctionLines(corrections[i]),
    },
  ];
}
