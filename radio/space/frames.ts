/** Earth-fixed coordinates on WGS 84, in kilometres, and the directions between points in them. */
import { ECCENTRICITY_2, EQUATORIAL_RADIUS_KM, POLAR_RADIUS_KM, SECOND_ECCENTRICITY_2 } from '../../common/earth.ts';
import { normalRadiusKm, type Vector } from '../../common/ellipsoid.ts';
import type { LatLon } from '../../common/geo.ts';
import { clamp, DEG_PER_RAD, RAD_PER_DEG, wrap360 } from '../../common/numbers.ts';
import type { Pointing } from '../types.ts';

/** 2000-01-01 12:00 UTC. */
export const J2000_MS = 946_728_000_000;
export const EARTH_RAD_PER_S = (360.98564736629 * RAD_PER_DEG) / 86_400;

export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const lengthOf = (a: Vector): number => Math.sqrt(dot(a, a));
export const minus = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const scaled = (a: Vector, by: number): Vector => [a[0] * by, a[1] * by, a[2] * by];
export const unit = (a: Vector): Vector => scaled(a, 1 / lengthOf(a));

export function plus(a: Vector, b: Vector, times = 1): Vector {
  return [a[0] + times * b[0], a[1] + times * b[1], a[2] + times * b[2]];
}

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function angleDeg(a: Vector, b: Vector): number {
  return Math.atan2(lengthOf(cross(a, b)), dot(a, b)) * DEG_PER_RAD;
}

/** Between two unit vectors: quicker than `angleDeg`, and good to a millionth of a degree. */
export function offAxisRad(a: Vector, b: Vector): number {
  return Math.acos(clamp(dot(a, b), -1, 1));
}

/** The angle through which the Earth has turned, with UT1 taken as UTC. */
export function siderealRad(timeMs: number): number {
  const days = (timeMs - J2000_MS) / 86_400_000;
  return wrap360(280.46061837 + 360.98564736629 * days + 0.000387933 * (days / 36_525) ** 2) * RAD_PER_DEG;
}

/** An inertial (TEME) vector in the Earth's axes. */
export function earthFixed([x, y, z]: Vector, turnRad: number): Vector {
  const [cos, sin] = [Math.cos(turnRad), Math.sin(turnRad)];
  return [x * cos + y * sin, y * cos - x * sin, z];
}

/** A point with its own east, north and up. */
export interface Vantage extends LatLon {
  /** Above the ellipsoid. */
  altitudeKm: number;
  positionKm: Vector;
  east: Vector;
  north: Vector;
  up: Vector;
}

export function vantageAt({ lat, lon }: LatLon, altitudeKm: number): Vantage {
  const sinLat = Math.sin(lat * RAD_PER_DEG);
  const cosLat = Math.cos(lat * RAD_PER_DEG);
  const sinLon = Math.sin(lon * RAD_PER_DEG);
  const cosLon = Math.cos(lon * RAD_PER_DEG);
  const normalKm = normalRadiusKm(sinLat);
  const axisKm = (normalKm + altitudeKm) * cosLat;
  return {
    lat,
    lon,
    altitudeKm,
    positionKm: [axisKm * cosLon, axisKm * sinLon, (normalKm * (1 - ECCENTRICITY_2) + altitudeKm) * sinLat],
    east: [-sinLon, cosLon, 0],
    north: [-sinLat * cosLon, -sinLat * sinLon, cosLat],
    up: [cosLat * cosLon, cosLat * sinLon, sinLat],
  };
}

/** By one step of Bowring's method, which errs by under a millionth of a degree at any height. */
export function vantageOf(positionKm: Vector): Vantage {
  const [x, y, z] = positionKm;
  const axisKm = Math.sqrt(x * x + y * y);
  const a = z * EQUATORIAL_RADIUS_KM;
  const b = axisKm * POLAR_RADIUS_KM;
  const square = a * a + b * b;
  const cube = square * Math.sqrt(square);
  const rise = z + (SECOND_ECCENTRICITY_2 * POLAR_RADIUS_KM * a * a * a) / cube;
  const run = axisKm - (ECCENTRICITY_2 * EQUATORIAL_RADIUS_KM * b * b * b) / cube;
  const size = Math.sqrt(rise * rise + run * run);
  const sinLat = rise / size;
  const cosLat = run / size;
  const sinLon = axisKm > 0 ? y / axisKm : 0;
  const cosLon = axisKm > 0 ? x / axisKm : 1;
  return {
    lat: Math.atan2(rise, run) * DEG_PER_RAD,
    lon: Math.atan2(y, x) * DEG_PER_RAD,
    altitudeKm: axisKm * cosLat + z * sinLat - EQUATORIAL_RADIUS_KM ** 2 / normalRadiusKm(sinLat),
    positionKm,
    east: [-sinLon, cosLon, 0],
    north: [-sinLat * cosLon, -sinLat * sinLon, cosLat],
    up: [cosLat * cosLon, cosLat * sinLon, sinLat],
  };
}

export function pointingOf(from: Vantage, way: Vector): Pointing {
  const east = dot(way, from.east);
  const north = dot(way, from.north);
  return {
    azimuthDeg: wrap360(Math.atan2(east, north) * DEG_PER_RAD),
    elevationDeg: Math.atan2(dot(way, from.up), Math.sqrt(east * east + north * north)) * DEG_PER_RAD,
  };
}

/** The inverse of `pointingOf`, as a unit vector. */
export function wayOf({ east, north, up }: Vantage, { azimuthDeg, elevationDeg }: Pointing): Vector {
  const level = plus(scaled(north, Math.cos(azimuthDeg * RAD_PER_DEG)), east, Math.sin(azimuthDeg * RAD_PER_DEG));
  return plus(scaled(level, Math.cos(elevationDeg * RAD_PER_DEG)), up, Math.sin(elevationDeg * RAD_PER_DEG));
}

export interface Look extends Pointing {
  rangeKm: number;
}

/** Along the straight line. */
export function look(from: Vantage, toKm: Vector): Look {
  const way = minus(toKm, from.positionKm);
  const { azimuthDeg, elevationDeg } = pointingOf(from, way);
  return { azimuthDeg, elevationDeg, rangeKm: lengthOf(way) };
}

/** In these coordinates the ellipsoid is a sphere of the equatorial radius. */
const rounded = ([x, y, z]: Vector): Vector => [x, y, (z * EQUATORIAL_RADIUS_KM) / POLAR_RADIUS_KM];

/** Where a ray first meets the ellipsoid, if it does. */
export function footprintKm(fromKm: Vector, way: Vector): Vector | undefined {
  const start = rounded(fromKm);
  const along = rounded(way);
  const half = dot(start, along);
  const square = half * half - dot(along, along) * (dot(start, start) - EQUATORIAL_RADIUS_KM ** 2);
  if (square < 0 || half > 0) return undefined;
  return plus(fromKm, way, (-half - Math.sqrt(square)) / dot(along, along));
}

/** A link between two satellites works while it clears the Earth by this (our convention). */
export const LINK_CLEARANCE_KM = 100;

/** The least height of the straight line between two points. */
export function clearanceKm(fromKm: Vector, toKm: Vector): number {
  const start = rounded(fromKm);
  const along = minus(rounded(toKm), start);
  const share = clamp(-dot(start, along) / (dot(along, along) || 1), 0, 1);
  return lengthOf(plus(start, along, share)) - EQUATORIAL_RADIUS_KM;
}
