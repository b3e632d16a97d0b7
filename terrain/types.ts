import type { Bounds, LatLon } from '../common/geo.ts';

/** The radio-climatic zones of P.452: 1 is coastal land (A1), 2 inland (A2), 3 the sea or a large lake (B). */
export type ZoneCode = 1 | 2 | 3;
export const SEA_ZONE: ZoneCode = 3;

/** The ground along one WGS 84 geodesic. The arrays are reused and may be longer than `count`. */
export interface Radial {
  count: number;
  distanceKm: Float64Array;
  /** Above mean sea level; 0 over the sea. A lake has its own height, so zone B does not imply 0. */
  heightM: Float64Array;
  /** A `ZoneCode` for each point. */
  zone: Uint8Array;
  lat: Float64Array;
  /** Continuous from the start's longitude, so it may pass ±180. */
  lon: Float64Array;
}

/** A radial whose points hold nothing until they are filled in. */
export interface LazyRadial {
  radial: Radial;
  /** Works out the points from `first` up to but not including `end`, exactly as `Terrain.radial` would. */
  fill(first: number, end: number): void;
}

export interface GroundPoint extends LatLon {
  groundM: number;
}

/** All ground within `radiusKm` of any of `points`. For a line or an area, give points a few kilometres apart. */
export interface TerrainRegion {
  points: LatLon[];
  radiusKm: number;
}

/** Samples the ground of a loaded region, in any thread. Longitudes may pass ±180. A place outside the region throws. */
export interface Terrain {
  /** Bilinear height above mean sea level. */
  heightM(lat: number, lon: number): number;
  /** The step of every path from a site: the north-south spacing of the terrain there, kept within 30 to 250 m. */
  stepM(site: LatLon): number;
  /** Points at 0, step, 2 step, … up to the first at or beyond `lengthKm`. Pass `reuse` to avoid allocation. */
  radial(from: LatLon, azimuthDeg: number, lengthKm: number, stepM: number, reuse?: Radial): Radial;
  /** Only some of those points, given by their rising numbers. */
  sparseRadial(from: LatLon, azimuthDeg: number, points: number[], stepM: number, reuse?: Radial): Radial;
  /** The same as `radial`, for a caller that can prove stretches of it not to matter. */
  lazyRadial(from: LatLon, azimuthDeg: number, lengthKm: number, stepM: number, reuse?: Radial): LazyRadial;
  /**
   * The points of the radial towards `to` that lie more than half a step short of it, then `to` itself.
   * A path too short for four such points is cut into three equal pieces.
   */
  profile(from: LatLon, to: LatLon, stepM: number, reuse?: Radial): Radial;
  /**
   * Every terrain sample in the loaded part of `bounds` that none of its eight neighbours exceeds, in a fixed order.
   * A level top gives one summit; the sea gives none.
   */
  summits(bounds: Bounds): GroundPoint[];
  /** The same as latitude, longitude and height in one array, which the next call reuses. */
  summitValues(bounds: Bounds): Float64Array;
  /** A height that no ground in the loaded part of `bounds` exceeds, from a pyramid: fast, and tight for small boxes. */
  highestM(bounds: Bounds): number;
}
