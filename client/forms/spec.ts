import type { PlainCode } from '../../messages/codes.ts';
import { type Phrase, say, type Value, type Words } from '../../messages/values.ts';
import { phraseOf } from '../../study/labels.ts';
import type { StudyUnit } from '../units.ts';

export interface Option {
  value: string;
  label: Value;
}

export interface EntryOptions {
  lists: (readonly { id: string; name?: string }[])[];
  /** The id of the entry that is choosing. */
  except?: string;
}

export type Options = Option[] | EntryOptions;

/** One field of a form. Its limits are not here: the study's schema checks every edit. */
export interface FieldSpec {
  /** Its path within the entry, with dots between the parts. */
  key: string;
  label: Value;
  help: Value;
  /** The default is `choice` where there are `options`, and otherwise `number`. */
  input?:
    | 'number'
    | 'numbers'
    | 'lat'
    | 'lon'
    | 'place'
    | 'text'
    | 'time'
    | 'lines'
    | 'switch'
    | 'choice'
    | 'several'
    | 'rows';
  /** Its lines have fixed columns, and so take the panel's width and do not wrap. */
  fixedWidth?: boolean;
  unit?: StudyUnit;
  /** It is shown as a height, but is above sea level and so may be typed as a flight level. */
  takesLevels?: boolean;
  /** What holds when the field is empty: a value, or words. */
  fallback?: boolean | number | readonly number[] | string | Words;
  /** What an empty choice says, where it has no default. */
  prompt?: Value;
  required?: boolean;
  /** Why a value that the schema would take is refused. */
  check?: (value: unknown) => Value | undefined;
  options?: Options;
  /** For `rows`: the fields of a row, and what a new row starts as. */
  columns?: FieldSpec[];
  /** The same fields for one row, where their defaults depend on it. */
  columnsOf?: (row: unknown) => FieldSpec[];
  /** The key of the row that it tells more of. What concerns the whole row, or its list, is told there and not here. */
  row?: string;
  newRow?: (rows: unknown[]) => unknown;
  /** What an empty list becomes when a row is added, where the rows in force would otherwise be lost. */
  firstRows?: unknown[];
  /**
   * What is in force while these keys are empty, outermost first. It is written out when the field is set, so that
   * nothing else changes. An object round the field goes again once it holds no more than its seed.
   */
  seeds?: Record<string, unknown>;
  /** The key of the object that makes no sense once this field is empty, unless a seed fills it. */
  anchors?: string;
  /** The keys of the fields that this one stands in place of. */
  replaces?: string[];
}

/** A group with a title is folded away. */
export interface Group {
  title?: Phrase;
  /** It belongs to what is above it. */
  minor?: boolean;
  fields: FieldSpec[];
}

type NameIn<Key> = Key extends `form.${infer Name}` ? Name : never;
export type FieldName = NameIn<PlainCode>;
type HelpedIn<Key> = Key extends `form.${infer Name}.help` ? Name : never;
/** The fields that have a line of help with no placeholder. */
export type HelpedName = HelpedIn<PlainCode>;

/** A field with the label `form.NAME` and the help `form.NAME.help`. Its name is its key, unless another is given. */
export function field(name: HelpedName, rest?: Partial<FieldSpec>): FieldSpec;
export function field(name: FieldName, rest: Partial<FieldSpec> & Pick<FieldSpec, 'help'>): FieldSpec;
export function field(name: FieldName, rest?: Partial<FieldSpec>): FieldSpec {
  return { key: name, label: say(`form.${name}`), help: phraseOf(`form.${name}.help`) ?? '', ...rest };
}

export const NAME = field('name', { input: 'text' });

export function options(labels: Record<string, PlainCode>): Option[] {
  return Object.entries(labels).map(([value, code]) => ({ value, label: say(code) }));
}

/** The same fields inside the object at `key`, which starts as `seed`. */
export function within(key: string, seed: object, fields: FieldSpec[]): FieldSpec[] {
  const inside = (inner: string): string => `${key}.${inner}`;
  return fields.map((spec) => ({
    ...spec,
    key: inside(spec.key),
    seeds: {
      [key]: seed,
      ...Object.fromEntries(Object.entries(spec.seeds ?? {}).map(([inner, start]) => [inside(inner), start])),
    },
    anchors: spec.anchors && inside(spec.anchors),
    replaces: spec.replaces?.map(inside),
  }));
}
