/** What a map shows of a satellite. These are pictures on WGS 84, with no refraction or terrain: no result rests on them. */
import type { Position } from 'geojson';
import { EQUATORIAL_RADIUS_KM, POLAR_RADIUS_KM } from '../../common/earth.ts';
import type { Vector } from '../../common/ellipsoid.ts';
import type { LatLon } from '../../common/geo.ts';
import { cutLine, cutPolygons } from '../../common/geometry/antimeridian.ts';
import { greatestBy, RAD_PER_DEG } from '../../common/numbers.ts';
import {
  angleDeg,
  cross,
  dot,
  footprintKm,
  lengthOf,
  plus,
  scaled,
  unit,
  vantageOf,
} from '../../radio/space/frames.ts';
import type { Orbit, OrbitState } from '../../radio/space/orbit.ts';
import { type Attitude, attitudeOf, beamAt, type Scan, scanBeam } from '../../radio/space/scan.ts';

const STEPS = 360;
const SHARES = Array.from({ length: STEPS + 1 }, (_, i) => i / STEPS);
const STRETCH = EQUATORIAL_RADIUS_KM / POLAR_RADIUS_KM;

/** Ground, cut at the antimeridian and closed over a pole. Its edge is given apart, so that no cut is drawn. */
export interface Patch {
  polygons: Position[][][];
  edge: Position[][];
}

export interface SubPoint extends LatLon {
  altitudeKm: number;
}

export function subPointOf(positionKm: Vector): SubPoint {
  const { lat, lon, altitudeKm } = vantageOf(positionKm);
  return { lat, lon, altitudeKm };
}

function positionOf(pointKm: Vector): Position {
  const { lat, lon } = vantageOf(pointKm);
  return [lon, lat];
}

/** The runs between the points that are missing. */
function linesThrough(pointsKm: (Vector | undefined)[]): Position[][] {
  const runs: Position[][] = [[]];
  for (const pointKm of pointsKm) {
    if (pointKm) runs[runs.length - 1].push(positionOf(pointKm));
    else runs.push([]);
  }
  return runs.flatMap(cutLine);
}

function patchWithin(pointsKm: Vector[]): Patch {
  const open = pointsKm.map(positionOf);
  // A ring round a pole is closed over the one on the side of its first point.
  const first = open.indexOf(greatestBy(open, ([, lat]) => Math.abs(lat)));
  const ring = [...open.slice(first), ...open.slice(0, first + 1)];
  return { polygons: cutPolygons([[ring]]), edge: cutLine(ring) };
}

/** The rays of a cone, anticlockwise as seen from its tip. */
function coneAbout(axis: Vector, halfAngleDeg: number): Vector[] {
  const down = unit(axis);
  const right = unit(cross(down, Math.abs(down[2]) < 0.9 ? [0, 0, 1] : [1, 0, 0]));
  const attitude: Attitude = { ahead: cross(right, down), right, down };
  return SHARES.slice(1).map((share) => beamAt(attitude, halfAngleDeg, -360 * share));
}

/** The point of the horizon that lies under a ray. Stretched along its axis, the ellipsoid is a sphere. */
function limbKm(fromKm: Vector, way: Vector): Vector {
  const [start, along] = [fromKm, way].map(([x, y, z]): Vector => [x, y, z * STRETCH]);
  const up = unit(start);
  const aside = unit(plus(along, up, -dot(along, up)));
  const cos = Math.min(EQUATORIAL_RADIUS_KM / lengthOf(start), 1);
  const [x, y, z] = scaled(plus(scaled(up, cos), aside, Math.sqrt(1 - cos * cos)), EQUATORIAL_RADIUS_KM);
  return [x, y, z / STRETCH];
}

/** For one period, with `timeMs` in its middle. It leaves out the times at which the orbit has decayed. */
export function groundTrack(orbit: Orbit, timeMs: number, member = 0): Position[][] {
  return linesThrough(
    SHARES.map((share) => {
      try {
        return orbit.at(timeMs + 1000 * orbit.periodS * (share - 0.5), member).positionKm;
      } catch {
        return undefined;
      }
    }),
  );
}

/** The ground from which a satellite is above the horizontal. */
export function groundInView(positionKm: Vector): Patch {
  return patchWithin(coneAbout(scaled(positionKm, -1), 90).map((way) => limbKm(positionKm, way)));
}

/** The ground within a beam's 3 dB contour, as far as the horizon. Undefined if the beam passes the Earth by. */
export function beamOnGround(positionKm: Vector, axis: Vector, beamwidthDeg: number): Patch | undefined {
  const halfDeg = Math.min(beamwidthDeg / 2, 90);
  const earthDeg = Math.asin(EQUATORIAL_RADIUS_KM / lengthOf(positionKm)) / RAD_PER_DEG;
  const offNadirDeg = angleDeg(axis, scaled(positionKm, -1));
  if (offNadirDeg > halfDeg + earthDeg) return undefined;
  if (offNadirDeg + earthDeg < halfDeg) return groundInView(positionKm);
  return patchWithin(coneAbout(axis, halfDeg).map((way) => footprintKm(positionKm, way) ?? limbKm(positionKm, way)));
}

/** Where the axis of a sensor's beam meets the ground in one scan. */
export function scanLine(state: OrbitState, scan: Scan): Position[][] {
  const attitude = attitudeOf(state);
  return linesThrough(SHARES.map((share) => footprintKm(state.positionKm, scanBeam(attitude, scan, share))));
}
