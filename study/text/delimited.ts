import Papa from 'papaparse';
import { type Phrase, say } from '../../messages/values.ts';
import { endOfLine } from './lines.ts';

export interface DelimitedRow {
  /** Trimmed. */
  cells: string[];
  line: number;
  fault?: Phrase;
}

/** In order of trust: commas are also decimal marks, and spaces are everywhere. */
const DELIMITERS = ['\t', ';', '|', ',', ' '];
const EXCEL_HINT = /^"?sep=(.)"?\n/i;
export const MOST_LINES_IN_A_CELL = 30;
export const MAX_COLUMNS = 5000;

/** The delimiter that parts most of the first lines into the same number of cells. */
export function findDelimiter(text: string): string {
  const hinted = EXCEL_HINT.exec(text)?.[1];
  if (hinted) return hinted;
  const start = text.length > 100_000 ? text.slice(0, endOfLine(text, 100_000)).slice(0, 2_000_000) : text;
  const shares = DELIMITERS.map((delimiter) => {
    const widths = new Map<number, number>();
    let rows = 0;
    for (const { cells, fault } of delimitedRows(start, delimiter)) {
      if (cells[0].startsWith('#')) continue;
      if (cells.length > 1 && !fault) widths.set(cells.length, (widths.get(cells.length) ?? 0) + 1);
      if (++rows === 200) break;
    }
    const parted = [...widths.values()].reduce((sum, count) => sum + count, 0);
    // Rows may differ in width where empty cells at their ends were dropped.
    return (parted + Math.max(0, ...widths.values())) / Math.max(1, 2 * rows);
  });
  const best = Math.max(...shares);
  return best === 0 ? ',' : DELIMITERS[shares.findIndex((share) => share >= 0.6 * best)];
}

/** The rows that are not blank. A quote that is never closed spoils only its own row. */
export function* delimitedRows(text: string, delimiter: string): Generator<DelimitedRow> {
  const split = splitter(delimiter);
  let start = EXCEL_HINT.exec(text)?.[0].length ?? 0;
  for (let line = start > 0 ? 2 : 1; start < text.length; line++) {
    let end = endOfLine(text, start);
    if (end === start) {
      start++;
      continue;
    }
    const first = split(text.slice(start, end));
    let row: DelimitedRow = { cells: first.cells, line };
    if (first.state === 'open') {
      row.fault = say('text.open-quote');
      for (let more = 1, next = end; more <= MOST_LINES_IN_A_CELL && next < text.length; more++) {
        const from = next + 1;
        next = endOfLine(text, from);
        if (!text.slice(from, next).includes('"')) continue;
        const longer = split(text.slice(start, next));
        if (longer.state === 'whole') [row, end, line] = [{ cells: longer.cells, line }, next, line + more];
        if (longer.state !== 'open') break;
      }
    }
    if (row.cells.length > MAX_COLUMNS) row.fault = say('text.too-many-cells', { limit: MAX_COLUMNS });
    if (row.cells.some((cell) => cell !== '')) yield row;
    start = end + 1;
  }
}

export function quotesIn(line: string): number {
  let count = 0;
  for (let at = line.indexOf('"'); at >= 0; at = line.indexOf('"', at + 1)) count++;
  return count;
}

/** One cell of a row, from 0, without the cost of splitting it all. Empty if the row has none, or leaves it in doubt. */
export function cellAt(line: string, delimiter: string, column: number): string {
  if (delimiter === ' ') return splitter(delimiter)(line).cells[column] ?? '';
  for (let [start, index] = [0, 0]; start <= line.length; index++) {
    let end = line.indexOf(delimiter, start);
    if (end < 0) end = line.length;
    const cell = line.slice(start, end).trim();
    // A delimiter or a quote within quotes is rare, and is left to the parser.
    const inner = cell.length > 1 && cell[0] === '"' && cell.endsWith('"') ? cell.slice(1, -1) : cell;
    if (inner.includes('"')) return splitter(delimiter)(line).cells[column] ?? '';
    if (index === column) return inner.trim();
    start = end + 1;
  }
  return '';
}

/** Removes the apostrophe that keeps a spreadsheet from taking a cell for a formula. */
export function unguard(cell: string): string {
  return /^'[=+\-@'\t\r\n]/.test(cell) ? cell.slice(1) : cell;
}

interface Split {
  cells: string[];
  state: 'whole' | 'open' | 'stray';
}

const splitters = new Map<string, (record: string) => Split>();

function splitter(delimiter: string): (record: string) => Split {
  const split = splitters.get(delimiter) ?? newSplitter(delimiter);
  splitters.set(delimiter, split);
  return split;
}

function newSplitter(delimiter: string): (record: string) => Split {
  const parser = new Papa.Parser({ delimiter, newline: '\n' });
  const escaped = `\\x${delimiter.charCodeAt(0).toString(16).padStart(2, '0')}`;
  const paddedQuote = new RegExp(`(^|${escaped}) +"(?!")`, 'g');
  const trimmed = (cells: string[]): string[] => cells.map((cell) => cell.trim());
  return (record) => {
    const text = delimiter === ' ' ? record.trim().replace(/\s+/g, ' ') : record;
    if (!text.includes('"')) return { cells: trimmed(text.split(delimiter, MAX_COLUMNS + 1)), state: 'whole' };
    const { data, errors }: Papa.ParseResult<string[]> = parser.parse(
      text.replace(paddedQuote, '$1"').trimEnd(),
      0,
      false,
    );
    if (errors.length === 0 && data.length === 1) return { cells: trimmed(data[0]), state: 'whole' };
    const open = errors.length > 0 && errors.every(({ code }) => code === 'MissingQuotes');
    // Such as "49°36'12"N", whose inner quote was not doubled.
    const cells = trimmed(text.split(delimiter, MAX_COLUMNS + 1)).map((cell) => cell.replace(/^"(.*)"$/, '$1'));
    return { cells, state: open ? 'open' : 'stray' };
  };
}
