import type { Feature, Geometry, Position } from 'geojson';
import { type Bounds, densify } from '../../common/geo.ts';
import { wrap180 } from '../../common/numbers.ts';
import { toPlace, toPosition } from './extent.ts';

const GEODESIC_STEP_KM = 25;
/** A track of more fixes than this has legs too short to bend. */
const MOST_DENSIFIED = 2000;

export function feature(geometry: Geometry, properties: object = {}): Feature {
  return { type: 'Feature', geometry, properties };
}

export const point = (coordinates: Position): Geometry => ({ type: 'Point', coordinates });

/** Longitudes that run on past ±180°, so that a line takes the short way. */
export function unwrap(positions: Position[]): Position[] {
  let last = positions[0]?.[0] ?? 0;
  return positions.map(([lon, lat]) => {
    last += wrap180(lon - last);
    return [last, lat];
  });
}

export function geodesic(positions: Position[]): Geometry {
  if (positions.length === 1) return point(positions[0]);
  const dense =
    positions.length > MOST_DENSIFIED ? positions : densify(positions.map(toPlace), GEODESIC_STEP_KM).map(toPosition);
  return { type: 'LineString', coordinates: unwrap(dense) };
}

/** A geometry as drawn by the user: it crosses the antimeridian where that is the short way. */
export function shortWay(geometry: Geometry): Geometry {
  switch (geometry.type) {
    case 'LineString':
      return geodesic(geometry.coordinates);
    case 'Polygon':
    case 'MultiLineString':
      return { ...geometry, coordinates: geometry.coordinates.map(unwrap) };
    case 'MultiPolygon':
      return { ...geometry, coordinates: geometry.coordinates.map((rings) => rings.map(unwrap)) };
    default:
      return geometry;
  }
}

export function box({ south, north, west, east }: Bounds): Geometry {
  const ring = [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
    [west, south],
  ];
  return { type: 'Polygon', coordinates: [ring] };
}
