import type { LineString, MultiLineString, MultiPolygon, Polygon, Position } from 'geojson';
import { cutLine } from '../../common/geometry/antimeridian.ts';
import { type Region, regionOf, toGlobe } from '../../common/geometry/region.ts';
import { round, sumOf, wrap180 } from '../../common/numbers.ts';
import type { ResultFeature } from '../../study/results/result.ts';
import { coarsen, type Grid } from '../sweep/grid.ts';
import { type TraceOptions, traceRegion } from './trace.ts';

export interface RegionOptions extends TraceOptions {
  /** The grid is coarsened, towards `side`, until the boundary has no more vertices than this. */
  maxVertices?: number;
}

/** The region above a level, and the grid that it was traced on. */
export function regionAbove(grid: Grid, level: number, options: RegionOptions): Region & { grid: Grid } {
  const traced = traceRegion(grid, level, options);
  const vertices = sumOf(traced.flat(), (ring) => ring.length);
  if (vertices > (options.maxVertices ?? Infinity)) return regionAbove(coarsen(grid, 2, options.side), level, options);
  return { ...regionOf(traced.map((rings) => rings.map((ring) => toGlobe(grid.frame, ring)))), grid };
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
    const vertices = sumOf(traced.flat(2), (ring) => ring.length);
    if (vertices <= CONTOUR_VERTICES * levels.length) {
      return traced.map((polygons) => regionOf(polygons.map((rings) => rings.map((ring) => toGlobe(frame, ring)))));
    }
    coarse = coarsen(coarse, 2, 'grow');
  }
}
