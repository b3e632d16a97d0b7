/** The choices made for one file serve for the next with the same headings. */
import { allOf, joined, option, type Value } from '../../messages/values.ts';
import { shortDigest } from '../../study/registers/filed.ts';
import { parseDecimal } from '../../study/text/numbers.ts';
import { checkOptions, type ImportOptions } from './options.ts';
import type { Reading } from './reading.ts';
import { firstRows, type Table } from './table/table.ts';

export interface Remembered {
  /** The `headings` of the earlier import. */
  headings?: string;
  options: ImportOptions;
}

/** The options that say how a kind of file is written, and not what one file holds or is wanted for. */
const OF_LAYOUT =
  /^(as|columns|type|part|above|decimal|dateOrder|encoding|crs|levels|(altitude|frequency|bandwidth|power|gain|time)Unit)$/;

/** The file is to be read again, with these. */
export class Recalled extends Error {
  readonly options: ImportOptions;

  constructor(options: ImportOptions) {
    super();
    this.options = options;
  }
}

export function worthRemembering(options: ImportOptions): ImportOptions {
  return Object.fromEntries(Object.entries(options).filter(([name]) => OF_LAYOUT.test(name)));
}

/** The same in any code page. A table without a header is known by which of its columns hold numbers. */
function headingsOf(table: Table): string {
  const named = table.headers.map((header) => header.toLowerCase().replace(/[^!-~]+/g, ' '));
  const rows = named.some(Boolean) ? [] : firstRows(table.rows(), 20);
  const isNumeric = (column: number): boolean =>
    rows.some(({ cells }) => parseDecimal(String(cells[column])) >= -Infinity);
  const text = named.map((name, column) => name || isNumeric(column)).join('\n');
  return shortDigest(text, 5) + shortDigest(`${text}\n`, 5);
}

/** Notes the file's headings, and starts it afresh if choices are remembered for them. What is given now comes first. */
export function recall(table: Table, reading: Reading): void {
  const { result, options: given, remembered } = reading;
  if (result.headings !== undefined) return;
  result.headings = headingsOf(table);
  const earlier = remembered.find(({ headings }) => headings === result.headings);
  const { part, columns, ...rest } = worthRemembering(checkOptions(earlier?.options ?? {}));
  if (given.as !== undefined && rest.as !== undefined && given.as !== rest.as) return;
  const isOffered = result.questions.some(({ option, values }) => option === 'part' && values?.includes(part ?? ''));
  const options = { ...rest, ...(isOffered && { part }), ...given };
  if (columns) options.columns = { ...columns, ...given.columns };
  if (recalledIn(options, given).length > 0) throw new Recalled(options);
}

/** The options that were not given, with their values. */
function recalledIn({ columns = {}, ...options }: ImportOptions, given: ImportOptions): Value[] {
  return [
    ...Object.entries(options).flatMap(([name, value]) => (name in given ? [] : joined([option(name), value], ' = '))),
    ...Object.entries(columns).flatMap(([name, column]) => (given.columns?.[name] ? [] : `${name} = ${column}`)),
  ];
}

export function noteRecalled(reading: Reading, given: ImportOptions): void {
  reading.note('caution', 'register.recalled', { choices: allOf(recalledIn(reading.options, given)) });
}
