/** A register that comes as several tables, which are joined into one. Only the rows in the band are ever held. */
import { joined, say } from '../../../../messages/values.ts';
import type { Archive } from '../../archive.ts';
import { type Band, bandInUse, modelledBand, narrowBand } from '../../band.ts';
import type { InputFile } from '../../input.ts';
import { lineOf } from '../../place.ts';
import type { Reading } from '../../reading.ts';
import { hasMoreLines, sieved, sievedByBand, tableStart } from '../../sieve.ts';
import { tableOf } from '../../table/header.ts';
import type { Cell, Row, Table } from '../../table/table.ts';
import { rowsOf } from '../delimited.ts';
import { type CellReader, codeOf, finderIn, frequencyRanges } from './columns.ts';
import type { Join, Layout } from './layout.ts';

/** With more rows than this, a register is that of a whole country and all its bands. */
const NATIONAL_ROWS = 100_000;

export async function nationalBand(file: InputFile, reading: Reading): Promise<Band> {
  return bandInUse(reading) ?? ((await hasMoreLines(file, NATIONAL_ROWS)) ? narrowBand : modelledBand)(reading);
}

export function memberNamed({ names }: Archive, file: string): string | undefined {
  return names.find((name) => name.replace(/^.*\//, '').toLowerCase() === file.toLowerCase());
}

export async function joinedTable(layout: Layout, archive: Archive, reading: Reading): Promise<Table> {
  const { file: main, joins } = layout.archive as NonNullable<Layout['archive']>;
  const lacking = joins
    .filter(({ file, optional }) => !optional && !memberNamed(archive, file))
    .map(({ file }) => file);
  if (lacking.length > 0)
    throw reading.refusal(say('register.lacks-tables', { layout: layout.name, files: joined(lacking, ', ') }));

  const file = archive.open(memberNamed(archive, main) as string);
  const start = await tableStart(file, reading);
  columnsIn(start.table, main, layout.signs as string[], reading);
  const ranges = frequencyRanges(layout, start.table);
  const text = await sievedByBand(file, start, ranges, await nationalBand(file, reading), reading);
  const { headers, rows } = tableOf(() => rowsOf(text, start.delimiter), reading);
  let table: Table = {
    headers,
    guarded: true,
    decimal: start.delimiter === ';' ? undefined : 'point',
    *rows() {
      for (const row of rows()) yield { ...row, line: { item: 'line', number: lineOf(row.line) ?? 0, within: main } };
    },
  };
  for (const join of joins) {
    if (memberNamed(archive, join.file)) table = await withJoined(table, join, archive, reading);
    else reading.note('caution', 'register.without-table', { file: join.file });
  }
  return table;
}

function columnsIn(table: Table, file: string, headings: string[], reading: Reading): number[] {
  const columns = headings.map(finderIn(table));
  if (!columns.includes(-1)) return columns;
  throw reading.refusal(say('register.lacks-column', { file, heading: headings[columns.indexOf(-1)] }));
}

/** A spreadsheet drops the zeros in front of an id. Empty if any cell is. */
function keyReader(columns: number[]): (cell: CellReader) => string {
  return (cell) => {
    const parts = columns.map((column) => codeOf(cell(column)).replace(/^0+(?=\d)/, ''));
    return parts.includes('') ? '' : parts.join('|');
  };
}

async function withJoined(
  table: Table,
  { file: name, on, optional }: Join,
  archive: Archive,
  reading: Reading,
): Promise<Table> {
  const ownColumns = on.map(finderIn(table));
  const ownKey = keyReader(ownColumns);
  const keyOf = ({ cells }: Row): string => ownKey((column) => cells[column]);
  // Each join goes through the rows again, and to keep them all split would take several times the memory.
  const wanted = new Set<string>();
  for (const row of table.rows()) wanted.add(keyOf(row));

  const file = archive.open(memberNamed(archive, name) as string);
  const start = await tableStart(file, reading);
  const otherKey = keyReader(columnsIn(start.table, name, on, reading));
  const { text } = await sieved(file, start, (cell) => wanted.has(otherKey(cell)), reading);
  const { headers, rows } = tableOf(() => rowsOf(text, start.delimiter), reading);
  const byKey = new Map<string, Cell[]>();
  for (const { cells, fault, line } of rows()) {
    const key = otherKey((column) => cells[column]);
    if (fault) reading.badRow({ item: 'line', number: lineOf(line) ?? 0, within: name }, fault);
    else if (key !== '' && !byKey.has(key)) byKey.set(key, cells);
  }

  const width = table.headers.length;
  return {
    ...table,
    headers: [...table.headers, ...start.table.headers.map((header, i) => headers[i] ?? header)],
    *rows() {
      for (const row of table.rows()) {
        const key = keyOf(row);
        const other = byKey.get(key);
        const cells =
          row.cells.length === width ? row.cells : Array.from({ length: width }, (_, i) => row.cells[i] ?? '');
        const isLost = !other && key !== '' && !optional;
        const fault =
          row.fault ?? (isLost ? say('register.no-row', { file: name, key: key.replaceAll('|', ', ') }) : undefined);
        yield { line: row.line, cells: other ? cells.concat(other) : cells, fault };
      }
    },
  };
}
