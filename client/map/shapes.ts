import { bboxPolygon, coordAll, distance, greatCircle } from '@turf/turf';
import type { Geometry, Position } from 'geojson';
import { EARTH_RADIUS_KM } from '../../common/earth.ts';
import type { Bounds } from '../../common/geo.ts';
import { flatRing, unwrap } from '../../common/geometry/antimeridian.ts';

const STEP_KM = 25;
/** No one great circle joins opposite places, and Turf throws if asked for it. */
const ANTIPODES_KM = Math.PI * EARTH_RADIUS_KM;
/** A track of more fixes than this has legs too short to bend. */
const MOST_DENSIFIED = 2000;

/** The places that bend a leg, without its ends. */
function between(from: Position, to: Position): Position[] {
  const lengthKm = distance(from, to);
  const bends = lengthKm > STEP_KM && lengthKm < ANTIPODES_KM;
  return bends ? coordAll(greatCircle(from, to, { npoints: Math.ceil(lengthKm / STEP_KM) + 1 })).slice(1, -1) : [];
}

/** One unbroken line through the positions, even where Turf would cut it at the antimeridian. */
export function greatCircles(positions: Position[]): Geometry {
  if (positions.length === 1) return { type: 'Point', coordinates: positions[0] };
  const dense =
    positions.length > MOST_DENSIFIED
      ? positions
      : positions.flatMap((to, i) => (i === 0 ? [to] : [...between(positions[i - 1], to), to]));
  return { type: 'LineString', coordinates: unwrap(dense).map(([lon, lat]) => [lon, lat]) };
}

/** A geometry as drawn by the user: it crosses the antimeridian where that is the short way. */
export function shortWay(geometry: Geometry): Geometry {
  switch (geometry.type) {
    case 'LineString':
      return greatCircles(geometry.coordinates);
    case 'Polygon':
      return { ...geometry, coordinates: geometry.coordinates.map(flatRing) };
    case 'MultiLineString':
      return { ...geometry, coordinates: geometry.coordinates.map(unwrap) };
    case 'MultiPolygon':
      return { ...geometry, coordinates: geometry.coordinates.map((rings) => rings.map(flatRing)) };
    default:
      return geometry;
  }
}

export function box({ south, north, west, east }: Bounds): Geometry {
  return bboxPolygon([west, south, east, north]).geometry;
}
