/** Cutting a large table down to the rows that may matter, as it streams past. What is left is read like any other. */
import { say } from '../../messages/values.ts';
import { cellAt, findDelimiter, MOST_LINES_IN_A_CELL, quotesIn } from '../../study/text/delimited.ts';
import { endOfLine } from '../../study/text/lines.ts';
import { parseNumber } from '../../study/text/numbers.ts';
import { type Band, OUT_OF_BAND, TAKE_FEWER } from './band.ts';
import { rowsOf } from './formats/delimited.ts';
import { type InputFile, startOf } from './input.ts';
import { IMPORT_LIMITS } from './limits.ts';
import { lineOf } from './place.ts';
import type { Reading } from './reading.ts';
import { textOf } from './source.ts';
import { tableOf } from './table/header.ts';
import { firstRows, type Table } from './table/table.ts';

const PIECE_BYTES = 2 ** 21;
const LONGEST_LINE_BYTES = 2 ** 24;
const [LF, CR] = [10, 13];
/** A channel whose centre is this far outside a band, as a share of its frequency, may still reach into it. */
const EDGE_SHARE = 0.12;
/** The unit of a column is not settled yet, nor whether a mark is a decimal one. */
const GHZ_PER_UNIT = [1e3, 1, 1e-3, 1e-6, 1e-9];

/** The first rows of a table. */
export interface TableStart {
  text: string;
  table: Table;
  delimiter: string;
}

/** Whether a row may matter, by its cells, which are counted from 0. */
export type RowTest = (cell: (column: number) => string) => boolean;

/** The file as UTF-8, if it is in UTF-16. A line of that cannot be found by its bytes. */
async function* narrowChunks(file: InputFile): AsyncGenerator<Uint8Array> {
  let decoder: InstanceType<typeof TextDecoder> | null | undefined;
  for await (const chunk of file.chunks()) {
    const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[Buffer.from(chunk.subarray(0, 2)).toString('hex')];
    if (decoder === undefined) decoder = encoding ? new TextDecoder(encoding) : null;
    yield decoder ? Buffer.from(decoder.decode(chunk, { stream: true })) : chunk;
  }
}

/** The text in pieces of whole lines. */
async function* textsOf(file: InputFile, reading: Reading): AsyncGenerator<string> {
  if ((file.sizeBytes ?? Infinity) <= PIECE_BYTES)
    return yield textOf((await startOf(file, PIECE_BYTES)).bytes, reading);
  let held: Uint8Array[] = [];
  let heldBytes = 0;
  for await (const chunk of narrowChunks(file)) {
    held.push(chunk);
    heldBytes += chunk.length;
    if (heldBytes < PIECE_BYTES) continue;
    const bytes = Buffer.concat(held);
    // A last carriage return may have its line feed in the next chunk.
    const end = bytes.lastIndexOf(LF) + 1 || bytes.lastIndexOf(CR, -2) + 1;
    if (bytes.length - end > LONGEST_LINE_BYTES) throw reading.refusal(say('register.endless-line'));
    if (end > 0) yield textOf(bytes.subarray(0, end), reading);
    [held, heldBytes] = [[bytes.subarray(end)], bytes.length - end];
  }
  yield textOf(Buffer.concat(held), reading);
}

export async function tableStart(file: InputFile, reading: Reading): Promise<TableStart> {
  let text = '';
  for await (text of textsOf(file, reading)) break;
  const delimiter = findDelimiter(text);
  return { text, delimiter, table: tableOf(() => rowsOf(text, delimiter), reading) };
}

export async function hasMoreLines(file: InputFile, most: number): Promise<boolean> {
  const counts = [0, 0];
  for await (const chunk of file.chunks()) {
    for (const [i, end] of [LF, CR].entries())
      for (let at = chunk.indexOf(end); at >= 0; at = chunk.indexOf(end, at + 1)) counts[i]++;
    if (Math.max(...counts) > most) return true;
  }
  return false;
}

/** The text with an empty line for each row that fails, so that the others keep their numbers. */
export async function sieved(
  file: InputFile,
  { table, delimiter }: TableStart,
  matters: RowTest,
  reading: Reading,
): Promise<{ text: string; dropped: number }> {
  const firstRow = lineOf(firstRows(table.rows(), 1)[0]?.line ?? Infinity) ?? 1;
  const pieces: string[] = [];
  let [line, dropped, keptLength, openUntil] = [0, 0, 0, 0];
  for await (const text of textsOf(file, reading)) {
    const kept: string[] = [];
    for (let start = 0; start < text.length; ) {
      const end = endOfLine(text, start);
      const row = text.slice(start, end);
      // The lines of a cell that runs over several are no rows, and all stay.
      const isOdd = quotesIn(row) % 2 === 1;
      const inCell = ++line <= openUntil;
      if (isOdd) openUntil = inCell ? 0 : line + MOST_LINES_IN_A_CELL;
      // A last line with no end stays too, since it may show that the file is cut short.
      const isExempt = line < firstRow || inCell || isOdd || !row || end === text.length;
      const stays = isExempt || matters((column) => cellAt(row, delimiter, column));
      if (!stays) dropped++;
      kept.push(stays ? text.slice(start, end + 1) : '\n');
      start = end + 1;
    }
    // Joining makes a copy, where a slice would keep its whole piece in memory.
    pieces.push(kept.join(''));
    keptLength += pieces[pieces.length - 1].length;
    reading.limit(keptLength, IMPORT_LIMITS.fileBytes, 'bytes', TAKE_FEWER);
  }
  return { text: pieces.join(''), dropped };
}

/**
 * The rows that may be in a band, whatever their unit, and the `firstKept` rows in any case. `ranges` are the columns
 * of the two ends of each frequency.
 */
export async function sievedByBand(
  file: InputFile,
  start: TableStart,
  ranges: [low: number, high: number][],
  [lowGHz, highGHz]: Band,
  reading: Reading,
  firstKept = 0,
): Promise<string> {
  let seen = 0;
  const mayBeIn = (low: number, high: number): boolean =>
    GHZ_PER_UNIT.some((ghz) => high * ghz * (1 + EDGE_SHARE) >= lowGHz && low * ghz * (1 - EDGE_SHARE) <= highGHz);
  const matters: RowTest = (cell) => {
    if (++seen <= firstKept) return true;
    const stated = ranges
      .map(([low, high]) => (low === high ? [cell(low)] : [cell(low), cell(high)]).filter(Boolean))
      .filter((texts) => texts.length > 0)
      .map((texts) => texts.map((text) => parseNumber(text.replace(/\s*[kmg]?hz$/i, ''), 'point')));
    // What is no number is for the reader to tell of.
    return (
      stated.length === 0 ||
      stated.some((ends) => ends.some(Number.isNaN) || mayBeIn(Math.min(...ends), Math.max(...ends)))
    );
  };
  const { text, dropped } = await sieved(file, start, matters, reading);
  reading.tally(OUT_OF_BAND, dropped);
  return text;
}
