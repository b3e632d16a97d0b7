import { isObject } from '../../../study/text/json.ts';
import type { Source } from '../source.ts';

const TO_MAP = 'Convert it to GeoJSON, with QGIS or ogr2ogr.';
const TO_GPX = 'Convert it to GPX, with GPSBabel.';
const TO_SHEET = 'Save it as XLSX or CSV.';
const TO_ZIP = 'Unpack it, or pack it as zip.';
const TO_MSI = 'Export it as MSI, NSMA, or two columns of angle and level.';

type Known = [sign: RegExp, name: string, advice: string];

/** By the first bytes, in hexadecimal. */
const BINARY: Known[] = [
  [/^d0cf11e0/, 'an Office 97-2003 file (XLS or DOC), or a workbook with a password', TO_SHEET],
  [/^0000270a/, 'one part of a Shapefile', 'Zip the .shp together with its .dbf and .prj.'],
  [/^53514c69746520/, 'a GeoPackage or other SQLite database', TO_MAP],
  [/^666762/, 'FlatGeobuf', TO_MAP],
  [/^50415231/, 'Parquet', 'Save it as CSV.'],
  [/^(4344460[125]|89484446)/, 'NetCDF or HDF5', 'Save it as ICARTT or CSV.'],
  [/^255044462d/, 'PDF', 'Copy its table into a spreadsheet.'],
  [/^(89504e47|ffd8ff|47494638)/, 'a picture', 'It holds no coordinates.'],
  [
    /^(377abcaf|52617221|425a683[1-9]|fd377a58|28b52ffd)|^.{514}7573746172/,
    'a 7z, RAR, bzip2, xz, zstd or tar archive',
    TO_ZIP,
  ],
  [/^.{16}2e464954/, 'a Garmin FIT file', TO_GPX],
  [/^554c6f67/, 'a PX4 ULog', 'Convert it to KML or CSV, with pyulog.'],
  [/^a39580/, 'an ArduPilot DataFlash log', 'Convert it to GPX or KML, with Mission Planner.'],
  [
    /^(03|30|83|8b)..0[1-9a-c][01].{55}.{22}(43|4e|44|46|4c)/,
    'a dBASE table',
    'Zip it with its .shp and .prj, or save it as CSV.',
  ],
];

/** By the name of a file in a zip archive. */
const ZIPPED: Known[] = [
  [/^content\.xml$/, 'an OpenDocument file', TO_SHEET],
  [/^xl\/workbook\.bin$/, 'a binary workbook (XLSB)', TO_SHEET],
  [/^(word|ppt)\//, 'a Word or PowerPoint file', 'Copy its table into a spreadsheet.'],
  [/^Index\/.*\.iwa$/, 'a Numbers file', TO_SHEET],
  [/\.gdbtable$/i, 'an Esri file geodatabase', TO_MAP],
  [/\.paf$/i, 'a Planet PAFX antenna', TO_MSI],
];

/** By the first element. */
const XML: Known[] = [
  [/^trainingcenterdatabase$/, 'Garmin TCX', TO_GPX],
  [/^flight-plan$/, 'a Garmin flight plan', TO_GPX],
  [/^osm$/, 'OpenStreetMap XML', TO_MAP],
  [/^aixm/, 'AIXM', TO_MAP],
  [/featurecollection/, 'GML', TO_MAP],
  [/^workbook$/, 'an Excel 2003 XML workbook', TO_SHEET],
  [/^(html|table)$/, 'a web page', 'If it should be data, download it again; if it holds a table, save that as CSV.'],
];

const TEXT: Known[] = [
  [/^\$G[A-Z](GGA|RMC|GLL),/m, 'an NMEA 0183 log', TO_GPX],
  [/^MSG,\d,/, 'a BaseStation (SBS) log', 'Save it as CSV with a header.'],
  [/^FMT, *128,/, 'an ArduPilot DataFlash log', 'Convert it to GPX or KML, with Mission Planner.'],
  [/^AC +\w+ *\n(.*\n){0,9}?A[NHL] /m, 'OpenAir airspace', 'Convert it to KML or GeoJSON.'],
  [/^version +\d+\s+charset/i, 'MapInfo MIF', TO_MAP],
  [/^0\s+SECTION\s+2\s/, 'AutoCAD DXF', TO_MAP],
  [/^(PROJCS|GEOGCS|PROJCRS|GEOGCRS)\[/, 'one part of a Shapefile', 'Zip the .shp together with its .dbf and .prj.'],
  [/^(LO|AN|FR|EM|PA|HD)\|\d+\|/, "one table of the FCC's licence archive", 'Give the whole zip archive.'],
  [/^<HEAD>\s+t_/i, 'an ITU notice file', 'Save its stations as CSV.'],
];

/** Why a file is refused, if it is of a kind that rlos does not read. */
export function whyUnreadable({ bytes, head, root, json, archive }: Source): string | undefined {
  const hex = Buffer.from(bytes.subarray(0, 300)).toString('hex');
  const known =
    BINARY.find(([sign]) => sign.test(hex)) ??
    ZIPPED.find(([sign]) => archive?.names.some((name) => sign.test(name))) ??
    TEXT.find(([sign]) => sign.test(head)) ??
    XML.find(([sign]) => sign.test(root ?? ''));
  if (known) return `this is ${known[1]}, which rlos does not read. ${known[2]}`;
  if (root) return `this is XML that begins with <${root}>, and is neither KML nor GPX. Convert it to one of those.`;
  if (json !== undefined) return whyNotJson(json);
  if (archive || head) return undefined;
  return bytes.every((byte) => byte <= 32 || byte >= 0xbb)
    ? 'the file is empty.'
    : 'this is a binary file of no known format. Convert it to CSV, GeoJSON, KML or GPX.';
}

function whyNotJson(json: unknown): string {
  const { format, type, geometryType, spatialReference } = isObject(json) ? json : ({} as Record<string, unknown>);
  if (format === 'rlos-study') return 'this is an rlos study. Open or run it, instead of importing it.';
  if (type === 'Topology') return `this is TopoJSON, which rlos does not read. ${TO_MAP}`;
  if (geometryType || spatialReference) return `this is Esri JSON, which rlos does not read. ${TO_MAP}`;
  return 'this is JSON, but not GeoJSON, a QGroundControl plan, a readsb trace or a list of records. Convert it to GeoJSON.';
}
