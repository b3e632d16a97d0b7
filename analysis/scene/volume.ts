import { course, destination, type LatLon, nearestTo } from '../../common/geo.ts';
import { boxAround, onePerSquare } from '../../common/geometry/places.ts';
import { innerPlaces, insideTest, isListOfSites, type Shape, widthKm } from '../../common/geometry/shape.ts';
import type { Terrain } from '../../terrain/types.ts';
import { PARKED_HEIGHT_M } from './flight.ts';
import { aimed, type Position, positionAt, type Target } from './position.ts';

/** Heights above the ground that are tried below the ceiling. Ducting counts in full up to 1,000 m, and half at 2,000. */
const LEVELS_M = [12_000, 6000, 3000, 2000, 1000, 300, 30];
/** Across the area's diagonal. Edges are twice as fine. */
const LATTICE_SIDE = 16;
/** Along the line from a station through a server: how far behind the server an aircraft aims at both. */
const BEHIND_KM = Array.from({ length: 24 }, (_, i) => 0.2 * Math.SQRT2 ** i);

/** All the air over an area, from the ground up to a ceiling. */
export interface Volume {
  shape: Shape;
  ceilingM: number;
  /** Fine steps along the area's edges. */
  rim: LatLon[];
  targets: Target[];
  deltaN: number;
}

export function volumeSpacingKm(shape: Shape, coarseness: number): number {
  return Math.max(0.1, (coarseness * widthKm(shape)) / LATTICE_SIDE);
}

/** Positions that stand for all of a volume. */
export function volumePositions(volume: Volume, terrain: Terrain, spacingKm: number): Position[] {
  const lone = isListOfSites(volume.shape);
  const rimKm = spacingKm / 2;
  // One place of each square stands for the rim in it, and its neighbours for the rest of that square.
  const rim = lone ? volume.rim : onePerSquare(volume.rim, rimKm);
  return [
    ...rim.flatMap((place) => column(volume, terrain, place, lone ? 0 : 0.75 * rimKm)),
    ...innerPlaces(volume.shape, spacingKm).flatMap((place) => column(volume, terrain, place, spacingKm / Math.SQRT2)),
  ];
}

/** Further positions that matter to one antenna: those nearest to it, and those that aim at it through a server. */
export function volumeTowards(volume: Volume, terrain: Terrain, other: Position): Position[] {
  const inside = insideTest(volume.shape);
  const inLine = volume.targets.flatMap((server) => {
    const awayDeg = course(server, other).azimuthDeg + 180;
    return BEHIND_KM.map((behindKm) => destination(server, awayDeg, behindKm)).filter(inside);
  });
  const nearest = inside(other) ? other : nearestTo(volume.rim, other);
  return [nearest, ...inLine].flatMap((place) => column(volume, terrain, place, 0, other.antennaM));
}

/** The positions over one place, highest first. Each stands for the air down to the next. */
export function column(
  { ceilingM, targets, deltaN }: Volume,
  terrain: Terrain,
  place: LatLon,
  slackKm: number,
  alsoM = -Infinity,
): Position[] {
  const lowestM = terrain.heightM(place.lat, place.lon) + PARKED_HEIGHT_M;
  if (lowestM > ceilingM) return [];
  const groundM = slackKm > 0 ? terrain.highestM(boxAround(place, slackKm)) : lowestM - PARKED_HEIGHT_M;
  const altitudesM = [...LEVELS_M.map((levelM) => groundM + levelM), alsoM]
    .filter((altitudeM) => altitudeM < ceilingM && altitudeM >= lowestM)
    .concat(ceilingM)
    .sort((a, b) => b - a);
  return altitudesM.map((antennaM, i) => {
    const position = positionAt(place, Math.min(groundM, antennaM - PARKED_HEIGHT_M), antennaM);
    return aimed({ ...position, slackKm, slackM: antennaM - (altitudesM[i + 1] ?? lowestM) }, targets, deltaN);
  });
}
