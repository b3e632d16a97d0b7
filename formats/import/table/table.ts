import { type Phrase, say } from '../../../messages/values.ts';
import type { Place } from '../place.ts';
import type { Altitudes } from '../tracks.ts';
import type { Columns } from './columns.ts';

/** Text is trimmed. Formats that know a number from text give a number. */
export type Cell = string | number;

export interface Row {
  cells: Cell[];
  line: Place;
  /** Why the row cannot be trusted. */
  fault?: Phrase;
  /** It is the last of a text that has no line end after it, so the file may be cut short here. */
  unended?: boolean;
}

/** Rows under headings, from any format. */
export interface Table {
  /** What the file calls its content. */
  name?: string;
  headers: string[];
  /** What people are shown for a column, from 0, whose heading the file does not hold. */
  titles?: Record<number, Phrase>;
  /** From a row of units, where there is one. */
  units?: string[];
  /** Gives the rows afresh each time, so that they need never be held all at once. */
  rows(): Iterable<Row>;
  /** The columns, from 0, that the format itself settles. */
  fixed?: Record<string, number>;
  /** All its columns, where it has the layout of a known register. */
  layout?: Columns;
  /** What the format itself says of its altitudes. */
  altitudes?: Altitudes;
  /** Cells may have an apostrophe in front, to keep a spreadsheet from taking them for formulas. */
  guarded?: boolean;
  /** The decimal mark where no number shows it. Without it, 1.234 is asked about. With `either`, none marks thousands. */
  decimal?: 'point' | 'either';
}

export function firstRows(rows: Iterable<Row>, count: number): Row[] {
  const first: Row[] = [];
  for (const row of rows) if (first.push(row) >= count) break;
  return first;
}

/** How messages name a column. */
export function columnName({ headers, titles }: Table, column: number): Phrase {
  const heading = titles?.[column] ?? headers[column];
  return heading ? say('table.heading', { heading }) : say('table.column-number', { number: column + 1 });
}
