import type { LineString, MultiLineString, MultiPolygon, Polygon, Position } from 'geojson';
import { ECCENTRICITY_2, POLAR_RADIUS_KM } from '../../common/earth.ts';
import { cutLine, cutPolygons } from '../../common/geometry/antimeridian.ts';
import { type Frame, unproject, type Xy } from '../../common/geometry/frame.ts';
import { RAD_PER_DEG, round, wrap180 } from '../../common/numbers.ts';
import type { ResultFeature } from '../../study/results/result.ts';
import { coarsen, type Grid } from '../sweep/grid.ts';
import { type TraceOptions, traceRegion } from './trace.ts';

/** Ground as RFC 7946 polygons: valid, right-hand, cut at the antimeridian, to six decimals. */
export interface Region {
  polygons: Position[][][];
  areaKm2: number;
}

export interface RegionOptions extends TraceOptions {
  /** The grid is coarsened, towards `side`, until the boundary has no more vertices than this. */
  maxVertices?: number;
}

/** The region above a level, and the grid that it was traced on. */
export function regionAbove(grid: Grid, level: number, options: RegionOptions): Region & { grid: Grid } {
  const traced = traceRegion(grid, level, options);
  const vertices = traced.flat().reduce((sum, ring) => sum + ring.length, 0);
  if (vertices > (options.maxVertices ?? Infinity)) return regionAbove(coarsen(grid, 2, options.side), level, options);
  return { ...regionOf(traced.map((rings) => rings.map((ring) => toGlobe(grid.frame, ring)))), grid };
}

/** From closed, right-hand rings that may pass the antimeridian. */
export function regionOf(uncut: Position[][][]): Region {
  const polygons = cutPolygons(uncut);
  return { polygons, areaKm2: polygons.flat().reduce((sum, ring) => sum + signedAreaKm2(ring), 0) };
}

/** An edge that spans more longitude than this, as near a pole, is split. */
const WIDEST_EDGE_DEG = 0.5;

/** A ring of the plane as a closed ring of `[lon, lat]`. */
export function toGlobe(frame: Frame, ring: readonly Xy[]): Position[] {
  const place = ([x, y]: Xy): Position => {
    const { lat, lon } = unproject(frame, x, y);
    return [round(lon, 6), round(lat, 6)];
  };
  const positions = [place(ring[0])];
  const reach = (from: Xy, to: Xy, end: Position, depth: number): void => {
    if (depth < 12 && Math.abs(wrap180(end[0] - positions[positions.length - 1][0])) > WIDEST_EDGE_DEG) {
      const middle: Xy = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
      reach(from, middle, place(middle), depth + 1);
      reach(middle, to, end, depth + 1);
    } else positions.push(end);
  };
  for (let i = 0; i < ring.length; i++) {
    const next = ring[(i + 1) % ring.length];
    reach(ring[i], next, place(next), 0);
  }
  return positions;
}

/** The area of WGS 84 between the equator and a latitude, per radian of longitude. */
function beltKm2(latDeg: number): number {
  const sin = Math.sin(latDeg * RAD_PER_DEG);
  const u = ECCENTRICITY_2 * sin * sin;
  return POLAR_RADIUS_KM ** 2 * sin * (1 + u * (2 / 3 + u * (3 / 5 + (u * 4) / 7)));
}

/** Positive for an anticlockwise ring whose edges are straight in longitude and latitude. */
export function signedAreaKm2(ring: readonly Position[]): number {
  let sum = 0;
  for (let i = 1; i < ring.length; i++) {
    sum += (ring[i - 1][0] - ring[i][0]) * beltKm2((ring[i - 1][1] + ring[i][1]) / 2);
  }
  return sum * RAD_PER_DEG;
}

/** The region as a feature with its `areaKm2`, or none if it is empty. */
export function regionFeatures(region: Region, properties: ResultFeature['properties']): ResultFeature[] {
  const { polygons, areaKm2 } = region;
  if (polygons.length === 0) return [];
  const geometry: Polygon | MultiPolygon =
    polygons.length === 1
      ? { type: 'Polygon', coordinates: polygons[0] }
      : { type: 'MultiPolygon', coordinates: polygons };
  return [{ type: 'Feature', properties: { ...properties, areaKm2: round(areaKm2, 3) }, geometry }];
}

/** A line as a feature, cut at the antimeridian, or none if it has no length. */
export function lineFeatures(line: readonly Position[], properties: ResultFeature['properties']): ResultFeature[] {
  const parts = cutLine(line);
  if (parts.length === 0) return [];
  const geometry: LineString | MultiLineString =
    parts.length === 1
      ? { type: 'LineString', coordinates: parts[0] }
      : { type: 'MultiLineString', coordinates: parts };
  return [{ type: 'Feature', properties, geometry }];
}

export function pointFeature(
  place: { lat: number; lon: number },
  properties: ResultFeature['properties'],
): ResultFeature {
  const coordinates = [round(wrap180(place.lon), 6), round(place.lat, 6)];
  return { type: 'Feature', properties, geometry: { type: 'Point', coordinates } };
}

/** Contours are for looking at: this many nodes across and vertices a level keep an export to a few megabytes. */
const CONTOUR_NODES = 500;
const CONTOUR_VERTICES = 12_000;

/** A grid with no more detail than contours show. */
export function contourGrid(grid: Grid): Grid {
  const factor = Math.round(Math.sqrt(grid.codes.length) / CONTOUR_NODES);
  return factor > 1 ? coarsen(grid, factor, 'grow') : grid;
}

/** The generalised regions above each level. Generalising only enlarges them. */
export function contourRegions(grid: Grid, levels: readonly number[]): Region[] {
  let coarse = contourGrid(grid);
  const options = { side: 'grow', smooth: true } as const;
  // All levels share one grid, so that they nest.
  for (;;) {
    const { frame } = coarse;
    const traced = levels.map((level) => traceRegion(coarse, level, options));
    const vertices = traced.flat(2).reduce((sum, ring) => sum + ring.length, 0);
    if (vertices <= CONTOUR_VERTICES * levels.length) {
      return traced.map((polygons) => regionOf(polygons.map((rings) => rings.map((ring) => toGlobe(frame, ring)))));
    }
    coarse = coarsen(coarse, 2, 'grow');
  }
}
