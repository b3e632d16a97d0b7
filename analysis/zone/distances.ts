import type { Position } from 'geojson';
import { course, type LatLon } from '../../common/geo.ts';
import { RAD_PER_DEG, round } from '../../common/numbers.ts';
import type { ZoneDetails } from '../../study/results/zone.ts';
import { unwrap } from '../field/antimeridian.ts';
import { subdivide } from '../field/fill.ts';

const AZIMUTH_STEP_DEG = 5;

/** The farthest crossing of an outline on each azimuth from a site; 0 where there is none. */
export function distancesByAzimuth(
  site: LatLon,
  outline: Position[],
  horizonDeg?: Float64Array,
): NonNullable<ZoneDetails['distances']> {
  const ring = subdivide(unwrap([...outline, ...outline.slice(0, 1)]), 0.1).map(([lon, lat]) =>
    course(site, { lat, lon }),
  );
  return Array.from({ length: 360 / AZIMUTH_STEP_DEG }, (_, step) => {
    const azimuthDeg = step * AZIMUTH_STEP_DEG;
    const points = ring.map((vertex) => {
      const angle = (vertex.azimuthDeg - azimuthDeg) * RAD_PER_DEG;
      return { aheadKm: vertex.distanceKm * Math.cos(angle), asideKm: vertex.distanceKm * Math.sin(angle) };
    });
    let distanceKm = 0;
    for (let i = 1; i < points.length; i++) {
      const [a, b] = [points[i - 1], points[i]];
      if (a.asideKm > 0 === b.asideKm > 0) continue;
      distanceKm = Math.max(distanceKm, a.aheadKm + ((b.aheadKm - a.aheadKm) * a.asideKm) / (a.asideKm - b.asideKm));
    }
    return {
      azimuthDeg,
      distanceKm: round(distanceKm, 1),
      ...(horizonDeg && { horizonDeg: round(horizonDeg[azimuthDeg], 2) }),
    };
  });
}
