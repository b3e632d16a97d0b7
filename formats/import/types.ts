import type { Note } from '../../messages/notes.ts';
import type { Value } from '../../messages/values.ts';
import type { ApiError } from '../../study/api.ts';
import type { Deployment } from '../../study/schema/deployment.ts';
import type { MeasuredPattern } from '../../study/schema/equipment.ts';
import type { Satellite } from '../../study/schema/satellite.ts';
import type { Area, Border, Station } from '../../study/schema/study.ts';
import type { Track } from '../../study/schema/track.ts';
import type { ImportOptions, OptionName, OptionValue } from './options.ts';

export type { ImportOptions } from './options.ts';

export type ImportKind = OptionValue<'as'>;

/** What people are shown in place of each of `values`, where those are codes. */
type Terms<Text> = Record<string, Text>;

/** An option that bears on this file, and the value in use. Importing again with another value changes it. */
export interface Choice<Text = string> {
  option: OptionName;
  label: Text;
  value: string;
  /** What it may be. Without them it is free text. */
  values?: string[];
  terms?: Terms<Text>;
  /** Why this value: "from the heading", "as given". */
  reason: Text;
}

/** What the file leaves open. `columns` is answered in `options.columns`, with the fields of `TablePreview`. */
export interface Question<Text = string> {
  option: OptionName | 'columns';
  text: Text;
  values?: string[];
  terms?: Terms<Text>;
}

export interface ColumnChoice<Text = string> {
  /** The key in `options.columns`. */
  field: string;
  label: Text;
  /** Numbered from 1. Several for degrees, minutes and seconds; none when the field is not read. */
  columns: number[];
}

export interface TablePreview<Text = string> {
  /** Empty for a column that has no heading. */
  headers: Text[];
  /** The first few rows. */
  rows: string[][];
  /** Every field that this kind of import can take. */
  fields: ColumnChoice<Text>[];
}

export interface BadRow<Text = string> {
  /** The line of a text file, or the row of a sheet. Absent where a format has neither. */
  line?: number;
  /** The whole message: file, place, column and cause. */
  message: Text;
}

/** A study field that the file does not give, so that a default applies. */
export interface Defaulted<Text = string> {
  field: string;
  /** The number of entries that lack it. */
  count: number;
  /** The whole message. */
  message: Text;
}

/** One plane of a measured pattern: `[angle as the file counts it, dB relative to the peak]`. */
export interface PatternCut {
  name: string;
  points: [number, number][];
}

/** What was read from a file. Plain data. While `questions` are open the entries serve only as a preview. */
export interface Imported<Text = string, Remark = Text> {
  fileName: string;
  /** The format's name, for people: "GPX", "delimited text". */
  format: Text;
  /** What the file mainly holds. A map file can fill several of the lists. */
  kind: ImportKind | 'satellites';
  stations: Station[];
  areas: Area[];
  tracks: Track[];
  borders: Border[];
  patterns: MeasuredPattern[];
  /** Only from a file of element sets, which holds nothing else. */
  satellites?: Satellite[];
  /** Only from a file that rlos exported. */
  deployments?: Deployment[];
  /** Whose register it is, and of when, where its format tells. */
  origin?: { administration?: string; date?: string };
  /** What the file calls a station, by its id, where that is not the id itself. Empty if the file calls it nothing. */
  keys?: Record<string, string>;
  /** The options in force, the remembered ones among them. */
  options?: ImportOptions;
  /** A digest of a table's headings, by which its options are remembered. */
  headings?: string;
  /** The cuts from which the pattern was made. */
  cuts?: PatternCut[];
  table?: TablePreview<Text>;
  choices: Choice<Text>[];
  questions: Question<Text>[];
  /** What was taken, changed or left out, in sentences. */
  notes: Remark[];
  defaulted: Defaulted<Remark>[];
  /** The notes and the defaults as codes with values, the gravest first. */
  remarks: Note[];
  /** The first thousand of `badRowCount`. */
  badRows: BadRow<Text>[];
  badRowCount: number;
  /** Its last line is broken off, so any number of rows may be missing. */
  cutShort?: boolean;
}

/** An import that is not yet in any language. `words.ts` makes strings of it. */
export type ImportData = Imported<Value, Note>;

/** A line of the reply to `POST /import?progress=true`. */
export type ImportEvent<Read = ImportData> =
  { type: 'progress'; share: number } | { type: 'imported'; imported: Read } | ({ type: 'error' } & ApiError);
