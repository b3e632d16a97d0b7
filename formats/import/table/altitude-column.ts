import { round } from '../../../common/numbers.ts';
import { joined, option, say } from '../../../messages/values.ts';
import { type Altitudes, settleAltitudes, type VerticalDatum } from '../altitudes.ts';
import type { OptionValue } from '../options.ts';
import type { Reading } from '../reading.ts';
import { convert } from '../units.ts';
import type { Cells } from './cells.ts';
import { ALTITUDES } from './fields.ts';
import { type FlightLog, keyOf } from './flight-logs.ts';

type Unit = OptionValue<'altitudeUnit'>;

/** What is known of a table's altitudes, apart from their heading. */
interface Known {
  /** rlos wrote the table. */
  own: boolean;
  log?: FlightLog;
  /** The log's places are whole numbers. */
  integers: boolean;
  /** How many rows the log marks as above the ground. */
  markedRows: number;
}

interface AltitudeReader {
  /** In metres. NaN if the row has none. */
  at(row: number): number | 'ground';
  /** What those that were read are above. */
  above(): VerticalDatum;
}

/** What loggers write for a missing value. */
const SENTINEL = /^-(9{4,}|32767|32768)$/;

/** The unit and the datum are settled, or asked, when a cell needs them. */
export function altitudeReader(cells: Cells, table: Known, reading: Reading): AltitudeReader {
  const heading = cells.table.headers[cells.columns.get('altitude')?.indices[0] ?? -1] ?? '';
  const known: Known = table.log?.altitude.test(keyOf(heading)) ? table : { ...table, log: undefined, integers: false };
  let altitudes: Altitudes | undefined = known.own ? { source: '', unit: 'm', above: 'sea' } : undefined;
  return {
    at(row) {
      const text = cells.text('altitude', row) ?? '';
      if (/^(ground|gnd)$/i.test(text) || (text === '0' && known.log?.name === 'Flightradar24')) return 'ground';
      const measure = SENTINEL.test(text) ? undefined : cells.measure('altitude', row, 'altitudeUnit');
      if (!measure) return Number.NaN;
      altitudes ??= altitudesOf(cells, known, measure.unit as Unit, reading);
      const value = altitudes.writtenIn && !measure.unit ? round(measure.value / 1000, 6) : measure.value;
      return convert(value, measure.unit ?? altitudes.unit, 'altitudeUnit');
    },
    above: () => altitudes?.above ?? 'sea',
  };
}

function altitudesOf(cells: Cells, known: Known, inCell: Unit | undefined, reading: Reading): Altitudes {
  const { table, columns } = cells;
  const { log, integers } = known;
  const { unit: inHeading, rank = -1, indices } = columns.get('altitude') ?? { indices: [] };
  if (table.altitudes && indices[0] === table.fixed?.altitude) return settleAltitudes(reading, table.altitudes);

  const column = table.headers[indices[0]]
    ? say('source.column', { column: cells.nameOf('altitude') })
    : say('source.column-number', { number: indices[0] + 1 });
  const source = log ? joined([column, `(${log.name})`], ' ') : column;
  const named = ALTITUDES[rank]?.[1];
  // A log knows better than the heading what its satellite altitude is above.
  const stated = named === 'sea' && log?.above === 'ellipsoid' ? log.above : (named ?? log?.above);
  const above = log?.groundMark ? markedDatum(known.markedRows, cells.places.length, reading) : stated;
  const written = inCell ?? (inHeading as Unit | undefined);
  const writtenIn = integers && !written ? say('flight.millimetres') : undefined;
  const unit = written ?? (integers ? 'm' : log?.unit);
  if (unit === undefined)
    reading.ask('altitudeUnit', say('table.which-altitude-unit', { column: cells.nameOf('altitude') }), 'm');
  const altitudes: Altitudes = { source, unit: unit ?? 'm', writtenIn, above: above ?? 'sea', assumed: !above };
  return unit === undefined && reading.options.altitudeUnit === undefined
    ? altitudes
    : settleAltitudes(reading, altitudes);
}

/** A track has one datum. Over level ground the two are alike, so a plan that mixes them gets either, with a caution. */
function markedDatum(marked: number, rows: number, reading: Reading): VerticalDatum {
  if (marked === 0) return 'take-off';
  if (marked === rows) return 'ground';
  reading.note('caution', 'flight.mixed-heights', { marked, others: rows - marked, option: option('above') });
  return reading.options.homeM === undefined ? 'ground' : 'take-off';
}
