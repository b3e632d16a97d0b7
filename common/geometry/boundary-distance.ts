import type { Position } from 'geojson';
import { EARTH_RADIUS_KM } from '../earth.ts';
import type { LatLon } from '../geo.ts';
import { RAD_PER_DEG } from '../numbers.ts';
import { subdivide } from './fill.ts';

/** The boundary is measured at points this far apart. */
const BOUNDARY_STEP_DEG = 0.005;
const VERTICES_A_PIECE = 12;

/** A stretch of boundary. None of it is farther from its first point than `reachRad`. */
interface Piece {
  line: Position[];
  start: number[];
  reachRad: number;
  /** The unit vectors of its points, once they are needed. */
  xyz?: Float64Array;
}

function unitVector(lon: number, lat: number): number[] {
  const cos = Math.cos(lat * RAD_PER_DEG);
  return [cos * Math.cos(lon * RAD_PER_DEG), cos * Math.sin(lon * RAD_PER_DEG), Math.sin(lat * RAD_PER_DEG)];
}

function pieceOf(line: Position[]): Piece {
  const [lon, lat] = line[0];
  // No way over the sphere is longer than it looks in degrees.
  const reachDeg = Math.max(...line.map((point) => Math.hypot(point[0] - lon, point[1] - lat)));
  return { line, start: unitVector(lon, lat), reachRad: reachDeg * RAD_PER_DEG };
}

/** To the nearest of some unit vectors. */
function angleRad(place: number[], xyz: ArrayLike<number>): number {
  let nearest = -1;
  for (let i = 0; i < xyz.length; i += 3) {
    nearest = Math.max(nearest, place[0] * xyz[i] + place[1] * xyz[i + 1] + place[2] * xyz[i + 2]);
  }
  return Math.acos(Math.min(1, nearest));
}

function pointsOf({ line }: Piece): Float64Array {
  // The cut along the antimeridian is no border.
  const points = subdivide(line, BOUNDARY_STEP_DEG).filter((point) => Math.abs(point[0]) < 180);
  return Float64Array.from(points.flatMap((point) => unitVector(point[0], point[1])));
}

/** The distance from a place to the boundary of some polygons, to about 0.3 km and 0.3 %. */
export function boundaryDistance({ polygons }: { polygons: Position[][][] }): (place: LatLon) => number {
  const pieces: Piece[] = [];
  for (const ring of polygons.flat()) {
    for (let i = 0; i < ring.length - 1; i += VERTICES_A_PIECE)
      pieces.push(pieceOf(ring.slice(i, i + VERTICES_A_PIECE + 1)));
  }
  let last = 0;
  return ({ lat, lon }) => {
    const place = unitVector(lon, lat);
    let nearestRad = Math.PI;
    // The piece that was nearest to the last place rules out most of the others.
    for (let n = 0, from = last; n < pieces.length; n++) {
      const i = (from + n) % pieces.length;
      const piece = pieces[i];
      if (angleRad(place, piece.start) - piece.reachRad >= nearestRad) continue;
      piece.xyz ??= pointsOf(piece);
      const pieceRad = angleRad(place, piece.xyz);
      if (pieceRad < nearestRad) last = i;
      nearestRad = Math.min(nearestRad, pieceRad);
    }
    return EARTH_RADIUS_KM * nearestRad;
  };
}
