/** A study's own areas and tracks in the form that RFC 7946 asks for, and the way back. */
import type { Geometry, GeometryCollection, Position } from 'geojson';
import { InputError } from '../errors.ts';
import { course, destination } from '../geo.ts';
import { round } from '../numbers.ts';
import { cutLine, cutPolygons } from './antimeridian.ts';
import { shapeOf } from './shape.ts';

export type Drawn = Exclude<Geometry, GeometryCollection>;

/** Places a crossing to a millimetre, on the longest leg. */
const HALVINGS = 36;

export function closedRing(ring: Position[]): Position[] {
  const [first, last] = [ring[0], ring[ring.length - 1]];
  return ring.length < 3 || (first[0] === last[0] && first[1] === last[1]) ? ring : [...ring, first];
}

/** With closed rings, and without heights, which an area does not use. */
export function plainArea(area: Drawn): Drawn {
  const flat = (list: unknown[]): unknown[] =>
    Array.isArray(list[0]) ? list.map((item) => flat(item as unknown[])) : list.slice(0, 2);
  const plain = { type: area.type, coordinates: flat(area.coordinates) } as Drawn;
  if (plain.type === 'Polygon') plain.coordinates = plain.coordinates.map(closedRing);
  if (plain.type === 'MultiPolygon') plain.coordinates = plain.coordinates.map((rings) => rings.map(closedRing));
  return plain;
}

function linesOf(area: Drawn): Position[][] {
  if (area.type === 'Point' || area.type === 'MultiPoint') return [];
  if (area.type === 'LineString') return [area.coordinates];
  return area.type === 'MultiPolygon' ? area.coordinates.flat() : area.coordinates;
}

/** An edge goes the short way round. */
function crossesAt(line: readonly Position[], i: number): boolean {
  return i > 0 && Math.abs(line[i][0] - line[i - 1][0]) > 180;
}

/** The longitudes of the first edge that crosses the antimeridian between its ends. A map may draw it the long way. */
export function edgeAcross(area: Drawn): [fromLon: number, toLon: number] | undefined {
  for (const line of linesOf(area)) {
    const i = line.findIndex(([lon], at) => crossesAt(line, at) && Math.abs(lon - line[at - 1][0]) < 360);
    if (i >= 0) return [line[i - 1][0], line[i][0]];
  }
  return undefined;
}

/** The pieces of an area on each side of the antimeridian. None if it does not cross. */
export function cutArea(area: Drawn): Drawn | undefined {
  const lines = linesOf(area);
  if (!lines.some((line) => line.some((_, i) => crossesAt(line, i)))) return undefined;
  if (!area.type.endsWith('Polygon')) {
    const coordinates = lines.flatMap(cutLine);
    return coordinates.length > 0 ? { type: 'MultiLineString', coordinates } : undefined;
  }
  try {
    return { type: 'MultiPolygon', coordinates: cutPolygons(shapeOf('', area).polygons) };
  } catch (error) {
    // A polygon that encloses nothing has no pieces.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Whether some lines or rings are still the pieces of an area, in any order and wound either way. */
export function arePiecesOf(pieces: Position[][], area: Drawn): boolean {
  const verticesOf = (lines: Position[][]): string =>
    [...new Set(lines.flat().map(([lon, lat]) => `${round(lon, 6)},${round(lat, 6)}`))].sort().join(' ');
  const cut = cutArea(area);
  return cut !== undefined && verticesOf(linesOf(cut)) === verticesOf(pieces);
}

/** Where a leg meets the antimeridian: after which fix, and at what share of the way to the next. */
export interface Crossing {
  fix: number;
  share: number;
}

/** A track's legs are geodesics. Each cut adds a position to the line before it and to the line after it. */
export function cutTrack(fixes: readonly Position[]): { lines: Position[][]; crossings: Crossing[] } {
  const lines: Position[][] = [[]];
  const crossings: Crossing[] = [];
  for (const [i, fix] of fixes.entries()) {
    if (crossesAt(fixes, i)) {
      const before = fixes[i - 1];
      const { lat, share } = crossingOf(before, fix);
      const [lon, altitudeM] = [180 * Math.sign(before[0]), round(before[2] + share * (fix[2] - before[2]), 3)];
      lines[lines.length - 1].push([lon, lat, altitudeM]);
      lines.push([[-lon, lat, altitudeM]]);
      crossings.push({ fix: i - 1, share });
    }
    lines[lines.length - 1].push(fix);
  }
  return { lines, crossings };
}

function crossingOf([fromLon, fromLat]: Position, [toLon, toLat]: Position): { lat: number; share: number } {
  if (Math.abs(fromLon) === 180) return { lat: fromLat, share: 0 };
  if (Math.abs(toLon) === 180) return { lat: toLat, share: 1 };
  const from = { lat: fromLat, lon: fromLon };
  const { azimuthDeg, distanceKm } = course(from, { lat: toLat, lon: toLon });
  let share = 0;
  for (let i = 1; i <= HALVINGS; i++) {
    const { lon } = destination(from, azimuthDeg, (share + 2 ** -i) * distanceKm);
    if (lon * fromLon > 0) share += 2 ** -i;
  }
  return { lat: round(destination(from, azimuthDeg, share * distanceKm).lat, 6), share };
}

/** For each position of a track's lines, whether it is a fix and not one that `cutTrack` added. */
export function fixesAmong(lines: readonly Position[][]): boolean[] {
  const isCutAfter = (part: number): boolean => {
    const [end, start] = [lines[part]?.at(-1), lines[part + 1]?.[0]];
    return !!end && !!start && Math.abs(end[0]) === 180 && start[0] === -end[0] && start[1] === end[1];
  };
  return lines.flatMap((line, part) =>
    line.map((_, i) => !(i === 0 && isCutAfter(part - 1)) && !(i === line.length - 1 && isCutAfter(part))),
  );
}
