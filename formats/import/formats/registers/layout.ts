/** How an administration lays its register out. A new one is an entry in `layouts.ts`. */

/** A heading, whose case, accents, punctuation and remarks in brackets do not count; or a column's number from 1. */
export type Heading = string | number;

/** A row meets it if its cells in these columns, with a bar between them, match. */
export type Condition = [columns: Heading[], pattern: RegExp];

export interface LayoutColumn {
  of: Heading;
  /** What is read in its place where an edition or a row lacks it: degrees, minutes, seconds and letter. */
  orParts?: Heading[];
  unit?: string;
  /** The first of these that names a unit gives that of its row. */
  unitIn?: Heading[];
  /** What its codes, or those of its unit, stand for. */
  codes?: Record<string, string>;
  /** Other rows are read as if their cell were empty. */
  when?: Condition;
}

/** Another table of the archive, whose row is the one that has the same cells under these headings. */
export interface Join {
  file: string;
  on: string[];
  optional?: boolean;
}

export interface Layout {
  name: string;
  /** ISO 3166 alpha-3. */
  administration?: string;
  /** Headings that no other table has together; or, with no header, the least width and what the first cells are like. */
  signs: string[] | { columns: number; first: RegExp };
  /** The table in the archive that has the frequencies, and those that it leads to, in turn. */
  archive?: { file: string; joins: Join[] };
  /** By the fields of a table of stations. */
  columns: Record<string, Heading | LayoutColumn>;
  /** Its numbers are never grouped in thousands, and either mark is a decimal one. */
  typedFreely?: boolean;
  /** What names a row from one edition to the next, together with its frequency and its role. */
  key: Heading[];
  /** A row that meets neither does both. With two ends, it sends from the first to the second. */
  roles?: { transmit: Condition; receive: Condition };
  /** The rows whose licence is not in force. */
  lapsed?: Condition;
  /** The type of the rows that meet each. */
  types: Record<string, Condition>;
  /** How the far end of a hop is found. */
  hops?:
    | { id: Heading; farId: Heading }
    /** Among the rows with the same cells here. `byPointing` says that many hops share them. */
    | { sharing: Heading[]; byPointing?: boolean };
}
