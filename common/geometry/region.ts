import type { Position } from 'geojson';
import { ECCENTRICITY_2, POLAR_RADIUS_KM } from '../earth.ts';
import { RAD_PER_DEG, round, wrap180 } from '../numbers.ts';
import { cutPolygons } from './antimeridian.ts';
import { type Frame, unproject, type Xy } from './frame.ts';

/** Ground as RFC 7946 polygons: valid, right-hand, cut at the antimeridian, to six decimals. */
export interface Region {
  polygons: Position[][][];
  areaKm2: number;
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
export function beltKm2(latDeg: number): number {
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
