import type { LatLon } from '../../common/geo.ts';
import { onePerSquare } from '../../common/geometry/places.ts';
import { edgePlaces, type Shape, shapeOf } from '../../common/geometry/shape.ts';
import { maxOf } from '../../common/numbers.ts';
import { followsHorizon } from '../../radio/steering.ts';
import type { Terminal } from '../../radio/types.ts';
import { regionBetween, regionOfShape } from '../../terrain/extent.ts';
import type { TerrainRegion } from '../../terrain/types.ts';
import { BEAM_HORIZON_KM } from './beam.ts';
import { flightRegion } from './flight.ts';
import type { Platform, PlatformOf } from './platform.ts';
import { targetsOf } from './radio.ts';
import type { Scene } from './scene.ts';

/** An outline's places lie this far inside what it outlines, at most. */
const OUTLINE_MARGIN_KM = 2;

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
  return { points: regions.flatMap(({ points }) => points), radiusKm: maxOf(regions, (each) => each.radiusKm) };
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
  const region = regionBetween(all, marginKm);
  return lookouts.length > 0 ? [region, regionBetween(all, marginKm, lookouts, BEAM_HORIZON_KM)] : [region];
}

export function shapeOfArea({ id, entry, path }: PlatformOf<'area'>): Shape {
  return shapeOf(id, entry.geometry, path);
}
