import { densify, type LatLon } from '../../common/geo.ts';
import { wrap180 } from '../../common/numbers.ts';
import type { TerrainRegion } from '../../terrain/types.ts';
import { chordKm, earthCentredKm } from '../flight/route.ts';

/** A path stands for all whose ends lie this near its own. */
const SLACK_KM = 5;

/** Gathers the ground under many straight paths, without the rest of the circle that would hold them. */
export class Corridor {
  private readonly places = new Map<string, LatLon>();
  private last: [LatLon, LatLon] | undefined;

  /** It is quick to add a path that lies near the one before. */
  add(from: LatLon, to: LatLon): void {
    if (this.last && isNear(from, this.last[0]) && isNear(to, this.last[1])) return;
    this.last = [from, to];
    for (const { lat, lon } of densify([from, to], 2 * SLACK_KM)) {
      this.places.set(`${Math.round(lat * 30)} ${Math.round(lon * 30)}`, { lat, lon: wrap180(lon) });
    }
  }

  /** All ground within `widthKm` of the paths. */
  region(widthKm = 0): TerrainRegion {
    return { points: [...this.places.values()], radiusKm: widthKm + 3 * SLACK_KM };
  }
}

export function apartKm(a: LatLon, b: LatLon): number {
  return chordKm(earthCentredKm(a.lat, a.lon), earthCentredKm(b.lat, b.lon));
}

function isNear(a: LatLon, b: LatLon): boolean {
  return apartKm(a, b) < SLACK_KM;
}
