import type { Bounds, LatLon } from '../geo.ts';
import { type Frame, unproject } from './frame.ts';

/** A stretch of the zone along one row of nodes. */
export type Stretch = [westX: number, eastX: number, y: number];
/** How exact a depth need be. */
const DEPTH_WITHIN_KM = 0.25;
/** A distance changes no faster than the place does, so one measurement rules out a whole piece of the zone. */
export function farthestOf(
  frame: Frame,
  stretches: Stretch[],
  distanceKm: (place: LatLon) => number,
): { km: number; place: LatLon } {
  const measure = (piece: Stretch[]): Piece => {
    const [west, , y] = piece[piece.length >> 1];
    const box = { west, east: west, south: piece[0][2], north: piece[piece.length - 1][2] };
    for (let i = 0; i < piece.length; i++) {
      box.west = Math.min(box.west, piece[i][0]);
      box.east = Math.max(box.east, piece[i][1]);
    }
    const place = unproject(frame, west, y);
    return { stretches: piece, box, place, km: distanceKm(place) };
  };
  let farthest = measure(stretches);
  const search = (measured: Piece): void => {
    const { stretches: piece, box, km } = measured;
    if (km > farthest.km) farthest = measured;
    const acrossKm = Math.hypot(box.east - box.west, box.north - box.south) * frame.cellKm;
    if (km + acrossKm <= farthest.km + DEPTH_WITHIN_KM) return;
    const halves = halve(piece, box).map(measure);
    for (const half of halves.sort((a, b) => b.km - a.km)) search(half);
  };
  search(farthest);
  return { km: farthest.km, place: farthest.place };
}

/** Part of a zone, its box of nodes, and the distance at one of them. */
interface Piece {
  stretches: Stretch[];
  box: Bounds;
  place: LatLon;
  km: number;
}

function halve(stretches: Stretch[], { west, east, south, north }: Bounds): Stretch[][] {
  if (north - south > east - west) {
    const upper = stretches.findIndex((stretch) => stretch[2] > (south + north) >> 1);
    return [stretches.slice(0, upper), stretches.slice(upper)];
  }
  const x = (west + east) >> 1;
  const halves: Stretch[][] = [[], []];
  for (const stretch of stretches) {
    if (stretch[0] <= x) halves[0].push([stretch[0], Math.min(stretch[1], x), stretch[2]]);
    if (stretch[1] > x) halves[1].push([Math.max(stretch[0], x + 1), stretch[1], stretch[2]]);
  }
  return halves;
}
