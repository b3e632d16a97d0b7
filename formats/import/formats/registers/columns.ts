/** Finding a layout's columns in a table. */
import { isBlank } from '../../../../study/text/numbers.ts';
import { type Column, type Columns, fieldOf } from '../../table/columns.ts';
import { STATION_FIELDS } from '../../table/fields.ts';
import { unitIn, wordsOf } from '../../table/headings.ts';
import { frequencyColumns } from '../../table/station-rows.ts';
import { type Cell, firstRows, type Table } from '../../table/table.ts';
import { unitNamed } from '../../units.ts';
import type { Condition, Heading, Layout, LayoutColumn } from './layout.ts';
import { LAYOUTS } from './layouts.ts';

/** Zero in these stands for unknown. */
const NEVER_ZERO = /^((tx|rx)Frequency|bandwidth|diameter|beamwidth)2?$/;

/** Letters with accents are passed over, since a wrong code page changes them. */
function keyOf(heading: string): string {
  return wordsOf(heading.normalize('NFKC').replace(/\(.*\)|\[.*\]|[^ -~]/g, '')).join('');
}

/** Gives the column of a heading, from 0, or −1. */
export function finderIn({ headers }: Pick<Table, 'headers'>): (heading: Heading) => number {
  const keys = headers.map(keyOf);
  return (heading) => {
    if (typeof heading === 'string') return keys.indexOf(keyOf(heading));
    return heading <= headers.length ? heading - 1 : -1;
  };
}

export function layoutOf(table: Table): Layout | undefined {
  const find = finderIn(table);
  return LAYOUTS.find(({ signs }) => {
    if (Array.isArray(signs)) return signs.every((heading) => find(heading) >= 0);
    const rows = table.headers.length >= signs.columns ? firstRows(table.rows(), 5) : [];
    return rows.filter(({ cells }) => signs.first.test(cells.slice(0, 2).join('|'))).length > rows.length / 2;
  });
}

export type CellReader = (column: number) => Cell | undefined;

/** Gives the cells of some columns as one text. */
export function textIn(table: Table, headings: Heading[]): (cell: CellReader) => string {
  const columns = headings.map(finderIn(table));
  return (cell) => columns.map((column) => (column < 0 ? '' : codeOf(cell(column)))).join('|');
}

export function testIn(table: Table, [headings, pattern]: Condition): (cell: CellReader) => boolean {
  const text = textIn(table, headings);
  return (cell) => pattern.test(text(cell));
}

function textOf(cell: Cell = ''): string {
  return isBlank(String(cell)) ? '' : String(cell);
}

/** A program that took a column of ids or codes for numbers may have saved 12 as 12.0. */
export function codeOf(cell?: Cell): string {
  return textOf(cell).replace(/^(\d+)[.,]0$/, '$1');
}

function specsOf({ columns }: Layout): [field: string, spec: LayoutColumn][] {
  return Object.entries(columns).map(([field, spec]) => [field, typeof spec === 'object' ? spec : { of: spec }]);
}

/** For the sieve, which sees the table that has the frequencies and no other. */
export function frequencyRanges(layout: Layout, table: Table): [low: number, high: number][] {
  const find = finderIn(table);
  const found = specsOf(layout).filter(([, { of }]) => find(of) >= 0);
  return frequencyColumns(new Map(found.map(([field, { of }]) => [field, { indices: [find(of)] }])));
}

/** The table with its columns settled. A unit, and a figure that only some rows have, get a column of their own. */
export function settled(layout: Layout, table: Table): Table {
  const find = finderIn(table);
  const width = table.headers.length;
  const headers = [...table.headers];
  const derived: ((cell: CellReader) => Cell)[] = [];
  const derive = (from: number, make: (cell: CellReader) => Cell): number => {
    derived.push(make);
    return headers.push(table.headers[from]) - 1;
  };

  const translated: [column: number, decoded: (cell: Cell) => string][] = [];
  const columns: Columns = new Map();
  for (const [field, { of, orParts, unit, unitIn: unitHeadings = [], codes = {}, when }] of specsOf(layout)) {
    const [index, parts] = [find(of), orParts?.map(find) ?? [-1]];
    if (index < 0) {
      if (!parts.includes(-1)) columns.set(field, { indices: parts });
      continue;
    }
    if (!parts.includes(-1)) {
      const place = (cell: CellReader): Cell =>
        cell(index) === '' ? parts.map(cell).join(' ').trim() : (cell(index) ?? '');
      columns.set(field, { indices: [derive(index, place)] });
      continue;
    }
    const { quantity } = fieldOf(field, STATION_FIELDS);
    const decoded = (cell?: Cell): string =>
      Object.hasOwn(codes, textOf(cell).toUpperCase()) ? codes[textOf(cell).toUpperCase()] : textOf(cell);
    const column: Column = { indices: [index], unit: quantity && (unitIn(table.headers[index], quantity) ?? unit) };
    const unitColumns = unitHeadings.map(find).filter((one) => one >= 0);
    if (quantity && unitColumns.length > 0) {
      column.unitIndex = derive(unitColumns[0], (cell) => {
        const words = unitColumns.map((one) => decoded(cell(one)));
        return words.find((word) => unitNamed(word, quantity)) ?? words[0];
      });
    }
    const applies = when && testIn(table, when);
    if (applies) column.indices = [derive(index, (cell) => (applies(cell) ? (cell(index) ?? '') : ''))];
    if (!quantity && Object.keys(codes).length > 0) translated.push([index, decoded]);
    columns.set(field, column);
  }

  // No power is 0 W, and a receiver's row may say so.
  const unknownIfZero = [...columns]
    .filter(
      ([field, { unit }]) => NEVER_ZERO.test(field) || (/^(power|eirp|erp)$/.test(field) && !unit?.startsWith('dB')),
    )
    .map(([, { indices, unitIndex }]) => ({ index: indices[0], unitIndex }));
  return {
    ...{ ...table, headers, layout: columns, decimal: layout.typedFreely ? 'either' : table.decimal },
    *rows() {
      for (const row of table.rows()) {
        const cells = Array.from({ length: width }, (_, i) => (textOf(row.cells[i]) === '' ? '' : row.cells[i]));
        for (const [column, decoded] of translated) cells[column] = decoded(cells[column]);
        for (const make of derived) cells.push(make((column) => cells[column]));
        for (const { index, unitIndex = -1 } of unknownIfZero)
          if (/^0*[.,]?0*$/.test(String(cells[index])) && !/^db/i.test(String(cells[unitIndex]))) cells[index] = '';
        yield { ...row, cells };
      }
    },
  };
}
