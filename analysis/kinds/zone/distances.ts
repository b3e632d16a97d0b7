import type { Position } from 'geojson';
import type { LatLon } from '../../../common/geo.ts';
import { planeOffsetKm } from '../../../common/geodesic-line.ts';
import { unwrap } from '../../../common/geometry/antimeridian.ts';
import { subdivide } from '../../../common/geometry/fill.ts';
import { farthestCrossingKm } from '../../../common/geometry/reach.ts';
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
