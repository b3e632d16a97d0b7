import type { Place } from '../reading.ts';
import type { Altitudes } from '../tracks.ts';

/** Text is trimmed. Formats that know a number from text give a number. */
export type Cell = string | number;

export interface Row {
  cells: Cell[];
  line: Place;
  /** Why the row cannot be trusted. */
  fault?: string;
}

/** Rows under headings, from any format. */
export interface Table {
  /** What the file calls its content. */
  name?: string;
  headers: string[];
  /** From a row of units, where there is one. */
  units?: string[];
  /** Gives the rows afresh each time, so that they need never be held all at once. */
  rows(): Iterable<Row>;
  /** The columns, from 0, that the format itself settles. */
  fixed?: Record<string, number>;
  /** What the format itself says of its altitudes. */
  altitudes?: Altitudes;
  /** Cells may have an apostrophe in front, to keep a spreadsheet from taking them for formulas. */
  guarded?: boolean;
  /** The decimal mark where no number shows it. Without it, 1.234 is asked about. */
  decimal?: 'point';
}

export function firstRows(rows: Iterable<Row>, count: number): Row[] {
  const first: Row[] = [];
  for (const row of rows) if (first.push(row) >= count) break;
  return first;
}

/** How messages name a column. */
export function columnName({ headers }: Table, column: number): string {
  return headers[column] ? `"${headers[column]}"` : `column ${column + 1}`;
}
