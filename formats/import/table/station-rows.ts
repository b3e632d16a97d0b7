import { round } from '../../../common/numbers.ts';
import { type Note, note } from '../../../messages/notes.ts';
import { say } from '../../../messages/values.ts';
import { CATALOGUE } from '../../../radio/catalogue/index.ts';
import type { Station } from '../../../study/schema/study.ts';
import { isBlank } from '../../../study/text/numbers.ts';
import { quote } from '../../../study/text/spelling.ts';
import { ownFields, ownName } from '../own-fields.ts';
import { CellError, type Reading } from '../reading.ts';
import { addSites, polarizationNamed, type Site } from '../stations.ts';
import { convert, emissionMHz } from '../units.ts';
import { Cells } from './cells.ts';
import { type Columns, recogniseColumns } from './columns.ts';
import { STATION_FIELDS } from './fields.ts';
import { type End, hasPlaceAt, placeReader } from './places.ts';
import { quantityReader } from './quantities.ts';
import type { Table } from './table.ts';

const FOREIGN_TYPES = (count: number): Note => note('info', 'table.foreign-types', { count });
const NO_GAIN = (count: number): Note => note('caution', 'table.power-without-gain', { count });
/** Names that only rlos would give to a column, unlike `sector` or `pattern`. */
const UNMISTAKABLE = /[A-Z.]/;

/** One station's part of a row. */
interface RowEnd {
  end: End;
  /** Whether the row has two ends. */
  linked: boolean;
  number(field: string): number | undefined;
  text(field: string): string | undefined;
  /** The end's own column of a field, or else the one that both ends share. */
  shared(field: string): string;
}

/** Makes a station of each row, or two of a row with two ends. `own` says that rlos wrote the table. */
export async function readStationRows(table: Table, columns: Columns, reading: Reading, own: boolean): Promise<void> {
  const ownColumns = ownColumnsOf(table, columns, own);
  const ownTypes = own || inOurWords(table);
  const cells = new Cells(table, columns, reading, ownColumns);
  const placeAt = await placeReader(cells, reading);
  if (!placeAt) return;
  const quantity = quantityReader(cells, reading);
  const links = columns.has('lat2') || columns.has('position2');
  if (links) reading.note('info', 'table.links');
  if (!links && columns.has('ground')) {
    reading.note('caution', 'table.ground-column', {
      column: cells.nameOf('ground'),
      field: say('table.field-antenna-altitude'),
    });
  }

  const siteOf = (row: number, end: End, linked: boolean): Site => {
    const at: RowEnd = {
      end,
      linked,
      number: (field) => quantity(field, row),
      text: (field) => cells.text(field, row),
      shared: (field) => (columns.has(field + end) ? field + end : field),
    };
    const heightM = at.number(`height${end}`);
    const { id, name } = identityOf(at, `${reading.stem}-${row + 1}`);
    const { lat, lon } = placeAt(row, end);
    const altitudeM = heightM === undefined || ownTypes ? at.number(`altitude${end}`) : undefined;
    const fields: Site['fields'] = { id, name, type: typeOf(at, ownTypes, reading), lat, lon, heightM, altitudeM };
    // Spreading these into the literal takes several times as long.
    Object.assign(fields, frequenciesOf(at), { bandwidthMHz: bandwidthOf(at, cells) }, antennaOf(at, reading));
    const others = ownColumns.map((i): [string, unknown] => [table.headers[i], cells.at(i, row)]);
    if (others.length > 0) Object.assign(fields, ownFields(others, 'station'));
    if (!own && fields.lat === 0 && fields.lon === 0) {
      throw new CellError('', say('table.null-island'));
    }
    return { fields, groundM: linked ? at.number(`ground${end}`) : undefined };
  };
  for (const [row, place] of cells.places.entries()) {
    reading.row(place, () => {
      const linked = links && hasPlaceAt(cells, row, '2');
      addSites(reading, linked ? [siteOf(row, '', true), siteOf(row, '2', true)] : [siteOf(row, '', false)]);
    });
  }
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

function frequenciesOf({ end, linked, number }: RowEnd): Partial<Station> {
  const [low, high] = [number('lowFrequency'), number('highFrequency')];
  const frequencyGHz = number('frequency') ?? (low && high ? round((low + high) / 2, 9) : (low ?? high));
  if (!linked) return { frequencyGHz, txFrequencyGHz: number('txFrequency'), rxFrequencyGHz: number('rxFrequency') };

  const outward = number('txFrequency') ?? frequencyGHz ?? number('rxFrequency2');
  const back = number('txFrequency2') ?? number('frequency2') ?? number('rxFrequency');
  if (outward === undefined || back === undefined || outward === back) return { frequencyGHz: outward ?? back };
  return { txFrequencyGHz: end ? back : outward, rxFrequencyGHz: end ? outward : back };
}

function bandwidthOf({ number, text, shared }: RowEnd, cells: Cells): number | undefined {
  const stated = number(shared('bandwidth'));
  if (stated !== undefined) return stated;
  const designator = text(shared('emission')) ?? '';
  // A class of emission may stand without its bandwidth.
  if (!isBlank(designator) && !/^[A-Z][\dX][A-Z]/i.test(designator)) {
    const bandwidthMHz = emissionMHz(designator);
    if (!Number.isNaN(bandwidthMHz)) return bandwidthMHz;
    throw new CellError(cells.nameOf(shared('emission')), say('table.not-an-emission', { text: quote(designator) }));
  }
  const [low, high] = [number('lowFrequency'), number('highFrequency')];
  return low && high && high > low ? convert(round(high - low, 9), 'GHz', 'bandwidthUnit') : undefined;
}

function antennaOf(at: RowEnd, reading: Reading): Partial<Station> {
  const number = (field: string): number | undefined => at.number(field + at.end);
  const [gainDbi, feederLossDb, erpDbm, downtiltDeg] = ['gain', 'feederLoss', 'erp', 'downtilt'].map(number);
  const eirpDbm = number('eirp') ?? (erpDbm === undefined ? undefined : convert(erpDbm, 'dBd', 'gainUnit'));
  let powerDbm = number('power');
  if (powerDbm === undefined && eirpDbm !== undefined) {
    if (gainDbi === undefined) reading.tally(NO_GAIN);
    else powerDbm = round(eirpDbm - gainDbi + (feederLossDb ?? 0), 6);
  }
  // The azimuths of a link come from its two places.
  const azimuthDeg = at.linked ? 0 : number('azimuth');
  const elevationDeg = number('elevation') ?? (downtiltDeg === undefined ? undefined : 0 - downtiltDeg);
  return {
    powerDbm,
    gainDbi,
    diameterM: number('diameter'),
    beamwidthDeg: number('beamwidth'),
    polarization: polarizationNamed(at.text(at.shared('polarization'))),
    noiseFigureDb: number('noiseFigure'),
    feederLossDb,
    pointing:
      azimuthDeg === undefined ? undefined : { azimuthDeg, ...(elevationDeg !== undefined && { elevationDeg }) },
  };
}
