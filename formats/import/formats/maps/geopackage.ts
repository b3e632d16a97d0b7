/** OGC GeoPackage: layers as the tables of an SQLite file. */
import type { Geometry } from 'geojson';
import type { SqlValue } from 'sql.js';
import { type Note, note } from '../../../../messages/notes.ts';
import { joined, say } from '../../../../messages/values.ts';
import type { JsonObject } from '../../../../study/text/json.ts';
import { checkGeometry, type Feature, partsOf } from '../../feature.ts';
import { readFeatures } from '../../features.ts';
import { IMPORT_LIMITS } from '../../limits.ts';
import { askForProjection, UNPROJECTED, type Unproject, unprojection } from '../../projection.ts';
import type { Reading } from '../../reading.ts';
import type { Format } from '../../source.ts';
import { hasPlace, recogniseColumns } from '../../table/columns.ts';
import { STATION_FIELDS } from '../../table/fields.ts';
import { recordsTable } from '../../table/records.ts';
import { readTabular } from '../../tabular.ts';
import { THIRD_COORDINATE } from '../../tracks.ts';
import { isSqlite, type Query, quotedName, readSqlite, type SqlRow } from './sqlite.ts';
import { damagedGeometry, parseWkb } from './wkb.ts';

/** By bits 1 to 3 of a geometry's flags. */
const ENVELOPE_BYTES = [0, 32, 48, 48, 64];
const EMPTY_FLAG = 0x10;
/** Where QGIS keeps how a layer is drawn. */
const STYLES = 'layer_styles';
const NO_GEOMETRY = (count: number): Note => note('info', 'format.features-without-geometry', { count });

interface Layer {
  name: string;
  rows: SqlRow[];
  /** None for a table of attributes. */
  geometryColumn?: string;
  system?: SqlRow;
}

export const geoPackage: Format = {
  name: 'GeoPackage',
  recognises: ({ bytes }) => {
    if (!isSqlite(bytes)) return false;
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    return /^GP(KG|1\d)/.test(buffer.toString('latin1', 68, 72)) || buffer.includes('gpkg_geometry_columns');
  },
  async read({ bytes }, reading) {
    const layers = await readSqlite(bytes, reading, (query) => layersWanted(query, reading));
    let vertices = 0;
    const count = (more: number): void => {
      vertices += more;
      reading.limit(vertices, IMPORT_LIMITS.vertices, 'vertices', 'import.simplify');
    };
    const together: Feature[][] = [];
    for (const layer of layers) {
      if (layer.geometryColumn === undefined) await readAttributes(layer, layers.length === 1, reading);
      else if (reading.options.as) together.push(await featuresOf(layer, count, reading));
      // Each layer is of its own kind, so that a route beside some areas is still a track.
      else await readFeatures(await featuresOf(layer, count, reading), reading);
    }
    if (together.length > 0) await readFeatures(together.flat(), reading);
  },
};

function layersWanted(query: Query, reading: Reading): Layer[] {
  const contents = query('select table_name as name, lower(data_type) as kind from gpkg_contents');
  const isTable = ({ kind }: SqlRow): boolean => ['features', 'attributes', 'aspatial'].includes(String(kind));
  const all = contents.flatMap((row) => (isTable(row) && row.name !== STYLES ? [String(row.name)] : []));
  const rasters = contents.filter((row) => !isTable(row)).map(({ name }) => String(name));
  if (all.length === 0) throw reading.refusal(say(rasters.length > 0 ? 'geopackage.only-rasters' : 'geopackage.empty'));

  const choices = all.length > 1 || reading.options.part !== undefined;
  const part = choices ? reading.choose('part', 'all', 'reason.every-layer', [...new Set(['all', ...all])]) : 'all';
  const named = all.find((name) => name === part) ?? all.find((name) => sameName(name.trim(), part));
  const names = named !== undefined && reading.options.part ? [named] : sameName(part, 'all') ? all : [];
  if (names.length === 0) throw reading.refusal(say('format.no-such-layer', { name: part, layers: joined(all, ', ') }));
  if (names === all) for (const name of rasters) reading.note('info', 'geopackage.raster', { name });

  const spatial = contents.some(({ kind }) => kind === 'features');
  const columns = spatial ? query('select table_name as name, column_name, srs_id from gpkg_geometry_columns') : [];
  const systems = spatial ? query('select * from gpkg_spatial_ref_sys') : [];
  return names.map((name) => {
    const rows = query(`select * from ${quotedName(name)}`);
    const column = columns.find((row) => sameName(row.name, name));
    if (!column) return { name, rows };
    const geometryColumn = Object.keys(rows[0] ?? {}).find((key) => sameName(column.column_name, key));
    if (rows.length > 0 && geometryColumn === undefined) throw reading.refusal(say('geopackage.no-column', { name }));
    return {
      name,
      rows,
      geometryColumn: geometryColumn ?? '',
      system: systems.find((row) => row.srs_id === column.srs_id),
    };
  });
}

/** SQL's names are the same in either case. */
function sameName(name: SqlValue, other: string): boolean {
  return String(name).toLowerCase() === other.toLowerCase();
}

/** The numbers and texts of a row, without the number that GDAL gives the row itself. */
function propertiesOf(row: SqlRow): JsonObject {
  const entries = Object.entries(row).filter(([key, value]) => key !== 'fid' && typeof value !== 'object');
  return Object.fromEntries(entries.map(([key, value]) => [key, typeof value === 'string' ? value.trim() : value]));
}

/** A table with no geometry may have its places in columns. */
async function readAttributes({ name, rows }: Layer, alone: boolean, reading: Reading): Promise<void> {
  const table = { ...recordsTable(rows.map(propertiesOf), reading), name };
  if (rows.length > 0 && (alone || hasPlace(recogniseColumns(table.headers, STATION_FIELDS)))) {
    await readTabular(table, reading);
  } else reading.note('info', 'geopackage.no-places', { name });
}

async function featuresOf(layer: Layer, count: (vertices: number) => void, reading: Reading): Promise<Feature[]> {
  const stored: Feature[] = [];
  for (const [i, row] of layer.rows.entries()) {
    const place = { item: 'feature', number: i + 1, within: layer.name } as const;
    reading.row(place, () => {
      const geometry = geometryOf(row[layer.geometryColumn ?? ''], count);
      if (geometry) stored.push({ geometry, properties: propertiesOf(row), place, altitudes: THIRD_COORDINATE });
      else reading.tally(NO_GEOMETRY);
    });
  }
  const unproject = stored.length > 0 && (await projectionOf(layer, stored, reading));
  if (!unproject) return [];
  const features: Feature[] = [];
  for (const feature of stored) {
    reading.row(feature.place, () =>
      features.push({ ...feature, geometry: checkGeometry(feature.geometry, unproject) }),
    );
  }
  return features;
}

/** `GP`, a version, the flags, the code of the system, an envelope, and then well-known binary. */
function geometryOf(blob: SqlValue, count: (vertices: number) => void): Geometry | undefined {
  if (blob === null) return undefined;
  if (!(blob instanceof Uint8Array) || blob[0] !== 0x47 || blob[1] !== 0x50) throw damagedGeometry();
  const envelopeBytes = ENVELOPE_BYTES[(blob[3] >> 1) & 7];
  if (envelopeBytes === undefined) throw damagedGeometry();
  return blob[3] & EMPTY_FLAG ? undefined : parseWkb(blob.subarray(8 + envelopeBytes), count);
}

async function projectionOf(layer: Layer, features: Feature[], reading: Reading): Promise<Unproject | undefined> {
  const { organization, organization_coordsys_id: code, definition, definition_12_063: later } = layer.system ?? {};
  const isDefined = (text: unknown): text is string => typeof text === 'string' && /(PROJ|GEO[GD])CR?S\s*\[/.test(text);
  const wkt = [definition, later].find(isDefined);
  const stated = sameName(organization, 'epsg') && Number(code) > 0 ? `EPSG:${code}` : wkt;
  if (stated || reading.options.crs) return unprojection(stated ?? '', reading, wkt);
  const beyondDegrees = ({ geometry }: Feature): boolean => {
    const { points, lines, polygons } = partsOf(geometry);
    return [points, ...lines, ...polygons.flat()].some((line) =>
      line.some(([x, y]) => Math.abs(x) > 360 || Math.abs(y) > 90),
    );
  };
  if (features.some(beyondDegrees)) return askForProjection(reading);
  reading.note('caution', 'geopackage.no-system', { name: layer.name });
  return UNPROJECTED;
}
