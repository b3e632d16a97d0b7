import geographiclib from 'geographiclib-geodesic';
import { KM_PER_DEG } from './earth.ts';
import { leastBy, RAD_PER_DEG, wrap180, wrap360 } from './numbers.ts';

/** A place on WGS 84, in degrees. */
export interface LatLon {
  lat: number;
  lon: number;
}

/** A box in degrees. `east` is never below `west`: across the antimeridian one of them lies beyond ±180. */
export interface Bounds {
  south: number;
  north: number;
  west: number;
  east: number;
}

export interface Course {
  distanceKm: number;
  /** At the start, clockwise from true north. */
  azimuthDeg: number;
  /** At the end, looking back at the start. */
  backAzimuthDeg: number;
}

export const WGS84 = geographiclib.Geodesic.WGS84;

/** The shortest geodesic between two places. */
export function course(from: LatLon, to: LatLon): Course {
  const { s12 = 0, azi1 = 0, azi2 = 0 } = WGS84.Inverse(from.lat, from.lon, to.lat, to.lon);
  return { distanceKm: s12 / 1000, azimuthDeg: wrap360(azi1), backAzimuthDeg: wrap360(azi2 + 180) };
}

export function destination(from: LatLon, azimuthDeg: number, distanceKm: number): LatLon {
  const { lat2 = 0, lon2 = 0 } = WGS84.Direct(from.lat, from.lon, azimuthDeg, distanceKm * 1000);
  return { lat: lat2, lon: lon2 };
}

export function isSamePlace(a: LatLon, b: LatLon): boolean {
  return a.lat === b.lat && a.lon === b.lon;
}

/** Good for telling near from far, and to 0.5 % over a few hundred kilometres. */
export function roughDistanceKm(a: LatLon, b: LatLon): number {
  const east = wrap180(a.lon - b.lon) * Math.cos(b.lat * RAD_PER_DEG);
  return KM_PER_DEG * Math.sqrt(east * east + (a.lat - b.lat) ** 2);
}

export function nearestTo<Place extends LatLon>(places: readonly Place[], target: LatLon): Place {
  return leastBy(places, (place) => roughDistanceKm(place, target));
}

/** Places along the geodesics through `vertices`, the vertices among them, at most `spacingKm` apart. */
export function densify(vertices: readonly LatLon[], spacingKm: number): LatLon[] {
  const places = vertices.slice(0, 1);
  for (let i = 1; i < vertices.length; i++) {
    const { distanceKm, azimuthDeg } = course(vertices[i - 1], vertices[i]);
    const pieces = Math.ceil(distanceKm / spacingKm);
    for (let k = 1; k < pieces; k++) places.push(destination(vertices[i - 1], azimuthDeg, (distanceKm * k) / pieces));
    places.push(vertices[i]);
  }
  return places;
}
