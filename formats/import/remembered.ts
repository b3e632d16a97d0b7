/** The choices made for one file serve for the next that has its headings. */
import { allOf } from '../../messages/values.ts';
import { shortDigest } from '../../study/registers/filed.ts';
import { optionsBeyond } from '../../study/registers/words.ts';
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

/** Their digests must fit in an id of a study. */
const MOST_HEADINGS = 63;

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

/**
 * A digest of the whole header, and then one of each heading. It is the same in any code page. A table without a
 * header is known by which of its columns hold numbers.
 */
function headingsOf(table: Table): string {
  const named = table.headers.map((header) => header.toLowerCase().replace(/[^!-~]+/g, ' '));
  const rows = named.some(Boolean) ? [] : firstRows(table.rows(), 20);
  const isNumeric = (column: number): boolean =>
    rows.some(({ cells }) => parseDecimal(String(cells[column])) >= -Infinity);
  const text = named.map((name, column) => name || isNumeric(column)).join('\n');
  const each = named.length > MOST_HEADINGS ? [] : named.filter(Boolean).map((name) => shortDigest(name, 3));
  return [shortDigest(text, 5), shortDigest(`${text}\n`, 5), ...each].join('');
}

/** Whether a file has most of the headings of an earlier one, or else `all`, in any order and with few more. */
export function hasHeadingsOf(headings = '', earlier = '', all = false): boolean {
  const [now, before] = [headings, earlier].map((digest): string[] => digest.slice(10).match(/.../g) ?? []);
  const shared = before.filter((one) => now.includes(one)).length;
  return shared > 0 && shared >= 0.75 * Math.max(now.length, before.length) && (!all || shared === before.length);
}

/** The same options, with a heading in place of each column's number, so that they hold where columns have moved. */
function byHeading(options: ImportOptions, { headers }: Table): ImportOptions {
  if (!options.columns) return options;
  const headingOf = (spec: string): string => {
    const heading = (/^\d+$/.test(spec) && headers[Number(spec) - 1]) || '';
    const alike = headers.filter((other) => other.toLowerCase() === heading.toLowerCase());
    return alike.length === 1 && !/^([\d\s]*|none)$/i.test(heading) ? heading : spec;
  };
  const columns = Object.entries(options.columns).map(([field, spec]) => [field, headingOf(spec)]);
  return { ...options, columns: Object.fromEntries(columns) };
}

/** Notes the file's headings, and starts it afresh if choices are remembered for them. What is given now comes first. */
export function recall(table: Table, reading: Reading): void {
  const { result, options: given, remembered } = reading;
  if (result.headings !== undefined) return;
  result.headings = headingsOf(table);
  result.options = byHeading(given, table);
  const names = ['none', ...table.headers.map((header) => header.toLowerCase())];
  const namesItsColumns = ({ columns = {} }: ImportOptions): boolean =>
    Object.values(columns).every((spec) => names.includes(String(spec).toLowerCase()) && !/^\d+$/.test(spec));
  // A unit, or a system of coordinates, was chosen for a heading that may be gone.
  const needsAll = (options: ImportOptions): boolean =>
    Object.keys(worthRemembering(options)).some((name) => !/^(as|columns|type)$/.test(name));
  const earlier = remembered.find(
    ({ headings, options }) =>
      headings === result.headings ||
      (hasHeadingsOf(result.headings, headings, needsAll(options)) && namesItsColumns(options)),
  );
  const { part, columns, ...rest } = worthRemembering(checkOptions(earlier?.options ?? {}));
  if (given.as !== undefined && rest.as !== undefined && given.as !== rest.as) return;
  const isOffered = result.questions.some(({ option, values }) => option === 'part' && values?.includes(part ?? ''));
  const options = { ...rest, ...(isOffered && { part }), ...given };
  if (columns) options.columns = { ...columns, ...given.columns };
  if (optionsBeyond(options, given).length > 0) throw new Recalled(options);
}

export function noteRecalled(reading: Reading, given: ImportOptions): void {
  reading.note('caution', 'register.recalled', { choices: allOf(optionsBeyond(reading.options, given)) });
}
