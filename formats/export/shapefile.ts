import { strToU8 } from 'fflate';
import { fitsField, LONG_FIELDS_EXTENSION } from '../long-fields.ts';
import { toDbf } from './dbf.ts';
import { asText, type Drawing, grouped, type Shape } from './drawing.ts';
import { fixesOf } from './entries.ts';
import { safeFileName } from './names.ts';
import { shapeTypeOf, toShp } from './shp.ts';

const WGS84 =
  'GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],' +
  'PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]';

/** The members of a zip with one Shapefile for each layer and shape type. A timed track becomes its fixes. */
export function toShapefiles({ shapes, notes }: Drawing): Record<string, Uint8Array> {
  const flat = shapes.flatMap((shape) => (shape.properties.times ? fixesOf(shape) : [shape]));
  const members: Record<string, Uint8Array> = notes.length > 0 ? { 'README.txt': strToU8(notes.join('\r\n')) } : {};
  for (const [layer, ofLayer] of grouped(flat, ({ properties }) => properties.layer)) {
    const types = grouped(ofLayer, ({ geometry }) => shapeTypeOf(geometry));
    for (const [type, alike] of types) {
      const stem = safeFileName(types.length > 1 ? `${layer}-${type}` : layer);
      const { shp, shx } = toShp(
        shapeTypeOf(alike[0].geometry),
        alike.map((shape) => shape.geometry),
      );
      const { dbf, long } = toDbf(alike.map(recordOf));
      if (Object.keys(long).length > 0) members[`${stem}.${LONG_FIELDS_EXTENSION}`] = strToU8(JSON.stringify(long));
      const files = { shp, shx, dbf, prj: strToU8(WGS84), cpg: strToU8('UTF-8') };
      for (const [extension, bytes] of Object.entries(files)) members[`${stem}.${extension}`] = bytes;
    }
  }
  return members;
}

/** Choices in as much detail as a field can hold. Their table has the rest. */
function fitted(choices: Record<string, unknown>[]): unknown {
  const brief = choices.map(({ cost: _cost, edits: _edits, ...rest }) => rest);
  return fitsField(asText(brief)) ? brief : choices.map(({ title }) => title);
}

/** A victim keeps as many of its greatest contributions as a field can hold. */
function recordOf({ properties }: Shape): Record<string, unknown> {
  const { contributions, choices } = properties;
  if (Array.isArray(choices)) return { ...properties, choices: fitted(choices) };
  if (!Array.isArray(contributions)) return properties;
  const kept = contributions.slice(0, 12);
  while (!fitsField(asText(kept))) kept.pop();
  return { ...properties, contributions: kept };
}
