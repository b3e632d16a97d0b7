import { z } from 'zod';
import { fieldPath, say } from '../../messages/values.ts';
import { respell, unwrap } from '../../study/checks/spellings.ts';
import { studySchema } from '../../study/schema/study.ts';
import { unguard } from '../../study/text/delimited.ts';
import { isObject, type JsonObject, parseJson } from '../../study/text/json.ts';
import { CellError } from './reading.ts';

const { stations, areas, tracks, borders, deployments } = studySchema.shape;

/** What rlos exports, by the `layer` property that marks it. */
export const OWN = {
  station: stations.unwrap().element,
  area: areas.unwrap().element,
  track: tracks.unwrap().element,
  border: borders.unwrap().element,
  deployment: deployments.unwrap().element,
};

export type Layer = keyof typeof OWN;

/** A Shapefile keeps no more of a field's name. */
const DBF_NAME_LENGTH = 10;
const FROM_GEOMETRY = ['lat', 'lon', 'geometry', 'points'];

const NAMES = new Map(Object.entries(OWN).map(([layer, { shape }]) => [layer, namesOf(Object.keys(shape))]));

export function layerOf(value: unknown): Layer | undefined {
  const layer = typeof value === 'string' ? value.toLowerCase() : '';
  return NAMES.has(layer) ? (layer as Layer) : undefined;
}

/** The study field that a property or heading names, such as `heightM` or `pointing.azimuthDeg`. */
export function ownName(key: string, layer: Layer): string | undefined {
  const [outer, inner] = key.split('.');
  const name = NAMES.get(layer)?.get(outer.toLowerCase());
  return name && inner ? `${name}.${inner}` : name;
}

/** The study's fields among the properties of a feature or the cells of a row, where all may have become text. */
export function ownFields(properties: Iterable<[string, unknown]>, layer: Layer): JsonObject {
  const shape: Record<string, z.ZodType> = OWN[layer].shape;
  const fields: JsonObject = {};
  for (const [key, value] of properties) {
    const [name, inner] = ownName(key, layer)?.split('.') ?? [];
    if (!name || value === '' || value === null || value === undefined) continue;
    const schema = unwrap(shape[name]);
    const nested = schema instanceof z.ZodObject || schema instanceof z.ZodArray || schema instanceof z.ZodTuple;
    if (inner) fields[name] = { ...(isObject(fields[name]) && fields[name]), [inner]: value };
    else if (schema instanceof z.ZodBoolean) fields[name] = z.stringbool().safeParse(value).data ?? value;
    else fields[name] = nested && typeof value === 'string' ? nestedValue(unguard(value), name) : value;
  }
  return respell(fields, OWN[layer]) as JsonObject;
}

function nestedValue(text: string, name: string): unknown {
  if (!/^[[{]/.test(text)) return text.split(/\s*[;,]\s*/);
  try {
    return parseJson(text, name);
  } catch {
    throw new CellError(fieldPath([name]), say('import.cut-json'));
  }
}

function namesOf(fields: string[]): Map<string, string> {
  const names = fields.filter((name) => !FROM_GEOMETRY.includes(name));
  return new Map(
    names.flatMap((name) => [name.slice(0, DBF_NAME_LENGTH), name].map((key) => [key.toLowerCase(), name])),
  );
}
