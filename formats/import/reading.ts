import type { z } from 'zod';
import { InputError } from '../../common/errors.ts';
import type { Code, PlainCode } from '../../messages/codes.ts';
import { type Note, note, type Severity } from '../../messages/notes.ts';
import {
  about,
  fieldPath,
  option,
  say,
  typeEntry,
  type Value,
  type ValuesOf,
  type Words,
} from '../../messages/values.ts';
import { faultsOf, PLAIN_WORDS } from '../../study/checks/faults.ts';
import { UniqueIds } from '../../study/edits/ids.ts';
import { parseNumber } from '../../study/text/numbers.ts';
import { quote } from '../../study/text/spelling.ts';
import { type Counted, IMPORT_LIMITS } from './limits.ts';
import { allowedFor, type ImportOptions, type OptionName, type OptionValue } from './options.ts';
import { lineOf, type Place, placeWords } from './place.ts';
import { withNotes } from './preview.ts';
import type { Remembered } from './remembered.ts';
import type { ImportData } from './types.ts';

/** A message that takes no values is named by its code, so that a row that is fine builds none. */
type Said = PlainCode | Words;

const BAD_ROWS_LISTED = 1000;
const NOTES_LISTED = 100;

/** A fault in one cell, which spoils its row and no more. */
export class CellError extends InputError {
  readonly column: Value;

  constructor(column: Value, cause: Words) {
    super(cause);
    this.column = column;
  }
}

/** What an import may be given besides its file and its options. */
export interface Circumstances {
  /** The choices made for earlier files, the likeliest first. */
  remembered?: Remembered[];
  onProgress?: (done: number, total: number) => void;
}

/** One import in progress: the user's options, and all that has been read and must be said. */
export class Reading {
  readonly options: ImportOptions;
  readonly result: ImportData;
  readonly remembered: Remembered[];
  readonly onProgress: Circumstances['onProgress'];
  /** The file being read, which may lie in an archive. */
  where: string;
  private readonly ids = new UniqueIds();
  private readonly tallies = new Map<(count: number) => Note, number>();
  private readonly noted = new Set<string>();
  private readonly typesDefaulted = { station: new Map<string, number>(), track: new Map<string, number>() };

  constructor(fileName: string, options: ImportOptions, { remembered = [], onProgress }: Circumstances = {}) {
    this.options = options;
    this.remembered = remembered;
    this.onProgress = onProgress;
    this.where = fileName;
    this.result = {
      fileName,
      options,
      format: '',
      kind: options.as ?? 'stations',
      stations: [],
      areas: [],
      tracks: [],
      borders: [],
      patterns: [],
      choices: [],
      questions: [],
      notes: [],
      defaulted: [],
      remarks: [],
      badRows: [],
      badRowCount: 0,
    };
  }

  /** The file's name without its folders and extension. */
  get stem(): string {
    return this.result.fileName.replace(/^.*[\\/]/, '').replace(/(.)\.\w+$/, '$1') || 'import';
  }

  newId(wanted: string): string {
    return this.ids.take(wanted.slice(0, 200));
  }

  /** Says something once, however often it is met. */
  note<Key extends Code>(severity: Severity, code: Key, ...values: ValuesOf<Key>): void {
    this.add(note(severity, code, ...values));
  }

  /** Counts towards a note that is written once, at the end. */
  tally(noteOf: (count: number) => Note, count = 1): void {
    if (count > 0) this.tallies.set(noteOf, (this.tallies.get(noteOf) ?? 0) + count);
  }

  /** The user's value of an option, else `value`. Either way it is shown as a choice that can be changed. */
  choose<Name extends OptionName>(
    option: Name,
    value: OptionValue<Name>,
    reason: Said,
    values?: string[],
  ): OptionValue<Name> {
    const given = this.options[option] as OptionValue<Name> | undefined;
    if (!this.result.choices.some((choice) => choice.option === option)) {
      const name: OptionName = option;
      this.result.choices.push({
        option,
        label: say(`option.${name}`),
        value: String(given ?? value),
        ...allowedFor(option, values),
        reason: given === undefined ? inWords(reason) : say('reason.given'),
      });
    }
    return given ?? value;
  }

  /** The user's value of an option. Without one the question stays open, and `meanwhile` serves for the preview. */
  ask<Name extends OptionName>(
    option: Name,
    text: Words,
    meanwhile: OptionValue<Name>,
    values?: string[],
  ): OptionValue<Name> {
    if (this.options[option] !== undefined) return this.choose(option, meanwhile, 'reason.given', values);
    if (!this.result.questions.some((question) => question.option === option)) {
      this.result.questions.push({ option, text, ...allowedFor(option, values) });
    }
    return meanwhile;
  }

  /** The value of an option that must be a number. */
  numberFrom(name: OptionName, text: string): number {
    const value = parseNumber(text);
    if (!Number.isFinite(value))
      throw new Refusal(about(option(name), say('import.not-a-number', { text: quote(text) })));
    return value;
  }

  /** Says that an entry has a type which the file did not give. */
  defaultType(entry: 'station' | 'track', type: string): void {
    this.choose('type', type, 'reason.none-given');
    if (this.options.type !== undefined) return;
    const counts = this.typesDefaulted[entry];
    counts.set(type, (counts.get(type) ?? 0) + 1);
  }

  /** Runs the reading of one row. If the row is at fault it is listed, and the import goes on. */
  row(place: Place, read: () => void): void {
    try {
      read();
    } catch (error) {
      if (!(error instanceof InputError) || error instanceof Refusal) throw error;
      this.badRow(place, error.words, (error as Partial<CellError>).column);
    }
  }

  badRow(place: Place, cause: Value, column?: Value): void {
    const { result } = this;
    if (++result.badRowCount > IMPORT_LIMITS.badRows) {
      throw this.refusal(
        say('import.too-many-bad-rows', { limit: IMPORT_LIMITS.badRows, first: result.badRows[0].message }),
      );
    }
    if (result.badRows.length >= BAD_ROWS_LISTED) return;
    const at = { file: this.where, place: placeWords(place), cause };
    const message = column ? say('import.fault-in-column', { ...at, column }) : say('import.fault-at', at);
    result.badRows.push({ line: lineOf(place), message });
  }

  /** An error that ends the import. */
  refusal(cause: Words, place?: Place): InputError {
    const file = this.where;
    return new Refusal(
      place === undefined ? about(file, cause) : say('import.fault-at', { file, place: placeWords(place), cause }),
    );
  }

  limit(count: number, limit: number, things: Counted, advice: Said = 'import.split-file'): void {
    if (count > limit) throw this.refusal(say('import.too-many', { things, limit, advice: inWords(advice) }));
  }

  finish(): ImportData {
    for (const [noteOf, count] of this.tallies) this.add(noteOf(count));
    const types = (['station', 'track'] as const).flatMap((entry) =>
      [...this.typesDefaulted[entry]].map(([id, count]) => {
        const values = { type: typeEntry(id), count, option: option('type') };
        return { field: 'type', count, message: note('caution', `import.default-${entry}-type`, values) };
      }),
    );
    return withNotes({ ...this.result, defaulted: [...types, ...this.result.defaulted] }, []);
  }

  private add(one: Note): void {
    const key = JSON.stringify(one);
    if (this.noted.size >= NOTES_LISTED || this.noted.has(key)) return;
    this.noted.add(key);
    this.result.notes.push(one);
  }
}

/** An entry that is fit for a study, or the error of its row. */
export function checked<Entry>(schema: z.ZodType<Entry>, entry: unknown): Entry {
  const parsed = schema.safeParse(entry, PLAIN_WORDS);
  if (parsed.success) return parsed.data;
  const [{ path, cause }] = faultsOf(parsed.error);
  throw new CellError(path.length > 0 ? fieldPath(path) : '', cause);
}

class Refusal extends InputError {}

function inWords(said: Said): Words {
  return typeof said === 'string' ? say(said) : said;
}
