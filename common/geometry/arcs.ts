/** Circles and arcs as polygons that contain them. */
import type { Position } from 'geojson';
import { say } from '../../messages/values.ts';
import { LEAST_KM_PER_DEG, LEAST_RADIUS_KM } from '../earth.ts';
import { InputError } from '../errors.ts';
import { destination, type LatLon } from '../geo.ts';
import { RAD_PER_DEG, round } from '../numbers.ts';

/** An edge stands for no more of an arc than this. */
const STEP_DEG = 3;
/** A chord sags by an eighth of its angle squared. Half as much again keeps the first and last edges clear too. */
const CLEARANCE = (1.5 * (STEP_DEG * RAD_PER_DEG) ** 2) / 8;
/** The analyses round a vertex to a millionth of a degree. */
const ROUNDING_KM = 1e-4;
const HIGHEST_LATITUDE_DEG = 89;

/** Away from the centre of an arc, on the arc, or towards its centre. */
type Side = 1 | 0 | -1;

export interface Arc {
  /** Clockwise is positive. */
  sweepDeg: number;
  /** The vertices between its ends, such that the edges keep to one side of it. */
  between(side: Side): Position[];
}

/** A line's corners in order, with any arc between the two that are its ends. */
export type Outline = (Position | Arc)[];

export function edgesIn(sweepDeg: number): number {
  return Math.ceil(Math.abs(sweepDeg) / STEP_DEG);
}

/** The middle of each of `count` equal parts of an arc. */
function bearingsDeg(fromDeg: number, sweepDeg: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => fromDeg + (sweepDeg * (i + 0.5)) / count);
}

export function positionFrom(centre: LatLon, bearingDeg: number, distanceKm: number): Position {
  const { lat, lon } = destination(centre, bearingDeg, distanceKm);
  return [round(lon, 8), round(lat, 8)];
}

/** An arc on WGS 84. Where its ends differ in radius, the edges keep clear of both. */
export function geodesicArc(centre: LatLon, radiiKm: number[], fromDeg: number, sweepDeg: number): Arc {
  const [leastKm, mostKm] = [Math.min(...radiiKm), Math.max(...radiiKm)];
  const farthestDeg = Math.abs(centre.lat) + mostKm / LEAST_KM_PER_DEG;
  if (!(farthestDeg < HIGHEST_LATITUDE_DEG)) throw new InputError(say('airspace.reaches-pole'));
  // An edge is straight in longitude and latitude, so on the ground its curvature is up to 1.09 tan(latitude) / R.
  const bend = (1.1 * mostKm * Math.tan(farthestDeg * RAD_PER_DEG)) / LEAST_RADIUS_KM;
  const count = edgesIn(sweepDeg * Math.sqrt(1 + bend));
  return {
    sweepDeg,
    between(side) {
      const radiusKm = side < 0 ? leastKm : mostKm;
      const distanceKm = Math.max(0, radiusKm + side * (radiusKm * CLEARANCE + ROUNDING_KM));
      return bearingsDeg(fromDeg, sweepDeg, count).map((bearingDeg) => positionFrom(centre, bearingDeg, distanceKm));
    },
  };
}

/** The arc of a plane through three points, or none if they are in line. It is a whole circle if it ends at its start. */
export function planeArc(from: Position, via: Position, to: Position): Arc | undefined {
  const [[viaX, viaY], [toX, toY]] = [via, to].map(([x, y]) => [x - from[0], y - from[1]]);
  const whole = toX === 0 && toY === 0;
  const turn = viaX * toY - viaY * toX;
  const [viaSquared, toSquared] = [viaX ** 2 + viaY ** 2, toX ** 2 + toY ** 2];
  if (!(whole ? viaSquared > 0 : Math.abs(turn) > 1e-9 * Math.sqrt(viaSquared * toSquared))) return undefined;
  const centreX = whole ? viaX / 2 : (toY * viaSquared - viaY * toSquared) / (2 * turn);
  const centreY = whole ? viaY / 2 : (viaX * toSquared - toX * viaSquared) / (2 * turn);
  const bearingOf = (x: number, y: number): number => Math.atan2(x - centreX, y - centreY) / RAD_PER_DEG;
  const fromDeg = bearingOf(0, 0);
  const sweepDeg = sweepBetween(fromDeg, bearingOf(toX, toY), turn < 0);
  if (!Number.isFinite(sweepDeg)) return undefined;
  const count = edgesIn(sweepDeg);
  // A very flat arc has a vast radius, and needs less clearance for its one short edge.
  const clearance = CLEARANCE * (sweepDeg / count / STEP_DEG) ** 2;
  return {
    sweepDeg,
    between(side) {
      const radius = Math.hypot(centreX, centreY) * (1 + side * clearance);
      return bearingsDeg(fromDeg, sweepDeg, count).map((bearingDeg, i) => [
        from[0] + centreX + radius * Math.sin(bearingDeg * RAD_PER_DEG),
        from[1] + centreY + radius * Math.cos(bearingDeg * RAD_PER_DEG),
        ...from.slice(2).map((height) => height + ((to[2] - height) * (i + 0.5)) / count),
      ]);
    },
  };
}

/** From one bearing round to another. Equal bearings make a whole turn. */
export function sweepBetween(fromDeg: number, toDeg: number, clockwise: boolean): number {
  const sign = clockwise ? 1 : -1;
  return sign * ((((sign * (toDeg - fromDeg)) % 360) + 360) % 360 || 360);
}

export function lineAlong(outline: Outline, sideOf: (arc: Arc) => Side = () => 0): Position[] {
  return outline.flatMap((part) => (Array.isArray(part) ? [part] : part.between(sideOf(part))));
}

/**
 * A ring that takes in all the ground of an outline: it passes outside an arc that bulges, and inside one that bites.
 * That of a hole does the reverse. `flatten` gives the ring as its winding is to be judged.
 */
export function ringAround(outline: Outline, hole = false, flatten = (ring: Position[]) => ring): Position[] {
  const line = lineAlong(outline);
  if (outline.every(Array.isArray)) return line;
  const groundOnRight = isClockwise(flatten(line)) !== hole;
  return lineAlong(outline, ({ sweepDeg }) => (sweepDeg > 0 === groundOnRight ? 1 : -1));
}

/** The closed ring of a disc on WGS 84. */
export function circleRing(centre: LatLon, radiusKm: number): Position[] {
  const ring = geodesicArc(centre, [radiusKm], 0, -360).between(1);
  return [...ring, ring[0]];
}

/** The ring may be open. */
export function isClockwise(ring: readonly Position[]): boolean {
  const twiceArea = ring.reduce((sum, [x, y], i) => {
    const [nextX, nextY] = ring[(i + 1) % ring.length];
    return sum + (x - nextX) * (y + nextY);
  }, 0);
  return twiceArea < 0;
}
