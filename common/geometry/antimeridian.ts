import type { Position } from 'geojson';
import { round, sumOf, wrap180 } from '../numbers.ts';
import { boxPath, combine, toPath } from './clip.ts';

/** What to add to a longitude for the short way to it. Half a turn stays as it is written. */
function shortWayDeg(fromLon: number, lon: number): number {
  return Math.abs(fromLon - lon) <= 180 ? 0 : 360 * Math.round((fromLon - lon) / 360);
}

/** The same places, each longitude within 180° of the one before. */
export function unwrap(line: readonly Position[]): Position[] {
  let previous = line[0]?.[0] ?? 0;
  return line.map(([lon, ...rest]) => {
    previous = lon + shortWayDeg(previous, lon);
    return [previous, ...rest];
  });
}

function staysInWorld(ring: readonly Position[]): boolean {
  return ring.every(([lon], i) => Math.abs(lon) <= 180 && (i === 0 || Math.abs(lon - ring[i - 1][0]) < 180));
}

/** Cuts polygons with closed, right-hand rings at the antimeridian, and closes over the pole those that circle it. */
export function cutPolygons(polygons: Position[][][]): Position[][][] {
  return polygons.flatMap((rings) => {
    if (rings.every(staysInWorld)) return [rings];
    const copies = rings.map(flatRing).flatMap((ring) => [-720, -360, 0, 360, 720].map((by) => toPath(ring, by)));
    return combine(copies, 'and', [boxPath(-180, -90, 180, 90)]);
  });
}

/**
 * Whether the edge up to a vertex goes right round the Earth, as the top of a box from −180° to 180° does. Taken the short
 * way it would be the tip of a spike with no width.
 */
function goesRound(ring: readonly Position[], i: number): boolean {
  if (Math.abs(Math.abs(ring[i][0] - ring[i - 1][0]) - 360) > 1e-9) return false;
  const [before, from, to, after] = [
    ring[i > 1 ? i - 2 : ring.length - 2],
    ring[i - 1],
    ring[i],
    ring[i + 1] ?? ring[1],
  ];
  return before[0] === from[0] && after[0] === to[0] && (before[1] - from[1]) * (after[1] - to[1]) > 0;
}

/** A closed ring whose longitudes run on across the antimeridian. One that circles a pole is closed over it. */
export function flatRing(ring: Position[]): Position[] {
  let shiftDeg = 0;
  const open = ring.map(([lon, ...rest], i) => {
    if (i > 0 && !goesRound(ring, i)) shiftDeg += shortWayDeg(ring[i - 1][0], lon);
    return [lon + shiftDeg, ...rest];
  });
  const [first, last] = [open[0], open[open.length - 1]];
  if (Math.abs(last[0] - first[0]) < 270) return open;
  // The pole on the side where the ring holds less.
  const northing = sumOf(open.keys(), (i) =>
    i > 0 ? (open[i][0] - open[i - 1][0]) * (open[i][1] + open[i - 1][1]) : 0,
  );
  const pole = northing * (last[0] - first[0]) > 0 ? 90 : -90;
  return [...open, [last[0], pole], [first[0], pole]];
}

/** Cuts a line at the antimeridian, taking the short way between its points, and rounds it to six decimals. */
export function cutLine(line: readonly Position[]): Position[][] {
  const open = unwrap(line);
  const sheetOf = (lon: number): number => Math.floor((lon + 180) / 360);
  const rounded = ([lon, ...rest]: Position): Position => [lon, ...rest].map((value) => round(value, 6));
  const parts: Position[][] = [[]];
  open.forEach((position, i) => {
    const before = open[Math.max(0, i - 1)];
    const turn = sheetOf(position[0]) - sheetOf(before[0]);
    if (turn !== 0) {
      const share = (turn * 180 - wrap180(before[0])) / (position[0] - before[0]);
      const rest = before.slice(1).map((value, axis) => value + share * (position[axis + 1] - value));
      parts[parts.length - 1].push(rounded([turn * 180, ...rest]));
      parts.push([rounded([-turn * 180, ...rest])]);
    }
    parts[parts.length - 1].push(rounded([wrap180(position[0]), ...position.slice(1)]));
  });
  return parts.filter((part) => part.some(([lon, lat]) => lon !== part[0][0] || lat !== part[0][1]));
}
