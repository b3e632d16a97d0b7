import { round } from '../../../common/numbers.ts';
import { CATALOGUE } from '../../../radio/catalogue/index.ts';
import type { Station } from '../../schema/study.ts';
import { isBlank } from '../../text/numbers.ts';
import { counted, quote } from '../../text/spelling.ts';
import { ownFields, ownName } from '../own-fields.ts';
import { CellError, type Reading } from '../reading.ts';
import { addSites, polarizationNamed, type Site } from '../stations.ts';
import { convert, emissionMHz } from '../units.ts';
import { Cells } from './cells.ts';
import type { Columns } from './columns.ts';
import { quantityReader } from './quantities.ts';
import type { Table } from './table.ts';

const FOREIGN_TYPES = (count: number): string =>
  `The type of ${counted(count, 'station')} is not one of rlos, and was not used.`;
const NO_GAIN = (count: number): string =>
  `The radiated power of ${counted(count, 'station')} was not used, since without a gain it gives no transmitter power.`;
const LINKS = 'Each row is a link, whose two stations point at each other.';
/** Names that only rlos would give to a column. */
const UNMISTAKABLE = /[A-Z.]/;

/** Makes a station of each row, or two of a row with two ends. `own` says that rlos wrote the table. */
export async function readStationRows(table: Table, columns: Columns, reading: Reading, own: boolean): Promise<void> {
  const names = table.headers.map((header) => ownName(header, 'station'));
  const inOurWords =
    own ||
    (names.includes('id') &&
      names.includes('type') &&
      table.headers.some((header, i) => header === names[i] && UNMISTAKABLE.test(header)));
  const taken = new Set([...columns.values()].flatMap(({ indices }) => indices));
  const given = reading.options.columns ?? {};
  const ownColumns = [...names.keys()].filter((i) => {
    const name = names[i];
    if (name === undefined || taken.has(i)) return false;
    return (
      own ||
      (Object.keys(given).length === 0 && (inOurWords || UNMISTAKABLE.test(name))) ||
      /^(min|max|radome|processing|sensitivity|clutter)/.test(name)
    );
  });
  const cells = new Cells(table, columns, reading, ownColumns);
  if (!(await cells.settleProjection())) return;
  const quantity = quantityReader(cells, reading);
  const linked = ['lat2', 'position2'].some((field) => columns.has(field));
  if (linked) reading.note(LINKS);

  const siteOf = (row: number, end: '' | '2', twoEnds: boolean): Site => {
    const value = (field: string): number | undefined => quantity(field + end, row);
    const text = (field: string): string | undefined => cells.text(field + end, row);
    // The two ends of a link share a channel and a type, unless each has its own.
    const shared = (field: string): string => (columns.has(field + end) ? field + end : field);
    const type = cells.text(shared('type'), row);
    const known =
      type === undefined || inOurWords ? type : CATALOGUE.has(type.toLowerCase()) ? type.toLowerCase() : undefined;
    if (type !== undefined && known === undefined) reading.tally(FOREIGN_TYPES);

    const [gainDbi, feederLossDb, heightM] = [value('gain'), value('feederLoss'), value('height')];
    const erpDbm = value('erp');
    const eirpDbm = value('eirp') ?? (erpDbm === undefined ? undefined : convert(erpDbm, 'dBd', 'gainUnit'));
    const fromEirp =
      eirpDbm === undefined || gainDbi === undefined ? undefined : round(eirpDbm - gainDbi + (feederLossDb ?? 0), 6);
    const powerDbm = value('power') ?? fromEirp;
    if (powerDbm === undefined && eirpDbm !== undefined) reading.tally(NO_GAIN);

    const azimuthDeg = twoEnds ? 0 : value('azimuth');
    const downtiltDeg = value('downtilt');
    const elevationDeg = value('elevation') ?? (downtiltDeg === undefined ? undefined : 0 - downtiltDeg);
    const label = cells.text('id', row) ?? cells.text('name', row) ?? `${reading.stem}-${row + 1}`;
    const ownLabel = columns.has('id2')
      ? text('id')
      : columns.has('name2') && !columns.has('id')
        ? text('name')
        : undefined;
    const fields: Site['fields'] = {
      id: twoEnds ? (ownLabel ?? `${label}-${end ? 'b' : 'a'}`) : label,
      name: cells.text(shared('name'), row),
      type: known,
      ...cells.place(row, end),
      heightM,
      altitudeM: heightM === undefined || inOurWords ? value('altitude') : undefined,
      ...channelOf(row, end, twoEnds),
      powerDbm,
      gainDbi,
      diameterM: value('diameter'),
      beamwidthDeg: value('beamwidth'),
      polarization: polarizationNamed(cells.text(shared('polarization'), row)),
      noiseFigureDb: value('noiseFigure'),
      feederLossDb,
      pointing:
        azimuthDeg === undefined ? undefined : { azimuthDeg, ...(elevationDeg !== undefined && { elevationDeg }) },
      ...(ownColumns.length > 0 &&
        ownFields(
          ownColumns.map((i) => [table.headers[i], cells.at(i, row)]),
          'station',
        )),
    };
    return { fields, groundM: twoEnds ? value('ground') : undefined };
  };

  const channelOf = (row: number, end: '' | '2', twoEnds: boolean): Partial<Station> => {
    const value = (field: string): number | undefined => quantity(field, row);
    const [low, high] = [value('lowFrequency'), value('highFrequency')];
    const spans = low !== undefined && high !== undefined;
    const frequencyGHz = value('frequency') ?? (spans ? round((low + high) / 2, 9) : (low ?? high));
    const spanMHz = spans && high > low ? convert(high - low, 'GHz', 'bandwidthUnit') : undefined;
    const bandwidthMHz = value(`bandwidth${end}`) ?? value('bandwidth') ?? emissionAt(cells, row, end) ?? spanMHz;
    if (!twoEnds)
      return { frequencyGHz, txFrequencyGHz: value('txFrequency'), rxFrequencyGHz: value('rxFrequency'), bandwidthMHz };

    const outward = value('txFrequency') ?? frequencyGHz ?? value('rxFrequency2');
    const back = value('txFrequency2') ?? value('frequency2') ?? value('rxFrequency');
    if (outward === undefined || back === undefined || outward === back)
      return { frequencyGHz: outward ?? back, bandwidthMHz };
    return { txFrequencyGHz: end ? back : outward, rxFrequencyGHz: end ? outward : back, bandwidthMHz };
  };

  for (const [row, place] of cells.places.entries()) {
    reading.row(place, () => {
      const twoEnds = linked && cells.hasPlace(row, '2');
      const sites = twoEnds ? [siteOf(row, '', true), siteOf(row, '2', true)] : [siteOf(row, '', false)];
      if (!own && sites.some(({ fields }) => fields.lat === 0 && fields.lon === 0)) {
        throw new CellError('', 'it is at 0, 0, which registers write for a place that is not known.');
      }
      addSites(reading, sites);
    });
  }
}

function emissionAt(cells: Cells, row: number, end: string): number | undefined {
  const field = cells.columns.has(`emission${end}`) ? `emission${end}` : 'emission';
  const designator = cells.text(field, row) ?? '';
  // A class of emission may stand without its bandwidth.
  if (isBlank(designator) || /^[A-Z][\dX][A-Z]/i.test(designator)) return undefined;
  const bandwidthMHz = emissionMHz(designator);
  if (Number.isNaN(bandwidthMHz))
    throw new CellError(cells.nameOf(field), `${quote(designator)} is not an emission designator, such as 28M0D7W.`);
  return bandwidthMHz;
}
