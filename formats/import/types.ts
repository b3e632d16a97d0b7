import type { MeasuredPattern } from '../../study/schema/equipment.ts';
import type { Area, Border, Station } from '../../study/schema/study.ts';
import type { Track } from '../../study/schema/track.ts';
import type { OptionName, OptionValue } from './options.ts';

export type { ImportOptions } from './options.ts';

export type ImportKind = OptionValue<'as'>;

/** An option that bears on this file, and the value in use. Importing again with another value changes it. */
export interface Choice {
  option: OptionName;
  label: string;
  value: string;
  /** What it may be. Without them it is free text. */
  values?: string[];
  /** Why this value: "from the heading", "as given". */
  reason: string;
}

/** What the file leaves open. `columns` is answered in `options.columns`, with the fields of `TablePreview`. */
export interface Question {
  option: OptionName | 'columns';
  text: string;
  values?: string[];
}

export interface ColumnChoice {
  /** The key in `options.columns`. */
  field: string;
  label: string;
  /** Numbered from 1. Several for degrees, minutes and seconds; none when the field is not read. */
  columns: number[];
}

export interface TablePreview {
  /** Empty for a column that has no heading. */
  headers: string[];
  /** The first few rows. */
  rows: string[][];
  /** Every field that this kind of import can take. */
  fields: ColumnChoice[];
}

export interface BadRow {
  /** The line of a text file, or the row of a sheet. Absent where a format has neither. */
  line?: number;
  /** The whole message: file, place, column and cause. */
  message: string;
}

/** A study field that the file does not give, so that a default applies. */
export interface Defaulted {
  field: string;
  /** The number of entries that lack it. */
  count: number;
  /** The whole message. */
  message: string;
}

/** One plane of a measured pattern: `[angle as the file counts it, dB relative to the peak]`. */
export interface PatternCut {
  name: string;
  points: [number, number][];
}

/** What was read from a file. Plain data. While `questions` are open the entries serve only as a preview. */
export interface Imported {
  fileName: string;
  /** The format's name, for people: "GPX", "delimited text". */
  format: string;
  /** What the file mainly holds. A map file can fill several of the lists. */
  kind: ImportKind;
  stations: Station[];
  areas: Area[];
  tracks: Track[];
  borders: Border[];
  patterns: MeasuredPattern[];
  /** The cuts from which the pattern was made. */
  cuts?: PatternCut[];
  table?: TablePreview;
  choices: Choice[];
  questions: Question[];
  /** What was taken, changed or left out, in sentences. */
  notes: string[];
  defaulted: Defaulted[];
  /** The first thousand of `badRowCount`. */
  badRows: BadRow[];
  badRowCount: number;
}
