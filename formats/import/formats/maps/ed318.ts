/** EUROCAE ED-318: GeoJSON whose geometries have a vertical `layer`, and whose points may be the centres of circles. */

import { InputError } from '../../../../common/errors.ts';
import { geoidHeightM } from '../../../../common/geoid.ts';
import { circleRing, edgesIn } from '../../../../common/geometry/arcs.ts';
import { FOOT_M } from '../../../../common/numbers.ts';
import { say } from '../../../../messages/values.ts';
import { inRange } from '../../../../study/text/coordinates.ts';
import { isObject, type JsonObject } from '../../../../study/text/json.ts';
import { parseDecimal } from '../../../../study/text/numbers.ts';
import { quote } from '../../../../study/text/spelling.ts';
import type { Level } from '../../airspace.ts';
import { checkGeometry, type Feature, partsOf } from '../../feature.ts';
import { IMPORT_LIMITS } from '../../limits.ts';
import type { Unproject } from '../../projection.ts';
import type { Reading } from '../../reading.ts';

type Zone = Pick<Feature, 'geometry' | 'properties' | 'airspace'>;
type ZoneReader = (geometry: unknown, properties: JsonObject) => Zone[];

const UNITS_M = new Map([
  ['m', 1],
  ['ft', FOOT_M],
]);

/** The members of a collection, each with the collection's layer unless it has its own. */
function volumesOf(geometry: unknown, layer?: unknown): JsonObject[] {
  if (!isObject(geometry)) return [{}];
  const own = geometry.layer ?? layer;
  if (Array.isArray(geometry.geometries)) return geometry.geometries.flatMap((member) => volumesOf(member, own));
  return [own === geometry.layer ? geometry : { ...geometry, layer: own }];
}

export function isZone(geometry: unknown): boolean {
  return volumesOf(geometry).some(({ layer, extent }) => isObject(layer) || isCircle(extent));
}

function isCircle(extent: unknown): extent is JsonObject {
  return isObject(extent) && ('radius' in extent || 'subType' in extent);
}

/** `geometries` are those of all the file's zones. The reader gives an area for each layer of one. */
export function zoneReader(geometries: unknown[], unproject: Unproject, reading: Reading): ZoneReader {
  const volumes = geometries.flatMap((geometry) => volumesOf(geometry));
  const circles = volumes.filter(({ extent }) => isCircle(extent)).length;
  reading.limit(circles * edgesIn(360), IMPORT_LIMITS.vertices, 'vertices');

  return (geometry, { identifier, id, name }) =>
    volumesOf(geometry).map((volume) => {
      const shape = shapeOf(volume, unproject);
      const layer = isObject(volume.layer) ? volume.layer : {};
      const ceiling = levelOf(layer, 'upper');
      if (ceiling && referenceOf(layer, 'upper') === 'WGS84') {
        const { points, lines, polygons } = partsOf(shape);
        const [lon, lat] = points[0] ?? lines[0]?.[0] ?? polygons[0]?.[0]?.[0] ?? [0, 0];
        ceiling.heightM -= geoidHeightM(inRange(lat, 'lat'), inRange(lon, 'lon'));
        reading.note('info', 'airspace.ellipsoidal');
      }
      return {
        geometry: shape,
        properties: { id: identifier ?? id, name: nameIn(name) },
        airspace: { floor: levelOf(layer, 'lower'), ceiling },
      };
    });
}

function shapeOf(volume: JsonObject, unproject: Unproject): Feature['geometry'] {
  const geometry = checkGeometry(volume, unproject);
  const { extent } = volume;
  if (geometry.type !== 'Point' || extent === undefined || extent === null) return geometry;
  const radiusM =
    isCircle(extent) && /^"circle"$/i.test(JSON.stringify(extent.subType ?? 'circle')) ? numberOf(extent.radius) : 0;
  if (!(radiusM > 0)) throw new InputError(say('airspace.not-a-circle', { text: quote(extent) }));
  const [lon, lat] = geometry.coordinates;
  const centre = { lat: inRange(lat, 'lat'), lon: inRange(lon, 'lon') };
  return { type: 'Polygon', coordinates: [circleRing(centre, radiusM / 1000)] };
}

function numberOf(value: unknown): number {
  return typeof value === 'number' ? value : typeof value === 'string' ? parseDecimal(value) : Number.NaN;
}

function referenceOf(layer: JsonObject, limit: 'upper' | 'lower'): string {
  const reference = layer[`${limit}Reference`];
  return typeof reference === 'string' ? reference.toUpperCase().replace(/\W/g, '') : '';
}

function levelOf(layer: JsonObject, limit: 'upper' | 'lower'): Level | undefined {
  const unit = layer.uom ?? 'm';
  const heightM = numberOf(layer[limit]) * (UNITS_M.get(typeof unit === 'string' ? unit.toLowerCase() : '') ?? NaN);
  const reference = referenceOf(layer, limit);
  if (Number.isNaN(heightM) || !['AGL', 'AMSL', 'WGS84'].includes(reference)) return undefined;
  return { heightM, above: reference === 'AGL' ? 'ground' : 'sea' };
}

/** Of a name in several languages, the English, or else the first. */
function nameIn(name: unknown): unknown {
  const texts = [name].flat().flatMap((one) => (isObject(one) && one.text ? [one] : []));
  const english = texts.find(({ lang }) => typeof lang === 'string' && /^en\b/i.test(lang));
  return (english ?? texts[0])?.text ?? [name].flat()[0];
}
