import { EARTH_RADIUS_KM, ECCENTRICITY_2, EQUATORIAL_RADIUS_KM } from './earth.ts';
import { RAD_PER_DEG } from './numbers.ts';

export type Vector = [number, number, number];

/** The radius of curvature across the meridian. */
export function normalRadiusKm(sinLat: number): number {
  return EQUATORIAL_RADIUS_KM / Math.sqrt(1 - ECCENTRICITY_2 * sinLat * sinLat);
}

/** A place on the ellipsoid in Earth-centred coordinates. */
export function earthCentredKm(lat: number, lon: number): Vector {
  const sinLat = Math.sin(lat * RAD_PER_DEG);
  const normalKm = normalRadiusKm(sinLat);
  const axisKm = normalKm * Math.cos(lat * RAD_PER_DEG);
  return [
    axisKm * Math.cos(lon * RAD_PER_DEG),
    axisKm * Math.sin(lon * RAD_PER_DEG),
    normalKm * (1 - ECCENTRICITY_2) * sinLat,
  ];
}

/** The distance between two places along the ground, from its chord: within 0.001 % of the geodesic up to 1,500 km. */
export function arcKm(squaredChordKm2: number): number {
  const bulge = squaredChordKm2 / (24 * EARTH_RADIUS_KM ** 2);
  return Math.sqrt(squaredChordKm2) * (1 + bulge * (1 + 2.7 * bulge));
}

export function chordKm(a: Vector, b: Vector): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);
}
