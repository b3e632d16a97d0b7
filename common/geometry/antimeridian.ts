import type { Position } from 'geojson';
import { round, wrap180 } from '../numbers.ts';
import { boxPath, combine, toPath } from './clip.ts';

/** The same places, each longitude within 180° of the one before. */
export function unwrap(line: readonly Position[]): Position[] {
  let previous = line[0]?.[0] ?? 0;
  return line.map(([lon, ...rest]) => {
    previous = lon + 360 * Math.round((previous - lon) / 360);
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
    const copies = rings.map(closeOverPole).flatMap((ring) => [-720, -360, 0, 360, 720].map((by) => toPath(ring, by)));
    return combine(copies, 'and', [boxPath(-180, -90, 180, 90)]);
  });
}

function closeOverPole(ring: Position[]): Position[] {
  const open = unwrap(ring);
  const [first, last] = [open[0], open[open.length - 1]];
  if (Math.abs(last[0] - first[0]) < 180) return open;
  const pole = first[1] > 0 ? 90 : -90;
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
