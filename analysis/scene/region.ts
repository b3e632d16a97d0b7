import { KM_PER_DEG } from '../../common/earth.ts';
import { type Bounds, course, densify, destination, type LatLon, roughDistanceKm } from '../../common/geo.ts';
import { frameAround, project, unproject } from '../../common/geometry/frame.ts';
import { hullOf } from '../../common/geometry/hull.ts';
import { clamp } from '../../common/numbers.ts';
import type { Terminal } from '../../radio/types.ts';
import { overlap } from '../../terrain/region.ts';
import type { TerrainRegion } from '../../terrain/types.ts';
import { BEAM_HORIZON_KM, followsHorizon } from './beam.ts';
import { flightRegion } from './flight/flight.ts';
import type { Platform } from './platform.ts';
import { targetsOf } from './radio.ts';
import type { Scene } from './scene.ts';
import { boxAround, centreOf, edgePlaces, onePerSquare, regionOfShape, shapeOfArea } from './shape.ts';

const SPACINGS_ACROSS = 60;
const RING_POINTS = 24;
/** An outline's places lie this far inside what it outlines, at most. */
const OUTLINE_MARGIN_KM = 2;

function ringRound(place: LatLon, radiusKm: number): LatLon[] {
  const cornerKm = radiusKm / Math.cos(Math.PI / RING_POINTS);
  return Array.from({ length: RING_POINTS }, (_, i) => destination(place, (360 * i) / RING_POINTS, cornerKm));
}

/** Places that stand for all of a platform, with the radius round them that holds it. */
export function footprintOf(platform: Platform): TerrainRegion {
  if (platform.kind === 'track') return flightRegion(platform.entry, 1);
  if (platform.kind === 'area') return regionOfShape(shapeOfArea(platform), 8);
  return { points: [{ lat: platform.entry.lat, lon: platform.entry.lon }], radiusKm: 1 };
}

/** Places whose convex hull holds a platform, to within `OUTLINE_MARGIN_KM`. */
export function outlineOf(platform: Platform): LatLon[] {
  return platform.kind === 'area'
    ? onePerSquare(edgePlaces(shapeOfArea(platform), 1), 1)
    : footprintOf(platform).points;
}

/** Some platforms, and those at which they point. All of them must be on loaded ground to be located. */
export function withTargets(scene: Scene, platforms: Platform[]): Platform[] {
  return [...new Set([...platforms, ...platforms.flatMap((platform) => scene.radiosOf(platform).flatMap(targetsOf))])];
}

export function regionUnder(platforms: Platform[]): TerrainRegion {
  const regions = platforms.map(footprintOf);
  return {
    points: regions.flatMap(({ points }) => points),
    radiusKm: Math.max(...regions.map(({ radiusKm }) => radiusKm)),
  };
}

/** The ground that holds every path from a site to the places, and all within `leastKm` of the site. */
export function regionReaching(site: LatLon, places: readonly LatLon[], leastKm: number): TerrainRegion {
  const radiusKm = places.reduce((most, place) => Math.max(most, course(site, place).distanceKm), leastKm);
  return { points: [{ lat: site.lat, lon: site.lon }], radiusKm };
}

/**
 * The arguments of `Context.ground` for all paths among some platforms and places.
 * `visitors` are the terminals that are tried at those places.
 */
export function regionsAmong(
  scene: Scene,
  platforms: Platform[],
  places: LatLon[] = [],
  visitors: Terminal[] = [],
): [TerrainRegion, TerrainRegion?] {
  const located = withTargets(scene, platforms);
  const all = [...places, ...located.flatMap(outlineOf)];
  const marginKm = located.every(({ kind }) => kind === 'station') ? 0 : OUTLINE_MARGIN_KM;
  const lookouts = [
    ...(visitors.some(followsHorizon) ? places : []),
    ...platforms
      .filter((platform) => scene.radiosOf(platform).some(({ terminal }) => followsHorizon(terminal)))
      .flatMap(outlineOf),
  ];
  const region = regionBetween(all, [], marginKm);
  return lookouts.length > 0 ? [region, regionBetween(all, lookouts, marginKm)] : [region];
}

/** Whether the path between two places passes over a box, or within a kilometre of it. */
export function crosses(from: LatLon, to: LatLon, box: Bounds): boolean {
  const middle = centreOf(box);
  const [fromKm, toKm, lengthKm] = [
    roughDistanceKm(from, middle),
    roughDistanceKm(to, middle),
    roughDistanceKm(from, to),
  ];
  if (fromKm + toKm > 1.1 * lengthKm + KM_PER_DEG * Math.hypot(box.north - box.south, box.east - box.west) + 3)
    return false;
  return densify([from, to], 1).some((place) => overlap(box, boxAround(place, 1)));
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
