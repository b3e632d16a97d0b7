import { area, EndType, FillRule, inflatePaths, JoinType, type Path64, union } from 'clipper2-ts';
import type { Position } from 'geojson';
import { KM_PER_DEG } from '../../common/earth.ts';
import { UNITS_PER_DEG } from '../../common/geometry/clip.ts';
import { boundsOf, type Frame, unproject, type Xy } from '../../common/geometry/frame.ts';
import { convexHullOf, gap, hullOf, ringArea } from '../../common/geometry/hull.ts';
import { reduceOutwards } from '../../common/geometry/reduce.ts';
import { type Region, regionOf, toGlobe } from '../../common/geometry/region.ts';
import { RAD_PER_DEG, sumOf } from '../../common/numbers.ts';
import { coarsen, dilated, endOfRun, type Grid, wholeLevelCode } from '../sweep/grid.ts';
import { LONGEST_RUN, traceRegion } from './trace.ts';

export interface Outline extends Region {
  /** `[lon, lat]`, anticlockwise, not closed and not cut at the antimeridian. */
  vertices: Position[];
}

/** The clearance round the region adds about 1.5 times this share to the area of its convex hull. */
const CLEARANCE_SHARE = 0.012;
/** Bays narrower than this share of the region's width stay inside the outline. */
const NARROWEST_BAY = 0.1;

/** One hole-free polygon of at most `maxVertices` that contains the region above a level. */
export function enclose(grid: Grid, level: number, maxVertices: number): Outline {
  const ends = rowEnds(grid, level);
  if (ends.length === 0) return { polygons: [], areaKm2: 0, vertices: [] };
  const convex = convexHullOf(ends);
  const perimeter = convex.reduce((sum, point, i) => sum + gap(point, convex[(i + 1) % convex.length]), 0);
  const factor = Math.floor((CLEARANCE_SHARE * ringArea(convex)) / perimeter);
  const coarse = factor >= 1 ? dilated(coarsen(grid, factor, 'grow')) : grid;

  const islands = traceRegion(coarse, level, { side: 'grow' }).map(([outer]) => outer);
  const bay = Math.max((NARROWEST_BAY * Math.sqrt(ringArea(convex))) / Math.max(1, factor), 2 * LONGEST_RUN);
  const sheet = sheetFor(coarse.frame);
  const tight = joinRings([hullOf(islands.flat(), bay), ...islands], sheet);

  // Cutting at the antimeridian adds vertices, which count too.
  let ring = tight;
  for (let budget = maxVertices; ; ) {
    ring = reduceOutwards(ring, budget, sheet.aspect);
    const region = regionOf([[sheet.toClosedRing(ring)]]);
    const excess = sumOf(region.polygons.flat(), (part) => part.length - 1) - maxVertices;
    if (excess <= 0 || budget === 3 || sheet.polar) return { ...region, vertices: ring.map(sheet.toPosition) };
    budget = Math.max(3, ring.length - excess);
  }
}

/** The corners of the first and last cell of the region in each row. */
function rowEnds(grid: Grid, level: number): Xy[] {
  const { codes, frame } = grid;
  const threshold = wholeLevelCode(grid, level);
  const ends: Xy[] = [];
  for (let y = 0; y < frame.rows; y++) {
    const row = y * frame.columns;
    const west = endOfRun(codes, row, row + frame.columns, threshold) - row;
    if (west === frame.columns) continue;
    let east = frame.columns - 1;
    while (codes[row + east] <= threshold) east--;
    ends.push([west - 0.5, y - 0.25], [east + 0.5, y + 0.25], [west, y + 0.5]);
  }
  return ends;
}

/** The whole-numbered coordinates in which the outline's edges are straight. */
interface Sheet {
  polar: boolean;
  aspect: number;
  unitsPerCell: number;
  fromPlane(point: Xy): Xy;
  toPosition(point: Xy): Position;
  toClosedRing(ring: Xy[]): Position[];
}

/** Edges are straight in longitude and latitude, as GeoJSON reads them. Near a pole they are straight on the plane. */
function sheetFor(frame: Frame): Sheet {
  const { south, north } = boundsOf(frame);
  if (Math.max(-south, north) > 85) {
    const unitsPerCell = 1000;
    const toPlane = ([x, y]: Xy): Xy => [x / unitsPerCell, y / unitsPerCell];
    return {
      polar: true,
      aspect: 1,
      unitsPerCell,
      fromPlane: ([x, y]) => [Math.round(x * unitsPerCell), Math.round(y * unitsPerCell)],
      toPosition: (point) => toGlobe(frame, [toPlane(point)])[0],
      toClosedRing: (ring) => toGlobe(frame, ring.map(toPlane)),
    };
  }
  const toPosition = ([x, y]: Xy): Position => [x / UNITS_PER_DEG, y / UNITS_PER_DEG];
  return {
    polar: false,
    aspect: Math.cos(frame.centre.lat * RAD_PER_DEG),
    unitsPerCell: (frame.cellKm / KM_PER_DEG) * UNITS_PER_DEG,
    fromPlane([x, y]) {
      const { lat, lon } = unproject(frame, x, y);
      return [Math.round(lon * UNITS_PER_DEG), Math.round(lat * UNITS_PER_DEG)];
    },
    toPosition,
    toClosedRing: (ring) => [...ring, ring[0]].map(toPosition),
  };
}

/** The outer ring of the union of overlapping rings, a hair outside them so that later rounding cannot cut in. */
function joinRings(rings: Xy[][], sheet: Sheet): Xy[] {
  const paths = rings.map((ring): Path64 => ring.map(sheet.fromPlane).map(([x, y]) => ({ x, y })));
  const hair = Math.max(8, 0.03 * sheet.unitsPerCell);
  const outers = union(paths, FillRule.NonZero).filter((path) => area(path) > 0);
  const parts = inflatePaths(outers, hair, JoinType.Miter, EndType.Polygon).filter((path) => area(path) > 0);
  const points = parts.flat().map(({ x, y }): Xy => [x, y]);
  return parts.length === 1 ? points : hullOf(points);
}
