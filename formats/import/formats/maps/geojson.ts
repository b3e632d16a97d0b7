import { type Note, note } from '../../../../messages/notes.ts';
import { say } from '../../../../messages/values.ts';
import { isObject, type JsonObject } from '../../../../study/text/json.ts';
import { checkGeometry, type Feature, geometryType } from '../../feature.ts';
import { readFeatures } from '../../features.ts';
import { askForProjection, UNPROJECTED, type Unproject, unprojection } from '../../projection.ts';
import type { Reading } from '../../reading.ts';
import type { Format } from '../../source.ts';
import { hasPlace, recogniseColumns } from '../../table/columns.ts';
import { STATION_FIELDS } from '../../table/fields.ts';
import { readTable } from '../../table/index.ts';
import { recordsTable } from '../../table/records.ts';
import { THIRD_COORDINATE } from '../../tracks.ts';
import { isZone, zoneReader } from './ed318.ts';

const NO_GEOMETRY = (count: number): Note => note('info', 'format.features-without-geometry', { count });

export const geoJson: Format = {
  name: 'GeoJSON',
  recognises: ({ json }) => isGeoJson(Array.isArray(json) ? json[0] : json),
  async read({ json }, reading) {
    const members = [json]
      .flat()
      .flatMap((one) => (typeOf(one) === 'featurecollection' ? member(one, 'features') : [one]));
    const unproject = await projectionOf(json, members, reading);
    if (!unproject) return;
    const zones = new Set(members.map(geometryOf).filter(isZone));
    if (zones.size > 0) reading.result.format = 'ED-318';
    const areasOf = zoneReader([...zones], unproject, reading);
    const features: Feature[] = [];
    for (const [i, value] of members.entries()) {
      const place = { item: 'feature', number: i + 1 } as const;
      const geometry = geometryOf(value);
      if (geometry === null) {
        reading.tally(NO_GEOMETRY);
        continue;
      }
      reading.row(place, () => {
        const [given, id] = [member(value, 'properties'), member(value, 'id')];
        const properties = { ...(id !== undefined && { id }), ...(isObject(given) && given) };
        if (zones.has(geometry)) {
          for (const area of areasOf(geometry, properties))
            features.push({ ...area, place, altitudes: THIRD_COORDINATE });
          return;
        }
        const checked = checkGeometry(geometry, unproject);
        const times = timesOf(properties, geometry);
        features.push({ geometry: checked, properties, place, times, altitudes: THIRD_COORDINATE });
      });
    }
    await readFeatures(features, reading);
  },
};

/** A list of objects that each have a latitude and a longitude, as web services give them. */
export const jsonRecords: Format = {
  name: say('format.json-records'),
  recognises: ({ json }) =>
    Array.isArray(json) &&
    json.length > 0 &&
    json.every(isObject) &&
    hasPlace(recogniseColumns(Object.keys(json[0]).slice(0, 500), STATION_FIELDS)),
  read: ({ json }, reading) => readTable(recordsTable(json as JsonObject[], reading), reading),
};

/** A member of an object, in any letter case. */
function member(value: unknown, name: string): unknown {
  if (!isObject(value)) return undefined;
  return name in value ? value[name] : value[Object.keys(value).find((key) => key.toLowerCase() === name) ?? name];
}

function typeOf(value: unknown): string {
  const type = member(value, 'type');
  return typeof type === 'string' ? type.toLowerCase() : '';
}

function isGeoJson(value: unknown): boolean {
  return ['feature', 'featurecollection'].includes(typeOf(value)) || geometryType(typeOf(value)) !== undefined;
}

function geometryOf(value: unknown): unknown {
  return geometryType(typeOf(value)) ? value : member(value, 'geometry');
}

/** GeoJSON of before RFC 7946 may name another coordinate system, and some files use one without saying so. */
async function projectionOf(json: unknown, members: unknown[], reading: Reading): Promise<Unproject | undefined> {
  const named = member(member(json, 'crs'), 'properties');
  const crs = member(named, 'name') ?? member(named, 'code') ?? reading.options.crs;
  if (typeof crs === 'string' || typeof crs === 'number') return unprojection(String(crs), reading);
  const beyondDegrees = (value: unknown): boolean => {
    let first = member(geometryOf(value), 'coordinates');
    while (Array.isArray(first)) first = first[0];
    return typeof first === 'number' && Math.abs(first) > 360;
  };
  return members.length > 0 && members.slice(0, 10).every(beyondDegrees) ? askForProjection(reading) : UNPROJECTED;
}

/** GeoJSON has no place for times, and each program has found its own. */
function timesOf(properties: JsonObject, geometry: unknown): Feature['times'] {
  const lists = [
    member(properties.coordinateProperties, 'times'),
    ...['coordtimes', 'times', 'timestamps', 'time'].map((name) => member(properties, name)),
  ];
  const listed = lists.find(Array.isArray)?.flat();
  if (listed) return listed.map((time) => (typeof time === 'string' || typeof time === 'number' ? time : ''));
  const positions = typeOf(geometry) === 'linestring' ? (member(geometry, 'coordinates') as number[][]) : [];
  return positions[0]?.[3] > 1e8 ? positions.map((position) => Number(position[3])) : undefined;
}
