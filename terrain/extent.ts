import { EARTH_RADIUS_KM, KM_PER_DEG } from '../common/earth.ts';
import { type Bounds, course, densify, destination, type LatLon, roughDistanceKm } from '../common/geo.ts';
import { frameAround, project, unproject } from '../common/geometry/frame.ts';
import { convexHullOf, hullOf } from '../common/geometry/hull.ts';
import { boxAround, centreOf, onePerSquare } from '../common/geometry/places.ts';
import { edgePlaces, innerPlaces, insideTest, type Shape } from '../common/geometry/shape.ts';
import { clamp, RAD_PER_DEG, wrap180 } from '../common/numbers.ts';
import { overlap } from './region.ts';
import type { TerrainRegion } from './types.ts';

/** The ground in the shape and within `radiusKm` of it. */
export function regionOfShape(shape: Shape, radiusKm: number): TerrainRegion {
  const spacingKm = clamp(radiusKm / 40, 0.5, 4);
  const rim = onePerSquare(edgePlaces(shape, spacingKm), spacingKm);
  return { points: [...rim, ...innerPlaces(shape, Math.max(radiusKm, 2))], radiusKm: radiusKm + 2 * spacingKm + 1 };
}

const SPACINGS_ACROSS = 60;
const RING_POINTS = 24;
function ringRound(place: LatLon, radiusKm: number): LatLon[] {
  const cornerKm = radiusKm / Math.cos(Math.PI / RING_POINTS);
  return Array.from({ length: RING_POINTS }, (_, i) => destination(place, (360 * i) / RING_POINTS, cornerKm));
}

/** The ground that holds every path from a site to the places, and all within `leastKm` of the site. */
export function regionReaching(site: LatLon, places: readonly LatLon[], leastKm: number): TerrainRegion {
  const radiusKm = places.reduce((most, place) => Math.max(most, course(site, place).distanceKm), leastKm);
  return { points: [{ lat: site.lat, lon: site.lon }], radiusKm };
}

/** Whether the path between two places passes over a box, or within a kilometre of it. */
export function crosses(from: LatLon, to: LatLon, box: Bounds): boolean {
  return mayCross(from, to, box) && densify([from, to], 1).some((place) => overlap(box, boxAround(place, 1)));
}

/** A quick test that is true wherever `crosses` is. */
export function mayCross(from: LatLon, to: LatLon, box: Bounds): boolean {
  const [middle, lengthKm] = [centreOf(box), roughDistanceKm(from, to)];
  // A geodesic bends towards the pole, by less than this.
  const poleward = Math.tan(
    Math.min(Math.max(Math.abs(from.lat), Math.abs(to.lat)) + lengthKm / KM_PER_DEG, 89.9) * RAD_PER_DEG,
  );
  const slackDeg = (2 + (lengthKm ** 2 * poleward) / (4 * EARTH_RADIUS_KM)) / KM_PER_DEG;
  if (Math.min(from.lat, to.lat) - slackDeg > box.north || Math.max(from.lat, to.lat) + slackDeg < box.south)
    return false;
  const acrossKm = KM_PER_DEG * Math.hypot(box.north - box.south, box.east - box.west);
  return roughDistanceKm(from, middle) + roughDistanceKm(to, middle) <= 1.1 * lengthKm + acrossKm + 3;
}

/** A test of whether a box meets the convex hull of some places, or comes within a few kilometres of it. */
export function hullTest(places: readonly LatLon[]): (box: Bounds) => boolean {
  const spaced = [...onePerSquare(places, 1), ...ringRound(places[0], 0.2)];
  const frame = frameAround(onePerSquare(spaced, 10), 0, 1);
  const hull = convexHullOf(spaced.map((place) => project(frame, place))).map(([x, y]) => unproject(frame, x, y));
  const rim = densify([...hull, hull[0]], 1);
  const isInside = insideTest({
    polygons: [[rim.map(({ lat, lon }) => [frame.centre.lon + wrap180(lon - frame.centre.lon), lat])]],
  });
  return (box) => isInside(centreOf(box)) || rim.some((place) => overlap(box, boxAround(place, 2.5)));
}

/** The ground under every path between the places, which is their convex hull, and all within `lookoutKm` of `lookouts`. */
export function regionBetween(
  places: readonly LatLon[],
  marginKm: number,
  lookouts: readonly LatLon[] = [],
  lookoutKm = 0,
): TerrainRegion {
  // The small ring keeps the hull from being a point or a line.
  const all = [
    ...places,
    ...ringRound(places[0], 0.2),
    ...onePerSquare(lookouts, 1).flatMap((place) => ringRound(place, lookoutKm + 1.5)),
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
