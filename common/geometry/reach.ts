import type { Position } from 'geojson';
import { type LatLon, roughDistanceKm } from '../geo.ts';
import { planeOffsetKm } from '../geodesic-line.ts';
import { maxOf } from '../numbers.ts';
import { subdivide } from './fill.ts';

/** How far some lines reach from a site. An edge is straight in longitude and latitude, so it may bulge past its ends. */
export function greatestKm(site: LatLon, lines: Position[][]): number {
  const places = lines.flatMap((line) => subdivide(line, 0.1)).map(([lon, lat]) => ({ lat, lon }));
  // Only the far ones are worth a geodesic. Towards a pole, the rough distance cannot tell which they are.
  const farKm = (Math.abs(site.lat) < 60 ? 0.8 : 0) * maxOf(places, (place) => roughDistanceKm(site, place));
  const far = places.filter((place) => roughDistanceKm(site, place) >= farKm);
  const mostKm = maxOf(far, (place) => Math.hypot(...planeOffsetKm(site, place)), 0);
  return Math.ceil(10 * mostKm) / 10;
}

/** Along the ray from the origin in the direction (east, north). */
export function farthestCrossingKm(ring: number[][], east: number, north: number): number {
  let farthestKm = 0;
  for (let i = 1; i < ring.length; i++) {
    const a = ring[i - 1];
    const b = ring[i];
    const asideA = a[0] * north - a[1] * east;
    const asideB = b[0] * north - b[1] * east;
    if (asideA > 0 === asideB > 0) continue;
    const share = asideA / (asideA - asideB);
    farthestKm = Math.max(farthestKm, (a[0] + share * (b[0] - a[0])) * east + (a[1] + share * (b[1] - a[1])) * north);
  }
  return farthestKm;
}
