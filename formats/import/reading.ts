import type { z } from 'zod';
import { InputError } from '../../common/errors.ts';
import type { Words } from '../../messages/values.ts';
import { faultsOf, PLAIN_WORDS, pathText } from '../../study/checks/faults.ts';
import { counted, grouped } from '../../study/text/spelling.ts';
import { IMPORT_LIMITS } from './limits.ts';
import { UniqueIds } from './merge.ts';
import { flagOf, IMPORT_OPTIONS, type ImportOptions, type OptionName, type OptionValue } from './options.ts';
import type { Imported } from './types.ts';

/** A line of a text file, or some other place in words. */
export type Place = number | { label: string; line?: number };

const BAD_ROWS_LISTED = 1000;
const NOTES_LISTED = 100;

/** A fault in one cell, which spoils its row and no more. */
export class CellError extends InputError {
  readonly column: string;

  constructor(column: string, cause: Words | string) {
    super(cause);
    this.column = column;
  }
}

/** One import in progress: the user's options, and all that has been read and must be said. */
export class Reading {
  readonly options: ImportOptions;
  readonly result: Imported;
  /** The file being read, which may lie in an archive. */
  where: string;
  private readonly ids = new UniqueIds();
  private readonly tallies = new Map<(count: number) => string, number>();

  constructor(fileName: string, options: ImportOptions) {
    this.options = options;
    this.where = fileName;
    this.result = {
      fileName,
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

  note(text: string): void {
    const { notes } = this.result;
    if (notes.length < NOTES_LISTED && !notes.includes(text)) notes.push(text);
  }

  /** Counts towards a note that is written once, at the end. */
  tally(note: (count: number) => string, count = 1): void {
    if (count > 0) this.tallies.set(note, (this.tallies.get(note) ?? 0) + count);
  }

  /** The user's value of an option, else `value`. Either way it is shown as a choice that can be changed. */
  choose<Name extends OptionName>(
    option: Name,
    value: OptionValue<Name>,
    reason: string,
    values?: string[],
  ): OptionValue<Name> {
    const given = this.options[option] as OptionValue<Name> | undefined;
    if (!this.result.choices.some((choice) => choice.option === option)) {
      this.result.choices.push({
        option,
        label: IMPORT_OPTIONS[option].label,
        value: String(given ?? value),
        values: values ?? valuesOf(option),
        reason: given === undefined ? reason : 'as given',
      });
    }
    return given ?? value;
  }

  /** The user's value of an option. Without one the question stays open, and `meanwhile` serves for the preview. */
  ask<Name extends OptionName>(
    option: Name,
    text: string,
    meanwhile: OptionValue<Name>,
    values?: string[],
  ): OptionValue<Name> {
    if (this.options[option] !== undefined) return this.choose(option, meanwhile, '', values);
    if (!this.result.questions.some((question) => question.option === option)) {
      this.result.questions.push({ option, text, values: values ?? valuesOf(option) });
    }
    return meanwhile;
  }

  /** The value of an option that must be a number. */
  numberFrom(option: OptionName, text: string): number {
    const value = Number(text.replace(',', '.'));
    if (!Number.isFinite(value)) throw new InputError(`${flagOf(option)}: "${text}" is not a number.`);
    return value;
  }

  /** Says that an entry has a type which the file did not give. */
  defaultType(entry: 'station' | 'track', type: string): void {
    this.choose('type', type, 'the file gives none');
    if (this.options.type !== undefined) return;
    const { defaulted } = this.result;
    const start = `Defaulted: the type "${type}", for `;
    const known = defaulted.find(({ message }) => message.startsWith(start)) ?? {
      field: 'type',
      count: 0,
      message: '',
    };
    if (known.count === 0) defaulted.push(known);
    known.message = `${start}${counted(++known.count, entry)}. Change it with --type.`;
  }

  /** Runs the reading of one row. If the row is at fault it is listed, and the import goes on. */
  row(place: Place, read: () => void): void {
    try {
      read();
    } catch (error) {
      if (!(error instanceof InputError) || error instanceof Refusal) throw error;
      this.badRow(place, error.message, error instanceof CellError ? error.column : undefined);
    }
  }

  badRow(place: Place, cause: string, column?: string): void {
    const { result } = this;
    if (++result.badRowCount > IMPORT_LIMITS.badRows) {
      const limit = grouped(IMPORT_LIMITS.badRows);
      throw this.refusal(
        `there are more bad rows than the limit of ${limit}. The first is ${result.badRows[0].message}`,
      );
    }
    if (result.badRows.length >= BAD_ROWS_LISTED) return;
    const message = `${this.where}, ${placeText(place)}${column ? `, ${column}` : ''}: ${cause}`;
    result.badRows.push({ line: typeof place === 'number' ? place : place.line, message });
  }

  /** An error that ends the import. */
  refusal(cause: string, place?: Place): InputError {
    return new Refusal(`${this.where}${place === undefined ? '' : `, ${placeText(place)}`}: ${cause}`);
  }

  limit(count: number, most: number, things: string, advice = 'Split the file.'): void {
    if (count > most) throw this.refusal(`there are more ${things} than the limit of ${grouped(most)}. ${advice}`);
  }

  finish(): Imported {
    for (const [note, count] of this.tallies) this.note(note(count));
    return this.result;
  }
}

/** An entry that is fit for a study, or the error of its row. */
export function checked<Entry>(schema: z.ZodType<Entry>, entry: unknown): Entry {
  const parsed = schema.safeParse(entry, PLAIN_WORDS);
  if (parsed.success) return parsed.data;
  const [{ path, cause }] = faultsOf(parsed.error);
  throw new CellError(pathText(path), cause);
}

class Refusal extends InputError {}

function placeText(place: Place): string {
  return typeof place === 'number' ? `line ${place}` : place.label;
}

function valuesOf(name: OptionName): string[] | undefined {
  const option = IMPORT_OPTIONS[name];
  return 'values' in option ? [...option.values] : undefined;
}
