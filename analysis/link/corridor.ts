import { densify, type LatLon } from '../../common/geo.ts';
import { wrap180 } from '../../common/numbers.ts';
import type { TerrainRegion } from '../../terrain/types.ts';
import { chordKm, earthCentredKm } from '../flight/route.ts';

/** A path stands for all whose ends lie this near its own. */
const SLACK_KM = 2;
const SPACING_KM = 3;
/** One place is kept in each square of a hundredth of a degree. */
const SQUARES_PER_DEG = 100;
/** The slack, half the spacing, and the diagonal of a square. */
const WIDTH_KM = 5.2;

/** Gathers the ground under many straight paths, without the rest of the circle that would hold them. */
export class Corridor {
  private readonly places = new Map<number, LatLon>();
  private last: [LatLon, LatLon] | undefined;

  /** It is quick to add a path that lies near the one before. */
  add(from: LatLon, to: LatLon): void {
    if (this.last && isNear(from, this.last[0]) && isNear(to, this.last[1])) return;
    this.last = [from, to];
    for (const { lat, lon } of densify([from, to], SPACING_KM)) {
      this.places.set(Math.floor(lat * SQUARES_PER_DEG) * 1e6 + Math.floor(wrap180(lon) * SQUARES_PER_DEG), {
        lat,
        lon: wrap180(lon),
      });
    }
  }

  /** All ground within `widthKm` of the paths. */
  region(widthKm = 0): TerrainRegion {
    return { points: [...this.places.values()], radiusKm: widthKm + WIDTH_KM };
  }
}

export function apartKm(a: LatLon, b: LatLon): number {
  return chordKm(earthCentredKm(a.lat, a.lon), earthCentredKm(b.lat, b.lon));
}

function isNear(a: LatLon, b: LatLon): boolean {
  return apartKm(a, b) < SLACK_KM;
}
