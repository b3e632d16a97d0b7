/** The fields that a sweep can vary. They are read from the schema, so a new field or kind needs nothing here. */
import { z } from 'zod';
import { say, sentences, type Value, type Words } from '../../messages/values.ts';
import { firstFaults } from '../checks/faults.ts';
import { respell, unwrap } from '../checks/spellings.ts';
import { referenceTo } from '../entries.ts';
import { fieldSteps, fieldUnit, trail } from '../labels.ts';
import { type Path, pathOf } from '../paths.ts';
import type { Setting } from '../schema/analyses/sweep.ts';
import { field } from '../schema/fields.ts';
import { type Study, studySchema } from '../schema/study.ts';
import { quote, suggestion } from '../text/spelling.ts';
import { inForce, type Owner } from './owner.ts';

type Schema = z.core.$ZodType;

export interface VariableField {
  owner: Owner;
  path: Path;
  /** Of one value. */
  schema: Schema;
  /** The field is a list, and in each case it holds the one value. */
  isList: boolean;
}

/** They say which entry it is, or are rlos's own records. */
const FIXED = ['id', 'name', 'kind', 'register', 'fileDigest'];
/** Their items are too many or too obscure to offer, though a file may name them. */
const UNOFFERED = ['points', 'times', 'geometry', 'tle', 'omm', 'emissionMHz', 'selectivityMHz', 'country'];
const PLAIN = [z.ZodNumber, z.ZodString, z.ZodBoolean, z.ZodEnum];

function shapeOf({ list, entry }: Owner): Record<string, Schema> {
  if (!list) return { climate: studySchema.shape.climate };
  const { element } = unwrap(studySchema.shape[list]) as z.ZodArray;
  const options = (element instanceof z.ZodDiscriminatedUnion ? element.options : [element]) as z.ZodObject[];
  const { shape } = options.find((one) => z.safeParse(one.shape.kind ?? z.unknown(), entry.kind).success) ?? options[0];
  // A flight's `altitudeM` stands for that of all its points.
  const all = Object.entries<Schema>({ ...shape, ...(list === 'tracks' && { altitudeM: field.altitudeM }) });
  return Object.fromEntries(all.filter(([key]) => !FIXED.includes(key)));
}

/** The fields of an object, or the items that a list has now. */
function partsOf(study: Study, owner: Owner, path: Path, wrapped: Schema): Record<string, Schema> {
  const schema = unwrap(wrapped);
  if (schema instanceof z.ZodObject) return schema.shape;
  const items = inForce(study, owner, path);
  if (!Array.isArray(items)) return {};
  if (schema instanceof z.ZodTuple) return Object.fromEntries(schema.def.items.entries());
  return schema instanceof z.ZodArray ? Object.fromEntries(items.map((_, i) => [i, schema.element])) : {};
}

function asField(owner: Owner, path: Path, wrapped: Schema): VariableField | undefined {
  const outer = unwrap(wrapped);
  const schema = outer instanceof z.ZodArray ? outer.element : outer;
  return PLAIN.some((kind) => schema instanceof kind) ? { owner, path, schema, isList: schema !== outer } : undefined;
}

/** Those to offer, in the order of the schema. */
export function fieldsOf(study: Study, owner: Owner, at: Path = [], parts = shapeOf(owner)): VariableField[] {
  return Object.entries(parts).flatMap(([key, schema]) => {
    if (UNOFFERED.includes(key)) return [];
    const path = pathOf(at, key);
    return asField(owner, path, schema) ?? fieldsOf(study, owner, path, partsOf(study, owner, path, schema));
  });
}

export function ownerName({ list, entry }: Owner): Value {
  return list ? referenceTo({ list, id: entry.id }) : say('form.climate');
}

/** The field with a dotted key, or why there is none. */
export function findField(study: Study, owner: Owner, key: string): VariableField | { cause: Words } {
  const path = pathOf([], key);
  const values = { owner: ownerName(owner), field: quote(key) };
  let parts = shapeOf(owner);
  for (const [depth, step] of path.entries()) {
    if (!Object.hasOwn(parts, step)) {
      if (typeof step === 'number') return { cause: say('sweep.no-item', values) };
      const known = fieldsOf(study, owner).map((one) => one.path.join('.'));
      const elsewhere = known.find((one) => one.endsWith(`.${key}`));
      const advice = elsewhere ? say('text.did-you-mean', { nearest: elsewhere }) : suggestion(key, known);
      return { cause: sentences(say('sweep.unknown-field', values), advice) };
    }
    const found = depth === path.length - 1 && asField(owner, path, parts[step]);
    if (found) return found;
    parts = partsOf(study, owner, path.slice(0, depth + 1), parts[step]);
  }
  const [first = '0'] = Object.keys(parts);
  return { cause: say('sweep.not-one-value', { field: quote(key), example: quote(`${key}.${first}`) }) };
}

/** A value as the schema spells it, and what the schema has against it. */
export function checkSetting({ schema }: VariableField, given: Setting): { value: Setting; cause?: Words } {
  const value = respell(given, schema) as Setting;
  return { value, cause: firstFaults(schema, value).faults[0]?.cause };
}

/** Where a list or a kind of analysis has labels of its own. */
export function scopeOf({ list, entry }: Owner): string | undefined {
  return list === 'analyses' ? String(entry.kind) : list;
}

/** Its last named part, such as `inrDb`. */
export function nameOfField({ path }: VariableField): string {
  return String(path.findLast((step) => typeof step === 'string'));
}

export function labelOfField({ owner, path }: VariableField): Value {
  return trail(...fieldSteps(path, scopeOf(owner)));
}

export function unitOfField(variable: VariableField): string {
  const { list, entry } = variable.owner;
  const name = nameOfField(variable);
  return name === 'lat' || name === 'lon' ? '°' : fieldUnit(name, list, entry);
}
