import { RAD_PER_DEG } from '../../common/numbers.ts';
import type { Terrain } from '../../terrain/types.ts';

/** The shortest degree of latitude, so that the box is never too small. */
const LEAST_KM_PER_DEG = 110.5;

/** The highest ground in the box that reaches a distance each way from a place. */
export function highestAround(terrain: Terrain, lat: number, lon: number, aroundKm: number): number {
  const dLat = aroundKm / LEAST_KM_PER_DEG;
  const dLon = Math.min(180, dLat / Math.cos(lat * RAD_PER_DEG));
  return terrain.highestM({ south: lat - dLat, north: lat + dLat, west: lon - dLon, east: lon + dLon });
}
