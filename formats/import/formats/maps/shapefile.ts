import type { Geometry } from 'geojson';
import { type Note, note } from '../../../../messages/notes.ts';
import { joined, say } from '../../../../messages/values.ts';
import { isObject, type JsonObject, parseJson } from '../../../../study/text/json.ts';
import { LONG_FIELDS_EXTENSION, shortened } from '../../../long-fields.ts';
import type { Archive } from '../../archive.ts';
import { checkGeometry, type Feature, partsOf } from '../../feature.ts';
import { readFeatures } from '../../features.ts';
import { IMPORT_LIMITS } from '../../limits.ts';
import { askForProjection, UNPROJECTED, type Unproject, unprojection } from '../../projection.ts';
import type { Reading } from '../../reading.ts';
import { type Format, textOf } from '../../source.ts';
import { THIRD_COORDINATE } from '../../tracks.ts';
import { readDbf } from './dbf.ts';

const HEADER_BYTES = 100;
const FILE_CODE = 9994;
const MULTIPATCH = 31;
const NO_SHAPE = (count: number): Note => note('info', 'format.records-without-shape', { count });

export const shapefile: Format = {
  name: 'Shapefile',
  recognises: ({ archive }) => archive?.names.some(isShp) ?? false,
  async read({ archive }, reading) {
    const all = (archive as Archive).names.filter(isShp);
    const part = all.length > 1 ? reading.choose('part', 'all', 'reason.every-layer', ['all', ...all]) : 'all';
    const names = all.filter(
      (name) => part === 'all' || name.toLowerCase().replace(/\.shp$/, '') === part.toLowerCase().replace(/\.shp$/, ''),
    );
    if (names.length === 0)
      throw reading.refusal(say('format.no-such-layer', { name: part, layers: joined(all, ', ') }));
    const layers: Feature[][] = [];
    for (const name of names) layers.push(await readLayer(archive as Archive, name, reading));
    await readFeatures(layers.flat(), reading);
  },
};

function isShp(name: string): boolean {
  return /\.shp$/i.test(name);
}

async function readLayer(archive: Archive, name: string, reading: Reading): Promise<Feature[]> {
  const sibling = async (extension: string): Promise<Uint8Array | undefined> => {
    const found = archive.names.find((other) => other.toLowerCase() === name.toLowerCase().replace(/shp$/, extension));
    return found === undefined ? undefined : archive.read(found);
  };
  const shp = await archive.read(name);
  const view = new DataView(shp.buffer, shp.byteOffset, shp.length);
  const shapes = await shapesOf(view, name, reading);
  const unproject = await projectionOf(await sibling('prj'), view, reading);
  if (!unproject) return [];

  const [dbf, cpg] = [await sibling('dbf'), await sibling('cpg')];
  const records = dbf ? readDbf(dbf, cpg && textOf(cpg, reading), reading) : shapes.map((): JsonObject => ({}));
  if (records.length !== shapes.length) {
    throw reading.refusal(say('format.dbf-mismatch', { name, shapes: shapes.length, records: records.length }));
  }
  const long = await sibling(LONG_FIELDS_EXTENSION);
  if (long) lengthen(records, parseJson(textOf(long, reading), reading.where));
  const features: Feature[] = [];
  for (const [i, shape] of shapes.entries()) {
    const properties = records[i];
    const place = { item: 'record', number: i + 1, within: name } as const;
    if (properties === undefined) continue;
    if (!isObject(shape)) reading.tally(NO_SHAPE);
    else
      reading.row(place, () =>
        features.push({
          geometry: rewound(checkGeometry(shape, unproject)),
          properties,
          place,
          altitudes: THIRD_COORDINATE,
        }),
      );
  }
  return features;
}

/** Restores the values that an export shortened, unless they have been edited since. */
function lengthen(records: (JsonObject | undefined)[], long: unknown): void {
  for (const [i, record] of records.entries()) {
    const fields = isObject(long) && long[i + 1];
    if (!record || !isObject(fields)) continue;
    for (const [name, whole] of Object.entries(fields)) {
      if (typeof whole === 'string' && record[name] === shortened(whole).trim()) record[name] = whole;
    }
  }
}

/** A Shapefile's outer rings run clockwise, and those of GeoJSON the other way. */
function rewound(geometry: Geometry): Geometry {
  for (const ring of partsOf(geometry).polygons.flat()) ring.reverse();
  return geometry;
}

async function shapesOf(view: DataView, name: string, reading: Reading): Promise<unknown[]> {
  const damaged = (): Error => reading.refusal(say('format.damaged-shp', { name }));
  if (view.byteLength < HEADER_BYTES || view.getInt32(0) !== FILE_CODE || 2 * view.getInt32(24) > view.byteLength)
    throw damaged();
  if (view.getInt32(32, true) === MULTIPATCH) throw reading.refusal(say('format.multipatch', { name }));
  // The library stops in silence at a record that runs past the end.
  let offset = HEADER_BYTES;
  for (let count = 1; offset + 8 <= view.byteLength; count++) {
    reading.limit(count, IMPORT_LIMITS.records, 'shapes');
    offset += 8 + 2 * view.getUint32(offset + 4);
  }
  if (offset > view.byteLength) throw damaged();
  reading.limit(view.byteLength / 32, IMPORT_LIMITS.vertices, 'vertices', 'import.simplify');

  // @ts-expect-error The package has no types.
  const { parseShp }: { parseShp(view: DataView): unknown[] } = await import('shpjs');
  try {
    return offset === HEADER_BYTES ? [] : parseShp(view);
  } catch {
    throw damaged();
  }
}

async function projectionOf(
  prj: Uint8Array | undefined,
  shp: DataView,
  reading: Reading,
): Promise<Unproject | undefined> {
  const stated = prj ? textOf(prj, reading).trim() : '';
  if (stated || reading.options.crs) return unprojection(stated, reading);
  const [west, south, east, north] = [36, 44, 52, 60].map((offset) => Math.abs(shp.getFloat64(offset, true)));
  if (Math.max(west, east) > 360 || Math.max(south, north) > 90) return askForProjection(reading);
  reading.note('caution', 'format.no-prj');
  return UNPROJECTED;
}
