import { messageOf } from '../../../common/errors.ts';
import { DAY_MS, isoTime } from '../../text/times.ts';
import type { Archive } from '../archive.ts';
import { IMPORT_LIMITS } from '../limits.ts';
import type { Reading } from '../reading.ts';
import type { Format } from '../source.ts';
import { hasPlace, recogniseColumns } from '../table/columns.ts';
import { STATION_FIELDS } from '../table/fields.ts';
import { tableOf } from '../table/header.ts';
import type { Cell, Row } from '../table/table.ts';
import { readTabular } from '../tabular.ts';

export const xlsx: Format = {
  name: 'XLSX',
  recognises: ({ archive }) => archive?.names.includes('xl/workbook.xml') ?? false,
  async read({ bytes, archive }, reading) {
    await checkSize(archive as Archive, reading);
    const { default: readWorkbook } = await import('read-excel-file/node');
    const sheets = await readWorkbook(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)).catch((error) => {
      throw reading.refusal(`the workbook is damaged (${messageOf(error).slice(0, 200)}). Save it again, or as CSV.`);
    });
    const tables = sheets
      .map(({ sheet, data }) => ({ sheet, table: tableOf(() => rowsOf(data), reading) }))
      .filter(({ table }) => table.headers.length > 0);
    if (tables.length === 0) throw reading.refusal('the workbook is empty.');

    const names = tables.map(({ sheet }) => sheet);
    const placed = tables.filter(({ table }) => hasPlace(recogniseColumns(table.headers, STATION_FIELDS)));
    const likely = (placed[0] ?? tables[0]).sheet;
    let name = likely;
    if (placed.length > 1) name = reading.ask('part', 'Several sheets hold places. Which is wanted?', likely, names);
    else if (tables.length > 1)
      name = reading.choose('part', likely, placed.length > 0 ? 'it holds places' : 'the first', names);
    const chosen = tables.find(({ sheet }) => sheet.toLowerCase() === name.toLowerCase());
    if (!chosen) throw reading.refusal(`there is no sheet "${name}". The sheets are ${names.join(', ')}.`);
    if (tables.length > 1) reading.note(`Read the sheet "${chosen.sheet}", of ${names.join(', ')}.`);
    await readTabular({ ...chosen.table, decimal: 'point' }, reading);
  },
};

/** The library unpacks with no limit, and fills the whole rectangle up to the farthest cell. */
async function checkSize(archive: Archive, reading: Reading): Promise<void> {
  let cells = 0;
  for (const name of archive.names.filter((one) => /\.(xml|rels)$/i.test(one))) {
    const bytes = await archive.read(name);
    const xml = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
    if (!xml.includes('sheetData')) continue;
    let rows = 0;
    let letters = 'A';
    for (const [, column = '', row] of xml.matchAll(/\sr=["']([A-Z]+)?(\d+)["']/g)) {
      rows = Math.max(rows, Number(row));
      if (column.length > letters.length || (column.length === letters.length && column > letters)) letters = column;
    }
    cells += rows * [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);
    reading.limit(cells, IMPORT_LIMITS.cells, 'cells', 'Delete the unused rows and columns, or save it as CSV.');
  }
}

function* rowsOf(data: readonly unknown[][]): Generator<Row> {
  for (const [i, values] of data.entries()) {
    if (values.every((value) => value === null)) continue;
    const cells = values.map(cellOf);
    if (cells.some((cell) => cell !== '')) yield { cells, line: { label: `row ${i + 1}`, line: i + 1 } };
  }
}

function cellOf(value: unknown): Cell {
  if (typeof value === 'number') return value;
  if (!(value instanceof Date)) return String(value ?? '').trim();
  if (Number.isNaN(value.getTime())) return 'no date';
  // A workbook counts in days, whose rounding leaves stray milliseconds. It knows no zone.
  const timeMs = Math.round(value.getTime() / 10) * 10;
  const [date, clock] = isoTime(timeMs).slice(0, -1).split('T');
  if (date < '1905') return clock;
  return timeMs % DAY_MS === 0 ? date : `${date} ${clock}`;
}
