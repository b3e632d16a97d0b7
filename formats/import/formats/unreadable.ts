import { type Phrase, say, type Value } from '../../../messages/values.ts';
import { isObject } from '../../../study/text/json.ts';
import type { Source } from '../source.ts';

const TO_MAP = say('unreadable.to-geojson');
const TO_GPX = say('unreadable.to-gpx');
const TO_SHEET = say('unreadable.to-sheet');
const TO_ZIP = say('unreadable.to-zip');
const TO_MSI = say('unreadable.to-msi');
const TO_OMM = say('unreadable.to-omm');

type Known = [sign: RegExp, name: Value, advice: Phrase];

/** By the first bytes, in hexadecimal. */
const BINARY: Known[] = [
  [/^d0cf11e0/, say('unreadable.office-97'), TO_SHEET],
  [/^0000270a/, say('unreadable.shapefile-part'), say('unreadable.zip-shp')],
  [/^53514c69746520/, say('unreadable.sqlite'), TO_MAP],
  [/^666762/, 'FlatGeobuf', TO_MAP],
  [/^50415231/, 'Parquet', say('unreadable.to-csv')],
  [/^(4344460[125]|89484446)/, say('unreadable.netcdf'), say('unreadable.to-icartt')],
  [/^255044462d/, 'PDF', say('unreadable.copy-table')],
  [/^(89504e47|ffd8ff|47494638)/, say('unreadable.picture'), say('unreadable.no-coordinates')],
  [/^(377abcaf|52617221|425a683[1-9]|fd377a58|28b52ffd)|^.{514}7573746172/, say('unreadable.other-archive'), TO_ZIP],
  [/^.{16}2e464954/, say('unreadable.fit'), TO_GPX],
  [/^554c6f67/, say('unreadable.ulog'), say('unreadable.with-pyulog')],
  [/^a39580/, say('unreadable.dataflash'), say('unreadable.with-mission-planner')],
  [/^(03|30|83|8b)..0[1-9a-c][01].{55}.{22}(43|4e|44|46|4c)/, say('unreadable.dbase'), say('unreadable.zip-dbf')],
];

/** By the name of a file in a zip archive. */
const ZIPPED: Known[] = [
  [/^content\.xml$/, say('unreadable.opendocument'), TO_SHEET],
  [/^xl\/workbook\.bin$/, say('unreadable.xlsb'), TO_SHEET],
  [/^(word|ppt)\//, say('unreadable.word'), say('unreadable.copy-table')],
  [/^Index\/.*\.iwa$/, say('unreadable.numbers'), TO_SHEET],
  [/\.gdbtable$/i, say('unreadable.geodatabase'), TO_MAP],
  [/\.paf$/i, say('unreadable.pafx'), TO_MSI],
];

/** By the first element. */
const XML: Known[] = [
  [/^trainingcenterdatabase$/, 'Garmin TCX', TO_GPX],
  [/^(ndm|o[pec]m)$/, say('unreadable.other-ccsds'), TO_OMM],
  [/^osm$/, 'OpenStreetMap XML', TO_MAP],
  [/^aixm/, 'AIXM', TO_MAP],
  [/featurecollection/, 'GML', TO_MAP],
  [/^workbook$/, say('unreadable.excel-xml'), TO_SHEET],
  [/^(html|table)$/, say('unreadable.web-page'), say('unreadable.download-again')],
];

const TEXT: Known[] = [
  [/^\$G[A-Z](GGA|RMC|GLL),/m, say('unreadable.nmea'), TO_GPX],
  [/^CCSDS_O[PEC]M_VERS\b/, say('unreadable.other-ccsds'), TO_OMM],
  [/^MSG,\d,/, say('unreadable.sbs'), say('unreadable.to-headed-csv')],
  [/^FMT, *128,/, say('unreadable.dataflash'), say('unreadable.with-mission-planner')],
  [/^version +\d+\s+charset/i, 'MapInfo MIF', TO_MAP],
  [/^0\s+SECTION\s+2\s/, 'AutoCAD DXF', TO_MAP],
  [/^(PROJCS|GEOGCS|PROJCRS|GEOGCRS)\[/, say('unreadable.shapefile-part'), say('unreadable.zip-shp')],
  [/^(LO|AN|FR|EM|PA|HD)\|\d+\|/, say('unreadable.fcc-table'), say('unreadable.whole-zip')],
];

/** Why a file is refused, if it is of a kind that rlos does not read. */
export function whyUnreadable({ bytes, head, root, json, archive }: Source): Phrase | undefined {
  const hex = Buffer.from(bytes.subarray(0, 300)).toString('hex');
  const known =
    BINARY.find(([sign]) => sign.test(hex)) ??
    ZIPPED.find(([sign]) => archive?.names.some((name) => sign.test(name))) ??
    TEXT.find(([sign]) => sign.test(head)) ??
    XML.find(([sign]) => sign.test(root ?? ''));
  if (known) return say('unreadable.known', { kind: known[1], advice: known[2] });
  if (root) return say('unreadable.xml', { tag: `<${root}>` });
  if (json !== undefined) return whyNotJson(json);
  if (archive || head) return undefined;
  return bytes.every((byte) => byte <= 32 || byte >= 0xbb) ? say('text.empty-file') : say('unreadable.binary');
}

function whyNotJson(json: unknown): Phrase {
  const { format, type, geometryType, spatialReference } = isObject(json) ? json : ({} as Record<string, unknown>);
  if (format === 'rlos-study') return say('unreadable.study');
  if (type === 'Topology') return say('unreadable.known', { kind: 'TopoJSON', advice: TO_MAP });
  if (geometryType || spatialReference) return say('unreadable.known', { kind: 'Esri JSON', advice: TO_MAP });
  return say('unreadable.json');
}
