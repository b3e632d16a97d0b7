import { densify, type LatLon, roughDistanceKm } from '../common/geo.ts';
import { clamp, wrap180 } from '../common/numbers.ts';
import type { TerrainRegion } from './types.ts';

/** A path stands for all whose ends lie this near its own. */
const SLACK_KM = 2;
const SPACING_KM = 3;
/** One place is kept in each square of a hundredth of a degree. */
const SQUARES_PER_DEG = 100;
/** The slack, half the spacing, and the diagonal of a square. */
const WIDTH_KM = 5.2;
/** Those hold for paths of this length or more. They shrink with shorter ones, down to a share of themselves. */
const FULL_WIDTH_FROM_KM = 200;
const LEAST_SCALE = 0.05;

/** Gathers the ground under many straight paths, without the rest of the circle that would hold them. */
export class Corridor {
  private readonly places = new Map<number, LatLon>();
  private readonly scale: number;
  private last: [LatLon, LatLon] | undefined;

  constructor(longestKm = Infinity) {
    this.scale = clamp(longestKm / FULL_WIDTH_FROM_KM, LEAST_SCALE, 1);
  }

  /** It is quick to add a path that lies near the one before. */
  add(from: LatLon, to: LatLon): void {
    const isNear = (a: LatLon, b: LatLon): boolean => roughDistanceKm(a, b) < this.scale * SLACK_KM;
    if (this.last && isNear(from, this.last[0]) && isNear(to, this.last[1])) return;
    this.last = [from, to];
    const perDeg = SQUARES_PER_DEG / this.scale;
    for (const { lat, lon } of densify([from, to], this.scale * SPACING_KM)) {
      this.places.set(Math.floor(lat * perDeg) * 1e6 + Math.floor(wrap180(lon) * perDeg), {
        lat,
        lon: wrap180(lon),
      });
    }
  }

  /** All ground within `widthKm` of the paths. */
  region(widthKm = 0): TerrainRegion {
    return { points: [...this.places.values()], radiusKm: widthKm + this.scale * WIDTH_KM };
  }
}
