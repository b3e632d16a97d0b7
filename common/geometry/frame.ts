import { EARTH_RADIUS_KM } from '../earth.ts';
import type { Bounds, LatLon } from '../geo.ts';
import { GeodesicLine, planeOffsetKm } from '../geodesic-line.ts';
import { DEG_PER_RAD, wrap180 } from '../numbers.ts';

/** A place on a frame's plane, in cells east and north of its south-west node. */
export type Xy = [x: number, y: number];

/**
 * A square lattice of nodes on the azimuthal equidistant plane of WGS 84. Geodesics from the centre are straight on it,
 * and it has no seam at the antimeridian or the poles. Node (x, y) has the index `y * columns + x`.
 */
export interface Frame {
  centre: LatLon;
  /** Where the centre lies on the lattice. */
  origin: Xy;
  cellKm: number;
  columns: number;
  rows: number;
}

/** Spare nodes all round, so that every region closes inside the lattice. */
const PADDING = 3;

/** The frame that holds everything within `radiusKm` of any of `places`. */
export function frameAround(places: readonly LatLon[], radiusKm: number, cellKm: number): Frame {
  const centre = middleOf(places);
  const unit: Frame = { centre, origin: [0, 0], cellKm, columns: 0, rows: 0 };
  let [west, east, south, north] = [0, 0, 0, 0];
  for (const place of places) {
    const [x, y] = project(unit, place);
    // Away from the centre the plane stretches across the line of sight, by the arc over its sine.
    const arc = (Math.hypot(x, y) * cellKm) / EARTH_RADIUS_KM;
    const reach = (radiusKm / cellKm) * (arc > 0 ? arc / Math.sin(arc) : 1);
    west = Math.min(west, x - reach);
    east = Math.max(east, x + reach);
    south = Math.min(south, y - reach);
    north = Math.max(north, y + reach);
  }
  const origin: Xy = [Math.ceil(-west) + PADDING, Math.ceil(-south) + PADDING];
  return {
    ...unit,
    origin,
    columns: origin[0] + Math.ceil(east) + PADDING + 1,
    rows: origin[1] + Math.ceil(north) + PADDING + 1,
  };
}

/** The middle of the places' extent, measured on the plane of the first of them. */
function middleOf(places: readonly LatLon[]): LatLon {
  const first = { lat: places[0].lat, lon: places[0].lon };
  if (places.length === 1) return first;
  const plane: Frame = { centre: first, origin: [0, 0], cellKm: 1, columns: 0, rows: 0 };
  const { west, east, south, north } = extentOf(places.map((place) => project(plane, place)));
  const { lat, lon } = unproject(plane, (west + east) / 2, (south + north) / 2);
  return { lat, lon: wrap180(lon) };
}

/** The box of plane points, or of `[lon, lat]` positions. */
export function extentOf(points: Iterable<readonly number[]>): Bounds {
  const box = { west: Infinity, east: -Infinity, south: Infinity, north: -Infinity };
  for (const [x, y] of points) {
    box.west = Math.min(box.west, x);
    box.east = Math.max(box.east, x);
    box.south = Math.min(box.south, y);
    box.north = Math.max(box.north, y);
  }
  return box;
}

export function project(frame: Frame, place: LatLon): Xy {
  const offsetKm = planeOffsetKm(frame.centre, place);
  return [frame.origin[0] + offsetKm[0] / frame.cellKm, frame.origin[1] + offsetKm[1] / frame.cellKm];
}

/** The longitude lies within 180° of the centre's, so it may pass ±180. */
export function unproject(frame: Frame, x: number, y: number): LatLon {
  const east = x - frame.origin[0];
  const north = y - frame.origin[1];
  const distanceKm = Math.sqrt(east * east + north * north) * frame.cellKm;
  const { lat, lon } = new GeodesicLine(frame.centre, Math.atan2(east, north) * DEG_PER_RAD).at(1000 * distanceKm);
  return { lat, lon: frame.centre.lon + wrap180(lon - frame.centre.lon) };
}

/** The latitudes and longitudes that a box of nodes spans: by default the whole frame. */
export function boundsOf(frame: Frame, box?: Bounds): Bounds {
  const { west, east, south, north } = box ?? { west: 0, east: frame.columns - 1, south: 0, north: frame.rows - 1 };
  const rim: number[][] = [];
  const pieces = box ? 4 : 32;
  for (let i = 0; i <= pieces; i++) {
    const x = west + ((east - west) * i) / pieces;
    const y = south + ((north - south) * i) / pieces;
    const sides = [unproject(frame, x, south), unproject(frame, x, north)];
    sides.push(unproject(frame, west, y), unproject(frame, east, y));
    for (const { lat, lon } of sides) rim.push([lon, lat]);
  }
  const bounds = extentOf(rim);
  const pole = frame.centre.lat > 0 ? 90 : -90;
  const [x, y] = project(frame, { lat: pole, lon: 0 });
  if (x < west || x > east || y < south || y > north) return bounds;
  return { west: -180, east: 180, south: Math.min(bounds.south, pole), north: Math.max(bounds.north, pole) };
}
