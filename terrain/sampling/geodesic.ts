import { type LatLon, WGS84 } from '../../common/geo.ts';
import { GeodesicLine } from '../../common/geodesic-line.ts';
import { DEG_PER_RAD, RAD_PER_DEG } from '../../common/numbers.ts';
import { M_PER_DEG } from '../grid.ts';
import type { Radial } from '../types.ts';

const ECCENTRICITY_2 = WGS84.f * (2 - WGS84.f);

/** A cubic over this share of the distance to the pole stays within a few centimetres of the geodesic. */
const SPAN_OF_POLE_DISTANCE = 1 / 40;

/** An exact place on the geodesic, with the change of its coordinates per metre. */
interface Knot extends LatLon {
  latPerM: number;
  lonPerM: number;
}

function knotAt(line: GeodesicLine, distanceM: number): Knot {
  const { lat, lon, north, east } = line.at(distanceM);
  const w2 = 1 - ECCENTRICITY_2 * Math.sin(lat * RAD_PER_DEG) ** 2;
  const normalM = WGS84.a / Math.sqrt(w2);
  const meridianM = (normalM * (1 - ECCENTRICITY_2)) / w2;
  return {
    lat,
    lon,
    latPerM: (DEG_PER_RAD * north) / meridianM,
    lonPerM: (DEG_PER_RAD * east) / (normalM * Math.cos(lat * RAD_PER_DEG)),
  };
}

/**
 * Fills in the distances and places of `radial.count` points, by Hermite cubics between exact knots. The knots do not
 * depend on the count, so a shorter radial is the start of a longer one.
 */
export function traceGeodesic(radial: Radial, from: LatLon, azimuthDeg: number, stepM: number): void {
  const { count, distanceKm, lat, lon } = radial;
  const line = new GeodesicLine(from, azimuthDeg);
  const stepKm = stepM / 1000;
  let start = knotAt(line, 0);
  start.lat = from.lat;
  start.lon = from.lon;
  for (let first = 0; first < count; ) {
    const poleM = (90 - Math.abs(start.lat)) * M_PER_DEG;
    const steps = Math.max(1, Math.floor((poleM * SPAN_OF_POLE_DISTANCE) / stepM));
    const end = knotAt(line, (first + steps) * stepM);
    const { lat: lat0, lon: lon0 } = start;
    const lat1 = start.latPerM * stepM;
    const lon1 = start.lonPerM * stepM;
    const latMean = (end.lat - lat0) / steps;
    const lonMean = (end.lon - lon0) / steps;
    const lat2 = (3 * latMean - 2 * lat1 - end.latPerM * stepM) / steps;
    const lon2 = (3 * lonMean - 2 * lon1 - end.lonPerM * stepM) / steps;
    const lat3 = (lat1 + end.latPerM * stepM - 2 * latMean) / steps ** 2;
    const lon3 = (lon1 + end.lonPerM * stepM - 2 * lonMean) / steps ** 2;
    const last = Math.min(count, first + steps) | 0;
    for (let i = first | 0, t = 0; i < last; i++, t++) {
      distanceKm[i] = i * stepKm;
      lat[i] = lat0 + t * (lat1 + t * (lat2 + t * lat3));
      lon[i] = lon0 + t * (lon1 + t * (lon2 + t * lon3));
    }
    first += steps;
    start = end;
  }
}
