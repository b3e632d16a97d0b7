import { KM_PER_DEG } from '../common/earth.ts';
import type { LatLon } from '../common/geo.ts';
import { DEG_PER_RAD, RAD_PER_DEG } from '../common/numbers.ts';
import type { Terrain } from './types.ts';

/** The steepest slope of the ground at a place, over one step each way. */
export function slopeDeg(terrain: Terrain, { lat, lon }: LatLon): number {
  const stepM = terrain.stepM({ lat, lon });
  const dLat = stepM / 1000 / KM_PER_DEG;
  const dLon = dLat / Math.cos(lat * RAD_PER_DEG);
  const northM = terrain.heightM(lat + dLat, lon) - terrain.heightM(lat - dLat, lon);
  const eastM = terrain.heightM(lat, lon + dLon) - terrain.heightM(lat, lon - dLon);
  return Math.atan(Math.hypot(northM, eastM) / (2 * stepM)) * DEG_PER_RAD;
}
