import { type Note, note } from '../../../messages/notes.ts';
import { joined, say } from '../../../messages/values.ts';
import type { JsonObject } from '../../../study/text/json.ts';
import type { OptionValue } from '../options.ts';
import { ownFields, ownName } from '../own-fields.ts';
import type { Reading } from '../reading.ts';
import { type Altitudes, ON_GROUND, settleAltitudes, TrackBuilder } from '../tracks.ts';
import { convert } from '../units.ts';
import { Cells } from './cells.ts';
import type { Columns } from './columns.ts';
import { ALTITUDES } from './fields.ts';
import { wordsOf } from './headings.ts';
import { hasPlaceAt, placeReader } from './places.ts';
import type { Table } from './table.ts';
import { timeReader } from './time-column.ts';

type Unit = OptionValue<'altitudeUnit'>;

/** Layouts whose bare altitude column has a known meaning, told by their headings. */
const LAYOUTS: { name: string; headings: string[]; column: RegExp; unit: Unit; above?: Altitudes['above'] }[] = [
  {
    name: 'Flightradar24',
    headings: ['utc', 'callsign', 'position', 'direction'],
    column: /^altitude$/,
    unit: 'ft',
    above: 'flight-level',
  },
  { name: 'OpenSky', headings: ['icao24', 'velocity'], column: /^(baro|geo)altitude$/, unit: 'm' },
  { name: 'OpenSky', headings: ['icao24', 'lastposupdate'], column: /^(baro|geo)altitude$/, unit: 'm' },
  {
    name: 'OpenSky, traffic',
    headings: ['icao24', 'groundspeed'],
    column: /^altitude$/,
    unit: 'ft',
    above: 'flight-level',
  },
  { name: 'OpenSky, traffic', headings: ['icao24', 'groundspeed'], column: /^geoaltitude$/, unit: 'ft' },
  { name: 'Garmin', headings: ['lcldate', 'lcltime'], column: /^alt/, unit: 'ft' },
];

const NO_POSITION = (count: number): Note => note('info', 'table.rows-without-position', { count });
/** What loggers write for a missing value. */
const SENTINEL = /^-(9{4,}|32767|32768)$/;

/** Makes a track of the rows of each flight. `own` says that rlos wrote the table. */
export async function readTrackRows(table: Table, columns: Columns, reading: Reading, own: boolean): Promise<void> {
  const ownColumns = own ? [...table.headers.keys()].filter((i) => ownName(table.headers[i], 'track')) : [];
  const idColumn = ownColumns.find((i) => ownName(table.headers[i], 'track') === 'id');
  if (idColumn !== undefined) columns.set('flight', { indices: [idColumn] });
  const cells = new Cells(table, columns, reading, ownColumns);
  const placeAt = await placeReader(cells, reading);
  if (!placeAt) return;

  const layout = layoutOf(table, columns);
  const timeField = columns.has('time') ? 'time' : 'date';
  const headerOf = (field: string): string => table.headers[columns.get(field)?.indices[0] ?? -1] ?? '';
  const heading = `"${headerOf(timeField)}" "${headerOf('date')}"`;
  const local = !/utc|gmt/i.test(headerOf(timeField));
  const dates = timeField === 'time' ? cells.all('date') : [];
  const timeAt = timeReader(
    { times: cells.all(timeField), dates, offsets: local ? cells.all('utcOffset') : [], heading },
    reading,
  );

  let altitudes: Altitudes | undefined;
  const altitudeAt = (row: number): number => {
    const text = cells.text('altitude', row) ?? '';
    if (/^(ground|gnd)$/i.test(text) || (text === '0' && layout?.name === 'Flightradar24')) {
      reading.tally(ON_GROUND);
      return 0;
    }
    const measure = SENTINEL.test(text) ? undefined : cells.measure('altitude', row, 'altitudeUnit');
    if (!measure) return Number.NaN;
    altitudes ??= own
      ? { source: '', unit: 'm', above: 'sea' }
      : altitudesOf(cells, layout, measure.unit as Unit, reading);
    return convert(measure.value, measure.unit ?? altitudes.unit, 'altitudeUnit');
  };

  // Flightradar24 gives one flight a file, and its call sign may change on the way.
  const split = layout?.name !== 'Flightradar24';
  const flights = new Map<string, TrackBuilder>();
  const ownOf = (row: number): JsonObject =>
    ownFields(
      ownColumns.map((i) => [table.headers[i], cells.at(i, row)]),
      'track',
    );
  let flight = String(cells.all('flight').find(Boolean) ?? '');
  for (const [row, place] of cells.places.entries()) {
    reading.row(place, () => {
      if (!hasPlaceAt(cells, row)) return reading.tally(NO_POSITION);
      if (split) flight = cells.text('flight', row) ?? flight;
      const { lat, lon } = placeAt(row);
      const altitudeM = altitudeAt(row);
      const timeMs = cells.within(timeField, () => timeAt(row));
      const track = flights.get(flight) ?? new TrackBuilder(reading, own ? ownOf(row) : undefined);
      flights.set(flight, track);
      track.add(lon, lat, altitudeM, timeMs, own ? cells.text('time', row) : undefined);
    });
  }
  const inMetres: Altitudes = { source: '', above: altitudes?.above ?? 'sea', unit: 'm' };
  for (const [name, track] of flights)
    reading.row(say('table.at-flight', { name }), () => track.finish(name || table.name, () => inMetres));
}

function layoutOf({ headers }: Table, columns: Columns): (typeof LAYOUTS)[number] | undefined {
  const keys = headers.map((header) => wordsOf(header).join(''));
  const altitude = keys[columns.get('altitude')?.indices[0] ?? -1] ?? '';
  return LAYOUTS.find(({ headings, column }) => column.test(altitude) && headings.every((key) => keys.includes(key)));
}

function altitudesOf(
  cells: Cells,
  layout: ReturnType<typeof layoutOf>,
  inCell: Unit | undefined,
  reading: Reading,
): Altitudes {
  const { table, columns } = cells;
  const { unit: inHeading, rank = -1, indices } = columns.get('altitude') ?? { indices: [] };
  if (table.altitudes && indices[0] === table.fixed?.altitude) return settleAltitudes(reading, table.altitudes);

  const column = table.headers[indices[0]]
    ? say('source.column', { column: cells.nameOf('altitude') })
    : say('source.column-number', { number: indices[0] + 1 });
  const source = layout ? joined([column, `(${layout.name})`], ' ') : column;
  const above = ALTITUDES[rank]?.[1] ?? layout?.above;
  const unit = inCell ?? (inHeading as Unit | undefined) ?? layout?.unit;
  if (unit === undefined)
    reading.ask('altitudeUnit', say('table.which-altitude-unit', { column: cells.nameOf('altitude') }), 'm');
  if (unit === undefined && reading.options.altitudeUnit === undefined)
    return { source, unit: 'm', above: above ?? 'sea' };
  return settleAltitudes(reading, { source, unit: unit ?? 'm', above: above ?? 'sea', assumed: above === undefined });
}
