import type { Geometry, Position } from 'geojson';
import { InputError } from '../../common/errors.ts';
import { say } from '../../messages/values.ts';
import { isObject, type JsonObject } from '../../study/text/json.ts';
import { quote } from '../../study/text/spelling.ts';
import type { Airspace } from './airspace.ts';
import type { Layer } from './own-fields.ts';
import type { Place } from './place.ts';
import type { Unproject } from './projection.ts';
import type { Altitudes } from './tracks.ts';

/** One thing in a map file, before it is known to be a station, an area or a track. */
export interface Feature {
  geometry: Geometry;
  properties: JsonObject;
  place: Place;
  /** The time of each vertex of its lines, as the file spells it. */
  times?: (string | number)[];
  /** The line of each vertex, where each has its own. */
  lines?: number[];
  altitudes: Altitudes;
  /** Set on what the file gives as a volume of air. */
  airspace?: Airspace;
  /** Set on what rlos exported. */
  layer?: Layer;
}

export interface Parts {
  points: Position[];
  lines: Position[][];
  polygons: Position[][][];
}

/** How many lists lie round the positions of each type. */
const DEPTHS = { Point: 0, MultiPoint: 1, LineString: 1, MultiLineString: 2, Polygon: 2, MultiPolygon: 3 };

export function geometryType(type: unknown): Geometry['type'] | undefined {
  const known = [...Object.keys(DEPTHS), 'GeometryCollection'] as Geometry['type'][];
  return known.find((name) => name === type) ?? known.find((name) => name.toLowerCase() === String(type).toLowerCase());
}

/** A GeoJSON geometry of sound structure, in degrees. Throws the cause otherwise. */
export function checkGeometry(value: unknown, unproject: Unproject): Geometry {
  const type = isObject(value) ? geometryType(value.type) : undefined;
  if (!isObject(value) || !type) {
    throw new InputError(
      isObject(value) ? say('import.unknown-geometry', { type: quote(value.type) }) : say('import.no-geometry'),
    );
  }
  const listOf = (list: unknown): unknown[] => {
    if (Array.isArray(list)) return list;
    throw new InputError(say('import.not-a-list', { type, found: quote(list) }));
  };
  if (type === 'GeometryCollection') {
    return { type, geometries: listOf(value.geometries).map((member) => checkGeometry(member, unproject)) };
  }
  const walk = (list: unknown, depth: number): unknown[] => {
    if (depth > 0) return listOf(list).map((item) => walk(item, depth - 1));
    const [x, y, z] = listOf(list).map((item) => (typeof item === 'string' && item.trim() ? Number(item) : item));
    if (!Number.isFinite(x) || !Number.isFinite(y))
      throw new InputError(say('import.not-a-position', { text: quote(list) }));
    const [lon, lat] = unproject(x as number, y as number);
    return Number.isFinite(z) ? [lon, lat, z] : [lon, lat];
  };
  return { type, coordinates: walk(value.coordinates, DEPTHS[type]) } as Geometry;
}

export function partsOf(geometry: Geometry): Parts {
  const parts: Parts = { points: [], lines: [], polygons: [] };
  switch (geometry.type) {
    case 'Point':
      return { ...parts, points: [geometry.coordinates] };
    case 'MultiPoint':
      return { ...parts, points: geometry.coordinates };
    case 'LineString':
      return { ...parts, lines: [geometry.coordinates] };
    case 'MultiLineString':
      return { ...parts, lines: geometry.coordinates };
    case 'Polygon':
      return { ...parts, polygons: [geometry.coordinates] };
    case 'MultiPolygon':
      return { ...parts, polygons: geometry.coordinates };
    default: {
      const members = geometry.geometries.map(partsOf);
      return {
        points: members.flatMap(({ points }) => points),
        lines: members.flatMap(({ lines }) => lines),
        polygons: members.flatMap(({ polygons }) => polygons),
      };
    }
  }
}

/** The first property with such a name that holds text or a number. */
export function propertyLike({ properties }: Pick<Feature, 'properties'>, name: RegExp): string | undefined {
  for (const key in properties) {
    const value = properties[key];
    if (name.test(key) && (typeof value === 'number' || (typeof value === 'string' && value !== '')))
      return String(value);
  }
  return undefined;
}

export function nameOf(feature: Feature): string | undefined {
  const other = /^(title|label|nom|nombre|nazwa|country|callsign)$|^name|name$/i;
  const name = propertyLike(feature, /^name$/i) ?? (feature.layer ? undefined : propertyLike(feature, other));
  return name?.slice(0, 1000);
}
