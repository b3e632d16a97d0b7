import { InputError } from '../../common/errors.ts';
import { type LatLon, roughDistanceKm } from '../../common/geo.ts';
import { onePerSquare } from '../../common/geometry/places.ts';
import {
  edgePlaces,
  innerPlaces,
  insideTest,
  isListOfSites,
  type Shape,
  widthKm,
} from '../../common/geometry/shape.ts';
import { entry, say } from '../../messages/values.ts';
import type { Area } from '../../study/schema/study.ts';
import { highestFirst } from '../../terrain/highest.ts';
import { slopeDeg } from '../../terrain/slope.ts';
import type { Terrain } from '../../terrain/types.ts';
import type { FieldPath } from './platform.ts';
import type { Position } from './position.ts';

/** Where in an area a transportable terminal can do the most harm: on its high ground and along its edges. */
export interface SiteSearch {
  /** Every summit, and fine steps along the edges and across the inside. Highest first. */
  pool: Position[];
  /** The highest of the pool in each sixth of a neighbourhood. */
  spaced: Position[];
  /** The part of the pool to try first: the highest site of each neighbourhood, inside and on the edges. */
  first: Position[];
  /** The size of a neighbourhood. */
  neighbourhoodKm: number;
  /** Of the pool's lattice. */
  spacingKm: number;
  /** Half the diagonal of the area's box. */
  spanKm: number;
}

const LATTICE_SIDE = 160;
const NEIGHBOURHOODS_A_SIDE = 18;
/** A list of up to this many sites is tried whole. */
const LONGEST_LIST = 400;
const TOP_SUMMITS = 12;

export function searchSites(
  terrain: Terrain,
  area: Area,
  shape: Shape,
  mastAt: (place: LatLon) => Position,
  path: FieldPath = [],
): SiteSearch {
  const diagonalKm = widthKm(shape);
  const vertices = shape.edges.flat().map(([lon, lat]) => ({ lat, lon }));
  const stepKm = terrain.stepM(vertices[0]) / 1000;
  const spacingKm = Math.max(stepKm, diagonalKm / LATTICE_SIDE);
  const usable = (places: LatLon[]): Position[] =>
    highestFirst(places.filter((place) => groundAllows(area, terrain, place)).map(mastAt));

  const edges = usable(edgePlaces(shape, Math.max(stepKm / 2, spacingKm / 16)));
  const summits = shape.polygons.length > 0 ? usable(terrain.summits(shape.bounds).filter(insideTest(shape))) : [];
  const pool = highestFirst([...summits, ...edges, ...usable(innerPlaces(shape, spacingKm))]);
  if (pool.length === 0) {
    const problem = say('area.no-ground', { area: entry(area.id) });
    throw new InputError(problem, [...path, area.maxGroundM === undefined ? 'maxSlopeDeg' : 'maxGroundM']);
  }

  const neighbourhoodKm = Math.max(2 * stepKm, diagonalKm / NEIGHBOURHOODS_A_SIDE);
  const search = {
    pool,
    spaced: onePerSquare(pool, neighbourhoodKm / 6),
    neighbourhoodKm,
    spacingKm,
    spanKm: diagonalKm / 2,
  };
  if (isListOfSites(shape) && pool.length <= LONGEST_LIST) return { ...search, first: pool };
  if (diagonalKm < stepKm / 2) return { ...search, first: pool.slice(0, 1) };
  const first = [
    ...summits.slice(0, TOP_SUMMITS),
    ...onePerSquare(pool, neighbourhoodKm),
    ...onePerSquare(edges, neighbourhoodKm / (shape.polygons.length > 0 ? 2 : 8)),
    ...onePerSquare(usable(vertices), neighbourhoodKm),
  ];
  return { ...search, first: onePerSquare(highestFirst(first), stepKm / 2) };
}

/** The highest few distinct sites of the pool in the neighbourhood of a place. */
export function sitesNear({ spaced, neighbourhoodKm }: SiteSearch, place: LatLon, count: number): Position[] {
  return spaced.filter((site) => roughDistanceKm(site, place) < neighbourhoodKm).slice(0, count);
}

export type GroundLimits = Pick<Area, 'maxGroundM' | 'maxSlopeDeg'>;
/** Whether the ground at a place is low and level enough for an area's terminal. */
export function groundAllows(limits: GroundLimits, terrain: Terrain, place: LatLon): boolean {
  if (limits.maxGroundM !== undefined && terrain.heightM(place.lat, place.lon) > limits.maxGroundM) return false;
  return limits.maxSlopeDeg === undefined || slopeDeg(terrain, place) <= limits.maxSlopeDeg;
}
