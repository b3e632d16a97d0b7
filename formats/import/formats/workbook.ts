import { MAX_COLUMNS } from '../../../study/text/delimited.ts';
import { DAY_MS, isoTime, SPREADSHEET_EPOCH_DAYS } from '../../../study/text/times.ts';
import { childText, descendants, readXml, type XmlElement } from '../../../study/text/xml.ts';
import type { Archive } from '../archive.ts';
import { IMPORT_LIMITS } from '../limits.ts';
import type { Reading } from '../reading.ts';
import { textOf } from '../source.ts';
import type { Cell, Row } from '../table/table.ts';

export interface Sheet {
  name: string;
  /** Those that are not blank. */
  rows: Row[];
}

/** The built-in number formats of dates and times (ECMA-376, Part 1, §18.8.30). */
const DATE_FORMATS = /^(1[4-9]|2[0-2]|2[7-9]|3[0-6]|4[5-7]|5[0-8])$/;
/** From the days of the 1900 system to those of the 1904 system. */
const DAYS_TO_1904 = 1462;

/** The values of the visible sheets of an XLSX file. Sheets are streamed, since a register may have millions of cells. */
export async function readSheets(archive: Archive, reading: Reading): Promise<Sheet[]> {
  const each = async (path: string, names: string[], visit: (element: XmlElement) => void): Promise<void> => {
    const name = archive.names.find((one) => one.toLowerCase() === path.toLowerCase());
    if (name) readXml(textOf(await archive.read(name), reading), `${reading.where}/${name}`, names, visit);
  };
  const book: XmlElement[] = [];
  await each('xl/workbook.xml', ['sheet', 'workbookpr'], (element) => book.push(element));
  const targets = new Map<string, string>();
  await each('xl/_rels/workbook.xml.rels', ['relationship'], ({ attributes: { id, target = '' } }) => {
    targets.set(id, target.startsWith('/') ? target.slice(1) : `xl/${target}`);
  });
  const strings: string[] = [];
  await each('xl/sharedStrings.xml', ['si'], (item) => strings.push(stringOf(item)));
  const styles: XmlElement[] = [];
  await each('xl/styles.xml', ['numfmts', 'cellxfs'], (element) => styles.push(element));
  const dated = dateStyles(styles);
  const dayOffset = book.some(({ attributes }) => /^(1|true)$/.test(attributes.date1904)) ? DAYS_TO_1904 : 0;

  const cellOf = (cell: XmlElement): Cell => {
    const { t: type = 'n', s: style = '0' } = cell.attributes;
    const text = childText(cell, 'v')?.trim() ?? '';
    if (type === 'inlineStr')
      return cell.children
        .filter(({ name }) => name === 'is')
        .map(stringOf)
        .join('');
    if (text === '') return '';
    if (type === 's') return strings[Number(text)] ?? '#REF!';
    if (type !== 'n' || !Number.isFinite(Number(text))) return text;
    return dated[Number(style)] ? dateText(Number(text), dayOffset) : Number(text);
  };

  const sheets: Sheet[] = [];
  let cellCount = 0;
  for (const { name, attributes } of book) {
    if (name !== 'sheet' || /hidden/i.test(attributes.state ?? '')) continue;
    const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
    const rows: Row[] = [];
    let number = 0;
    await each(targets.get(id ?? '') ?? '', ['row'], (row) => {
      number = Number(row.attributes.r) || number + 1;
      const cells: Cell[] = [];
      let column = -1;
      for (const cell of row.children) {
        column = cell.attributes.r ? columnOf(cell.attributes.r) : column + 1;
        const value = cellOf(cell);
        if (value === '' || column < 0) continue;
        reading.limit(column + 1, MAX_COLUMNS, 'columns', 'import.delete-columns');
        while (cells.length < column) cells.push('');
        cells[column] = value;
      }
      cellCount += cells.length;
      reading.limit(cellCount, IMPORT_LIMITS.cells, 'cells', 'import.save-sheet');
      if (cells.length > 0) rows.push({ cells, line: { item: 'row', number } });
    });
    sheets.push({ name: attributes.name ?? '', rows });
  }
  return sheets;
}

/** Plain text or runs of rich text, without their phonetic guides. */
function stringOf(item: XmlElement): string {
  const pieces = item.children.map((child) =>
    child.name === 'r' ? childText(child, 't') : child.name === 't' ? child.text : '',
  );
  return pieces
    .join('')
    .replace(/_x([\dA-F]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
    .trim();
}

/** For each style, whether it shows a number as a date or a time. */
function dateStyles(styles: XmlElement[]): boolean[] {
  const all = (name: string): XmlElement[] => styles.flatMap((list) => descendants(list, name));
  const codes = new Map(all('numfmt').map(({ attributes }) => [attributes.numfmtid, attributes.formatcode ?? '']));
  return all('xf').map(({ attributes: { numfmtid = '' } }) => {
    const code = codes.get(numfmtid);
    if (code === undefined) return DATE_FORMATS.test(numfmtid);
    // A format such as 0.0 "m" or 0\m has a unit, and one with digits is no date unless they are parts of a second.
    const bare = code.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|s\.0+|general/gi, '');
    return /[dmyhs]/i.test(bare) && !/[0#]/.test(bare);
  });
}

/** From 0, for a reference such as `AB12`. */
function columnOf(reference: string): number {
  let column = 0;
  for (let i = 0; reference.charCodeAt(i) >= 65; i++) column = 26 * column + (reference.charCodeAt(i) & 31);
  return column - 1;
}

/** With no zone, as a workbook knows none. */
function dateText(days: number, dayOffset: number): Cell {
  if (days < 0 || days > 1e6) return days;
  const timeMs = Math.round((days + dayOffset - SPREADSHEET_EPOCH_DAYS) * DAY_MS);
  const [date, clock] = isoTime(timeMs).slice(0, -1).split('T');
  if (days < 2) return clock;
  return `${date} ${clock}`.replace(/ 00:00:00$/, '');
}
