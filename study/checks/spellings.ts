import { z } from 'zod';
import { isObject, type JsonObject } from '../text/json.ts';
import { parseNumber } from '../text/numbers.ts';

export type Path = (string | number)[];
type Schema = z.core.$ZodType;
type OnUnknown = (path: Path, known: string[]) => void;

const NUMBER = z.number();
const takingOne = new WeakSet<Schema>();

/** Marks a list of objects in whose place a study may write a single one. */
export function oneOrList<List extends z.ZodArray>(list: List): List {
  takingOne.add(list);
  return list;
}

/**
 * A copy of `value` spelt as the schema spells it, wherever there is no doubt: the letter case of names and choices,
 * numbers in quotes, and `null` for a field left out. Unknown fields are kept, and reported to `onUnknown`.
 */
export function respell(value: unknown, wrapped: Schema, onUnknown?: OnUnknown, path: Path = []): unknown {
  const schema = unwrap(wrapped);
  if (typeof value === 'string') return respellText(value, schema);
  if (typeof value === 'number') return schema instanceof z.ZodString ? String(value) : value;
  if (Array.isArray(value)) {
    if (schema instanceof z.ZodTuple) return value.map((item) => respell(item, NUMBER));
    if (!(schema instanceof z.ZodArray)) return value;
    // Positions are many, and seldom hold anything but numbers.
    if (schema.element instanceof z.ZodTuple && value.every(isNumbers)) return value;
    return value.map((item, index) => respell(item, schema.element, onUnknown, onUnknown && [...path, index]));
  }
  if (!isObject(value)) return value;
  if (takingOne.has(schema)) return respell([value], schema, onUnknown, path);
  const shape = shapeFor(value, schema);
  if (!shape) return value;

  const copy: JsonObject = {};
  for (const [key, item] of Object.entries(value)) {
    const name = Object.hasOwn(shape, key) ? key : Object.keys(shape).find((known) => alike(known, key));
    if (name === undefined || (name !== key && name in value)) {
      if (key !== '__proto__') copy[key] = item;
      onUnknown?.([...path, key], Object.keys(shape));
    } else if (item !== null) copy[name] = respell(item, shape[name], onUnknown, onUnknown && [...path, name]);
  }
  return copy;
}

/** The schema within an optional one, or within one that has a default. */
export function unwrap(schema: Schema): Schema {
  return schema instanceof z.ZodOptional || schema instanceof z.ZodDefault ? unwrap(schema.unwrap()) : schema;
}

function isNumbers(value: unknown): boolean {
  return Array.isArray(value) && value.every((item) => typeof item === 'number');
}

function respellText(text: string, schema: Schema): unknown {
  const choices = schema instanceof z.ZodEnum ? schema.options : schema instanceof z.ZodLiteral ? schema.values : [];
  for (const choice of choices) if (alike(String(choice), text)) return choice;
  const number = schema instanceof z.ZodNumber ? parseNumber(text) : Number.NaN;
  return Number.isNaN(number) ? text : number;
}

function shapeFor(value: JsonObject, schema: Schema): Record<string, Schema> | undefined {
  if (schema instanceof z.ZodObject) return schema.shape;
  if (!(schema instanceof z.ZodDiscriminatedUnion)) return undefined;
  const { discriminator } = schema.def;
  const tag = Object.entries(value).find(([key]) => alike(key, discriminator))?.[1];
  return schema.options
    .map((option) => shapeFor(value, option))
    .find((shape) => shape && z.safeParse(shape[discriminator], respell(tag, shape[discriminator])).success);
}

function alike(a: string, b: string): boolean {
  return a.trim().toLowerCase() === b.trim().toLowerCase();
}
