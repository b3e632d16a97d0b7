/** The columns of a register's table, and the search among them. */
import { country, say, type Value } from '../../messages/values.ts';
import { choiceLabel } from '../../study/labels.ts';
import type { Column } from '../../study/results/result.ts';
import type { Station } from '../../study/schema/study.ts';
import { searchEntries } from '../../study/search.ts';
import { parseDecimal } from '../../study/text/numbers.ts';
import { nameOf, typeOf } from '../state/terminals.ts';
import { shownUnit } from '../units.ts';
import { text } from '../words.ts';

export interface StationColumn extends Column<Value> {
  /** The station's fields that it shows. */
  fields: string[];
  cellOf(station: Station): string | number | undefined;
  /** For a cell that is a code. */
  wordsOf?(code: string): Value;
}

type Figure = 'bandwidthMHz' | 'powerDbm' | 'gainDbi' | 'heightM' | 'lat' | 'lon';

function figure(key: Figure, unit: string): StationColumn {
  return { key, unit, title: say(`form.${key}`), fields: [key], cellOf: (station) => station[key] };
}

function coded(key: 'type' | 'polarization' | 'country', wordsOf: (code: string) => Value): StationColumn {
  return { key, title: say(`form.${key}`), fields: [key], cellOf: (station) => station[key], wordsOf };
}

function channel(key: 'txFrequencyGHz' | 'rxFrequencyGHz', title: Value, idleRole: Station['role']): StationColumn {
  const cellOf = (one: Station): number | undefined =>
    one.role === idleRole ? undefined : (one[key] ?? one.frequencyGHz);
  return { key, unit: 'GHz', title, fields: [key, 'frequencyGHz'], cellOf };
}

export const COLUMNS: StationColumn[] = [
  { key: 'name', title: say('form.name'), fields: ['name'], cellOf: nameOf },
  channel('txFrequencyGHz', say('register.column-sends'), 'receive'),
  channel('rxFrequencyGHz', say('register.column-receives'), 'transmit'),
  figure('bandwidthMHz', 'MHz'),
  figure('powerDbm', 'dBm'),
  figure('gainDbi', 'dBi'),
  figure('heightM', 'm'),
  {
    key: 'azimuthDeg',
    unit: '°',
    title: say('form.pointing.azimuthDeg'),
    fields: ['pointing'],
    cellOf: ({ pointing }) => pointing?.azimuthDeg,
  },
  coded('polarization', (code) => choiceLabel('polarization', code) ?? code),
  coded('type', (type) => typeOf({ type })?.name ?? type),
  coded('country', (code) => country(code)),
  figure('lat', '°'),
  figure('lon', '°'),
  { key: 'id', title: say('register.column-id'), fields: [], cellOf: ({ id }) => id },
];

/** A column's cells as they are read. Each code is put into words once. */
export function cellsIn({ cellOf, wordsOf }: StationColumn): StationColumn['cellOf'] {
  const known = new Map<string, string>();
  return (station) => {
    const cell = cellOf(station);
    if (!wordsOf || typeof cell !== 'string') return cell;
    if (!known.has(cell)) known.set(cell, text(wordsOf(cell)));
    return known.get(cell);
  };
}

/** Those whose name or id matches, and then those that have the very figure, or the word, in any other column. */
export function searchStations(stations: Station[], query: string): Station[] {
  const wanted = query.trim().toLowerCase();
  if (wanted === '') return stations;
  const number = parseDecimal(wanted);
  const tests = COLUMNS.filter((column) => (Number.isNaN(number) ? column.wordsOf : column.unit)).map((column) => {
    const [cellOf, { size }] = [cellsIn(column), shownUnit(column.unit)];
    const slack = 0.5 / 10 ** (size === 1 ? Math.max(/[.,](\d*)/.exec(wanted)?.[1].length ?? 0, 3) : 0);
    return (station: Station): boolean => {
      const cell = cellOf(station);
      return typeof cell === 'number'
        ? Math.abs(cell / size - number) <= slack
        : !!cell?.toLowerCase().startsWith(wanted);
    };
  });
  return [
    ...new Set([...searchEntries(stations, query), ...stations.filter((one) => tests.some((test) => test(one)))]),
  ];
}
