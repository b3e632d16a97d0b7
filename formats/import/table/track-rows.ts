import { type Note, note } from '../../../messages/notes.ts';
import { say } from '../../../messages/values.ts';
import type { JsonObject } from '../../../study/text/json.ts';
import { isBlank, parseDecimal } from '../../../study/text/numbers.ts';
import { ownFields, ownName } from '../own-fields.ts';
import type { Reading } from '../reading.ts';
import { type Altitudes, TrackBuilder } from '../tracks.ts';
import { altitudeReader } from './altitude-column.ts';
import { DEGREES_E7 } from './angles.ts';
import { Cells } from './cells.ts';
import type { Columns } from './columns.ts';
import { type FlightLog, flightLogOf, keyOf } from './flight-logs.ts';
import { hasPlaceAt, placeReader } from './places.ts';
import { type Cell, columnName, type Table } from './table.ts';
import { timeReader } from './time-column.ts';

const NO_POSITION = (count: number): Note => note('info', 'table.rows-without-position', { count });

/** Makes a track of the rows of each flight. `own` says that rlos wrote the table. */
export async function readTrackRows(table: Table, columns: Columns, reading: Reading, own: boolean): Promise<void> {
  const ownColumns = own ? [...table.headers.keys()].filter((i) => ownName(table.headers[i], 'track')) : [];
  const idColumn = ownColumns.find((i) => ownName(table.headers[i], 'track') === 'id');
  if (idColumn !== undefined) columns.set('flight', { indices: [idColumn] });
  const log = flightLogOf(table.headers, headerOf(table, columns, 'altitude'));
  const extras = [log?.noFix?.heading, log?.groundMark, log?.speed, log?.bootTime, log?.elapsedMs].map((key) =>
    table.headers.findIndex((header) => keyOf(header) === key),
  );
  const [fixColumn, markColumn, speedColumn, bootColumn, elapsedColumn] = extras;
  const cells = new Cells(table, columns, reading, [...ownColumns, ...extras.filter((index) => index >= 0)]);
  const numberAt = (index: number, row: number): number =>
    index < 0 ? Number.NaN : parseDecimal(String(cells.at(index, row)));

  const integers = log?.integers === true && beyondDegrees(cells);
  const placeAt = await placeReader(cells, reading, integers ? DEGREES_E7 : undefined);
  if (!placeAt) return;
  const isUnset = (cell: Cell): boolean => Number(cell) === 0 || isBlank(String(cell));
  if (bootColumn >= 0 && cells.all('time').length > 0 && cells.all('time').every(isUnset)) {
    reading.note('info', 'flight.no-utc', { column: cells.nameOf('time'), other: columnName(table, bootColumn) });
    columns.set('time', { indices: [bootColumn] });
  }
  const timeAt = sharpened(rowTimeReader(cells, log, reading), (row) => numberAt(elapsedColumn, row));
  const markedRows = markColumn < 0 ? 0 : cells.places.filter((_, row) => numberAt(markColumn, row) === 1).length;
  const altitudes = altitudeReader(cells, { own, log, integers, markedRows }, reading);

  // Flightradar24 gives one flight a file, and its call sign may change on the way.
  const split = log?.name !== 'Flightradar24';
  const flights = new Map<string, TrackBuilder>();
  const ownOf = (row: number): JsonObject =>
    ownFields(
      ownColumns.map((i) => [table.headers[i], cells.at(i, row)]),
      'track',
    );
  let flight = String(cells.all('flight').find(Boolean) ?? '');
  for (const [row, place] of cells.places.entries()) {
    reading.row(place, () => {
      if (!hasPlaceAt(cells, row) || log?.noFix?.values.includes(numberAt(fixColumn, row)))
        return reading.tally(NO_POSITION);
      if (split) flight = cells.text('flight', row) ?? flight;
      const { lat, lon } = placeAt(row);
      const altitudeM = altitudes.at(row);
      const timeMs = timeAt(row);
      const track = flights.get(flight) ?? new TrackBuilder(reading, own ? ownOf(row) : undefined);
      flights.set(flight, track);
      track.add(lon, lat, altitudeM, timeMs, own ? cells.text('time', row) : undefined);
      if (speedColumn >= 0) track.leaveAt(numberAt(speedColumn, row));
    });
  }
  const inMetres: Altitudes = { source: '', above: altitudes.above(), unit: 'm' };
  for (const [name, track] of flights)
    reading.row(say('table.at-flight', { name }), () => track.finish(name || table.name, () => inMetres));
}

function headerOf({ headers }: Table, columns: Columns, field: string): string {
  return headers[columns.get(field)?.indices[0] ?? -1] ?? '';
}

/** Whether most places, apart from the zeros before the first fix, are too large to be degrees. */
function beyondDegrees(cells: Cells): boolean {
  const sizes = cells.all('lat').map((cell) => Math.abs(parseDecimal(String(cell))));
  return sizes.filter((size) => size > 360).length > sizes.filter((size) => size > 0).length / 2;
}

/** Times in whole seconds, with the fractions that a count of milliseconds gives while it keeps in step with them. */
function sharpened(timeAt: (row: number) => number, elapsedAt: (row: number) => number): (row: number) => number {
  let startMs = Number.NaN;
  return (row) => {
    const [timeMs, elapsedMs] = [timeAt(row), elapsedAt(row)];
    if (Number.isNaN(timeMs + elapsedMs) || timeMs === elapsedMs) return timeMs;
    if (!(Math.abs(startMs + elapsedMs - timeMs) < 2000)) startMs = timeMs - elapsedMs;
    return startMs + elapsedMs;
  };
}

function rowTimeReader(cells: Cells, log: FlightLog | undefined, reading: Reading): (row: number) => number {
  const { table, columns } = cells;
  const field = columns.has('time') ? 'time' : 'date';
  const header = headerOf(table, columns, field);
  const timeAt = timeReader(
    {
      times: cells.all(field),
      dates: field === 'time' ? cells.all('date') : [],
      offsets: /utc|gmt/i.test(header) ? [] : cells.all('utcOffset'),
      heading: `"${cells.headingOf(field)}" "${cells.headingOf('date')}"`,
      log,
    },
    reading,
  );
  return (row) => cells.within(field, () => timeAt(row));
}
