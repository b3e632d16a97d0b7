import { type Note, note } from '../../../messages/notes.ts';
import { say } from '../../../messages/values.ts';
import { CATALOGUE } from '../../../radio/catalogue/index.ts';
import { isInBand } from '../../../study/registers/members.ts';
import type { Station } from '../../../study/schema/study.ts';
import { quote } from '../../../study/text/spelling.ts';
import { bandInUse, OUT_OF_BAND, TAKE_FEWER } from '../band.ts';
import { ownFields, ownName } from '../own-fields.ts';
import { CellError, type Reading } from '../reading.ts';
import { addSites, type Site } from '../stations.ts';
import { Cells } from './cells.ts';
import { type Columns, recogniseColumns } from './columns.ts';
import { STATION_FIELDS } from './fields.ts';
import { type End, hasPlaceAt, placeReader } from './places.ts';
import { quantityReader } from './quantities.ts';
import { antennaOf, bandwidthOf, frequenciesOf, type RowEnd } from './radio-cells.ts';
import type { Table } from './table.ts';

const FOREIGN_TYPES = (count: number): Note => note('info', 'table.foreign-types', { count });
/** Names that only rlos would give to a column, unlike `sector` or `pattern`. */
const UNMISTAKABLE = /[A-Z.]/;
const FREQUENCIES = ['frequency', 'txFrequency', 'rxFrequency'].flatMap((field) => [field, `${field}2`]);
/** From this many rows on, the choice of a band is offered. */
const MANY_ROWS = 100;

/** Gives the stations of a row: one, or the two ends of a link. */
export interface SiteReader {
  cells: Cells;
  /** Whether a row is in the band that is taken. One that is not is counted. */
  inBand(row: number): boolean;
  sitesAt(row: number): Site[];
}

/** Makes a station of each row, or two of a row with two ends. `own` says that rlos wrote the table. */
export async function readStationRows(table: Table, columns: Columns, reading: Reading, own: boolean): Promise<void> {
  const reader = await siteReader(table, columns, reading, { own });
  if (!reader) return;
  const { places } = reader.cells;
  if (places.length > MANY_ROWS && frequencyColumns(columns).length > 0)
    reading.choose('band', '', 'reason.every-band');
  for (const [row, place] of places.entries())
    reading.row(place, () => reader.inBand(row) && addSites(reading, reader.sitesAt(row), TAKE_FEWER));
}

/** The columns, from 0, of the two ends of each frequency that a row may state. */
export function frequencyColumns(columns: Columns): [low: number, high: number][] {
  return [...FREQUENCIES.map((field) => [field, field]), ['lowFrequency', 'highFrequency']].flatMap((fields) => {
    const ends = fields.flatMap((field) => columns.get(field)?.indices[0] ?? []);
    return ends.length > 0 ? [[ends[0], ends[ends.length - 1]]] : [];
  });
}

/** There is none while the coordinate system is an open question. `others` are further columns to keep. */
export async function siteReader(
  table: Table,
  columns: Columns,
  reading: Reading,
  { own, others = [] }: { own: boolean; others?: number[] },
): Promise<SiteReader | undefined> {
  const ownColumns = table.layout ? [] : ownColumnsOf(table, columns, own);
  const ownTypes = own || inOurWords(table);
  const cells = new Cells(table, columns, reading, [...ownColumns, ...others]);
  const placeAt = await placeReader(cells, reading);
  if (!placeAt) return undefined;
  const quantity = quantityReader(cells, reading);
  const links = columns.has('lat2') || columns.has('position2');
  if (links && !table.layout) reading.note('info', 'table.links');
  if (!links && columns.has('ground')) {
    reading.note('caution', 'table.ground-column', {
      column: cells.nameOf('ground'),
      field: say('table.field-antenna-altitude'),
    });
  }

  const endOf = (row: number, end: End, linked: boolean): RowEnd => ({
    end,
    linked,
    number: (field) => quantity(field, row),
    text: (field) => cells.text(field, row),
    shared: (field) => (columns.has(field + end) ? field + end : field),
  });
  const siteOf = (row: number, end: End, linked: boolean): Site => {
    const at = endOf(row, end, linked);
    const heightM = at.number(`height${end}`);
    const { id, name } = identityOf(at, `${reading.stem}-${row + 1}`);
    const { lat, lon } = placeAt(row, end);
    const altitudeM = heightM === undefined || ownTypes ? at.number(`altitude${end}`) : undefined;
    const fields: Site['fields'] = { id, name, type: typeOf(at, ownTypes, reading), lat, lon, heightM, altitudeM };
    // Spreading these into the literal takes several times as long.
    Object.assign(fields, frequenciesOf(at), { bandwidthMHz: bandwidthOf(at, cells) }, antennaOf(at, reading));
    const stated = ownColumns.map((i): [string, unknown] => [table.headers[i], cells.at(i, row)]);
    if (stated.length > 0) Object.assign(fields, ownFields(stated, 'station'));
    if (!own && fields.lat === 0 && fields.lon === 0) {
      throw new CellError('', say('table.null-island'));
    }
    // Both ends have the key of their hop, since the next file may give them the other way round.
    const key =
      linked && !at.text('id2') ? (at.text('id') ?? '') : at.text('id') || at.text(`id${end}`) ? undefined : '';
    return { fields, groundM: linked ? at.number(`ground${end}`) : undefined, key };
  };
  const band = bandInUse(reading);
  return {
    cells,
    inBand(row) {
      if (!band) return true;
      const at = endOf(row, '', links);
      const stated = frequenciesOf(at);
      // A width is read only where it can decide, so that a fault in it does not list a row of another band.
      const isNear = isInBand(stated, band[0] / 2, band[1] * 2);
      const isIn =
        isInBand(stated, ...band) || (isNear && isInBand({ ...stated, bandwidthMHz: bandwidthOf(at, cells) }, ...band));
      if (!isIn) reading.tally(OUT_OF_BAND);
      return isIn;
    },
    sitesAt: (row) =>
      links && hasPlaceAt(cells, row, '2') ? [siteOf(row, '', true), siteOf(row, '2', true)] : [siteOf(row, '', false)],
  };
}

/** The columns that bear the name of a study field for which registers have no column of their own. */
export function ownColumnsOf(table: Table, columns: Columns, own: boolean): number[] {
  const all = [...columns.values(), ...recogniseColumns(table.headers, STATION_FIELDS).values()];
  const taken = new Set(all.flatMap(({ indices }) => indices));
  const anyName = own || inOurWords(table);
  return [...table.headers.keys()].filter((i) => {
    const name = ownName(table.headers[i], 'station');
    return name !== undefined && !taken.has(i) && (anyName || UNMISTAKABLE.test(name));
  });
}

function inOurWords({ headers }: Table): boolean {
  const exact = headers.filter((header) => header === ownName(header, 'station'));
  return exact.includes('id') && exact.includes('type') && exact.some((name) => UNMISTAKABLE.test(name));
}

function identityOf({ end, linked, text, shared }: RowEnd, fallback: string): Pick<Station, 'id' | 'name'> {
  const name = text(shared('name'));
  const label = text('id') ?? text('name') ?? fallback;
  if (!linked) return { id: label, name };
  const eachEnd = text('id2') ? 'id' : text('name2') && !text('id') ? 'name' : undefined;
  const side = end ? 'B' : 'A';
  // People see only names, and must be able to tell the two ends apart.
  const sameName = name !== undefined && (text('name2') ?? text('name')) === text('name');
  return {
    id: (eachEnd && text(eachEnd + end)) ?? `${label}-${side.toLowerCase()}`,
    name: sameName ? `${name} (${side})` : name,
  };
}

/** In a register, "type" may be that of the mast or of the licence. */
function typeOf({ text, shared }: RowEnd, ownTypes: boolean, reading: Reading): string | undefined {
  const type = text(shared('type'));
  if (type === undefined) return undefined;
  if (ownTypes) {
    if (!CATALOGUE.has(type)) reading.note('caution', 'table.own-type', { type: quote(type) });
    return type;
  }
  if (CATALOGUE.has(type.toLowerCase())) return type.toLowerCase();
  reading.tally(FOREIGN_TYPES);
  return undefined;
}
