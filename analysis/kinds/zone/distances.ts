import type { Position } from 'geojson';
import type { LatLon } from '../../../common/geo.ts';
import { planeOffsetKm } from '../../../common/geodesic-line.ts';
import { unwrap } from '../../../common/geometry/antimeridian.ts';
import { subdivide } from '../../../common/geometry/fill.ts';
import { RAD_PER_DEG, round } from '../../../common/numbers.ts';
import type { ZoneDetails } from '../../../study/results/zone.ts';

const AZIMUTH_STEP_DEG = 5;

/** The farthest crossing of an outline on each azimuth from a site; 0 where there is none. */
export function distancesByAzimuth(
  site: LatLon,
  outline: Position[],
  horizonDeg?: Float64Array,
): NonNullable<ZoneDetails['distances']> {
  const ring = subdivide(unwrap([...outline, ...outline.slice(0, 1)]), 0.1).map(([lon, lat]) =>
    planeOffsetKm(site, { lat, lon }),
  );
  return Array.from({ length: 360 / AZIMUTH_STEP_DEG }, (_, step) => {
    const azimuthDeg = step * AZIMUTH_STEP_DEG;
    const distanceKm = farthestCrossingKm(ring, Math.sin(azimuthDeg * RAD_PER_DEG), Math.cos(azimuthDeg * RAD_PER_DEG));
    return {
      azimuthDeg,
      distanceKm: round(distanceKm, 1),
      ...(horizonDeg && { horizonDeg: round(horizonDeg[azimuthDeg], 2) }),
    };
  });
}

/** How far some lines reach from a site. An edge is straight in longitude and latitude, so it may bulge past its ends. */
export function greatestKm(site: LatLon, lines: Position[][]): number {
  let mostKm = 0;
  for (const line of lines) {
    for (const [lon, lat] of subdivide(line, 0.1))
      mostKm = Math.max(mostKm, Math.hypot(...planeOffsetKm(site, { lat, lon })));
  }
  return Math.ceil(10 * mostKm) / 10;
}

/** Along the ray from the origin in the direction (east, north). */
function farthestCrossingKm(ring: number[][], east: number, north: number): number {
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
