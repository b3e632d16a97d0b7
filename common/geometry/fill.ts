import type { Position } from 'geojson';
import { boxPath, combine, toPath } from './clip.ts';
import { boundsOf, extentOf, type Frame, project, type Xy } from './frame.ts';

/** Edges are straight in longitude and latitude; pieces this short are straight on the plane too. */
const LONGEST_EDGE_DEG = 0.05;

/** The line with points added, so that no piece spans more than `longestDeg`. */
export function subdivide(line: readonly Position[], longestDeg: number): Position[] {
  const points = line.slice(0, 1);
  for (let i = 1; i < line.length; i++) {
    const [[lon, lat], [toLon, toLat]] = [line[i - 1], line[i]];
    const pieces = Math.ceil(Math.hypot(toLon - lon, toLat - lat) / longestDeg);
    for (let k = 1; k <= pieces; k++)
      points.push([lon + ((toLon - lon) * k) / pieces, lat + ((toLat - lat) * k) / pieces]);
  }
  return points;
}

/** The part of some GeoJSON polygons that lies on a frame, as rings on its plane. */
export function ringsOnFrame(frame: Frame, polygons: Position[][][]): Xy[][] {
  const { west, south, east, north } = boundsOf(frame);
  const near = polygons.flatMap((rings) => {
    const box = extentOf(rings[0]);
    if (box.north < south || box.south > north) return [];
    const shifts = [-360, 0, 360].filter((by) => box.east + by > west && box.west + by < east);
    return shifts.flatMap((by) => rings.map((ring) => toPath(ring, by)));
  });
  if (near.length === 0) return [];
  return combine(near, 'and', [boxPath(west, south, east, north)], 'even-odd')
    .flat()
    .map((ring) => subdivide(ring, LONGEST_EDGE_DEG).map(([lon, lat]) => project(frame, { lat, lon })));
}

/** Calls `visit` for each run of nodes inside closed rings, with the indices of its first node and one past its last. */
export function forEachRun(frame: Frame, rings: readonly Xy[][], visit: (first: number, end: number) => void): void {
  const crossings: number[][] = Array.from({ length: frame.rows }, () => []);
  for (const ring of rings) {
    for (let i = 1; i < ring.length; i++) {
      const [low, high] = ring[i - 1][1] < ring[i][1] ? [ring[i - 1], ring[i]] : [ring[i], ring[i - 1]];
      for (let y = Math.max(1, Math.ceil(low[1])); y < high[1] && y < frame.rows - 1; y++) {
        crossings[y].push(low[0] + ((y - low[1]) * (high[0] - low[0])) / (high[1] - low[1]));
      }
    }
  }
  crossings.forEach((xs, y) => {
    xs.sort((a, b) => a - b);
    for (let i = 1; i < xs.length; i += 2) {
      const first = Math.max(1, Math.ceil(xs[i - 1]));
      const end = Math.min(frame.columns - 1, Math.ceil(xs[i]));
      if (first < end) visit(y * frame.columns + first, y * frame.columns + end);
    }
  });
}
