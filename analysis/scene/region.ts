import { densify, destination, type LatLon } from '../../common/geo.ts';
import { frameAround, project, unproject } from '../../common/geometry/frame.ts';
import { hullOf } from '../../common/geometry/hull.ts';
import { clamp } from '../../common/numbers.ts';
import type { TerrainRegion } from '../../terrain/types.ts';
import { BEAM_HORIZON_KM } from './beam.ts';
import { onePerSquare } from './shape.ts';

const SPACINGS_ACROSS = 60;
const RING_POINTS = 24;

function ringRound(place: LatLon, radiusKm: number): LatLon[] {
  const cornerKm = radiusKm / Math.cos(Math.PI / RING_POINTS);
  return Array.from({ length: RING_POINTS }, (_, i) => destination(place, (360 * i) / RING_POINTS, cornerKm));
}

/** The ground under every path between the places, which is their convex hull, and the horizons of `lookouts`. */
export function regionBetween(places: readonly LatLon[], lookouts: readonly LatLon[], marginKm: number): TerrainRegion {
  // The small ring keeps the hull from being a point or a line.
  const all = [
    ...places,
    ...ringRound(places[0], 0.2),
    ...onePerSquare(lookouts, 1).flatMap((place) => ringRound(place, BEAM_HORIZON_KM + 1.5)),
  ];
  const frame = frameAround(onePerSquare(all, 10), 0, 1);
  const spacingKm = clamp(Math.max(frame.columns, frame.rows) / SPACINGS_ACROSS, 0.5, 20);
  const corners = [...onePerSquare(all, spacingKm), ...ringRound(places[0], 0.2)].map((place) => project(frame, place));
  const hull = hullOf(corners).map(([x, y]) => unproject(frame, x, y));
  const rim = densify([...hull, hull[0]], spacingKm);
  const points = [
    ...rim,
    ...onePerSquare(
      rim.flatMap((place) => densify([rim[0], place], spacingKm)),
      spacingKm / 2,
    ),
  ];
  return { points, radiusKm: 3 * spacingKm + marginKm };
}
