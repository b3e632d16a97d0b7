/** Showing and telling which columns of a table were read. */
import { joined, say } from '../../../messages/values.ts';
import type { Reading } from '../reading.ts';
import type { ImportKind } from '../types.ts';
import { type Columns, hasPlace, indicesIn } from './columns.ts';
import { type Field, PATTERN_FIELDS, STATION_FIELDS, TRACK_FIELDS } from './fields.ts';
import { flightLogOf } from './flight-logs.ts';
import { ownColumnsOf } from './station-rows.ts';
import { columnName, firstRows, type Table } from './table.ts';

const { name, lat, lon, position, x, y, zone } = STATION_FIELDS;
const CORNER_FIELDS = { name, lat, lon, position, x, y, zone };

export const FIELDS: Record<ImportKind, Record<string, Field>> = {
  track: TRACK_FIELDS,
  stations: STATION_FIELDS,
  area: CORNER_FIELDS,
  border: CORNER_FIELDS,
  pattern: PATTERN_FIELDS,
};

const ROWS_PREVIEWED = 10;
export const COLUMNS_NAMED = 30;
const MANY_UNREAD = 6;

export function preview(table: Table, columns: Columns, kind: ImportKind, { result }: Reading): void {
  const fields = Object.entries(FIELDS[kind]).map(([field, { label }]) => ({ field, label: say(label) }));
  const far = fields
    .filter(({ field }) => kind === 'stations' && FIELDS[kind][field].perEnd)
    .filter(({ field }) => hasPlace(columns, '2') || ['lat', 'lon', 'position'].includes(field))
    .map(({ field, label }) => ({ field: `${field}2`, label: say('table.far-end', { label }) }));
  result.table ??= {
    headers: table.headers.map((header, i) => table.titles?.[i] ?? header),
    rows: firstRows(table.rows(), ROWS_PREVIEWED).map(({ cells }) =>
      table.headers.map((_, i) => String(cells[i] ?? '').slice(0, 200)),
    ),
    fields: [...fields, ...far].map((one) => ({
      ...one,
      columns: columns.get(one.field)?.indices.map((index) => index + 1) ?? [],
    })),
  };
}

export function noteColumnsRead(table: Table, columns: Columns, reading: Reading): void {
  const fixed = Object.values(table.fixed ?? {});
  const read = [...columns]
    .filter(([field]) => field !== 'zone' || columns.has('x'))
    .filter(([, { indices }]) => !fixed.includes(indices[0]))
    .map(([field, { indices }]) =>
      joined(
        [
          field,
          joined(
            indices.map((index) => columnName(table, index)),
            ' + ',
          ),
        ],
        ' = ',
      ),
    );
  if (read.length > 0) reading.note('info', 'table.columns', { columns: joined(read, ', ') });
}

export function noteColumnsUnread(table: Table, columns: Columns, kind: ImportKind, reading: Reading): void {
  const used = new Set([...indicesIn(columns), ...ownColumnsOf(table, columns, false)]);
  const unused = table.headers.filter((header, i) => header && !used.has(i) && !table.titles?.[i]);
  const named =
    unused.length > COLUMNS_NAMED
      ? [...unused.slice(0, COLUMNS_NAMED), say('list.more', { count: unused.length - COLUMNS_NAMED })]
      : unused;
  if (unused.length > 0 && kind === 'stations')
    reading.note('info', 'table.unknown-columns', { columns: joined(named, ', ') });
  // A log has many columns of no use here. Only one that lacks what a flight needs may be hiding it.
  const isWhole = kind === 'track' && columns.has('altitude') && columns.has('time');
  if (unused.length >= MANY_UNREAD && unused.length > used.size / 2 && !table.fixed && !flightLogOf(table.headers))
    reading.note(isWhole ? 'info' : 'caution', 'register.many-unread', {
      count: unused.length,
      total: unused.length + used.size,
    });
}
