import type { Position } from 'geojson';
import { KM_PER_DEG } from '../earth.ts';
import type { LatLon } from '../geo.ts';
import { planeOffsetKm } from '../geodesic-line.ts';
import { subdivide } from './fill.ts';

/** No degree of latitude or longitude is longer. */
const LONGEST_DEG_KM = 1.01 * KM_PER_DEG;

/** How far some lines reach from a site. An edge is straight in longitude and latitude, so it may bulge past its ends. */
export function greatestKm(site: LatLon, lines: Position[][]): number {
  let mostKm = 0;
  for (const line of lines) {
    // A line gains no more distance than its own length, so most of its edges need no geodesic.
    let boundKm = Infinity;
    for (let i = 0; i < line.length; i++) {
      const from = line[Math.max(0, i - 1)];
      boundKm += LONGEST_DEG_KM * (Math.abs(line[i][0] - from[0]) + Math.abs(line[i][1] - from[1]));
      if (boundKm <= mostKm) continue;
      for (const [lon, lat] of subdivide([from, line[i]], 0.1)) {
        boundKm = Math.hypot(...planeOffsetKm(site, { lat, lon }));
        mostKm = Math.max(mostKm, boundKm);
      }
    }
  }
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
