import { chordKm, earthCentredKm, type Vector } from '../../../../common/ellipsoid.ts';
import { course, destination, type LatLon, nearestTo } from '../../../../common/geo.ts';
import { insideTest, type Shape } from '../../../../common/geometry/shape.ts';
import { groupBy, thinned } from '../../../../common/lists.ts';
import { clamp, leastBy, maxOf, RAD_PER_DEG, wrap180 } from '../../../../common/numbers.ts';
import { isSilent } from '../../../../study/track/silence.ts';
import type { Terrain } from '../../../../terrain/types.ts';
import type { Corridor } from '../../../scene/corridor.ts';
import type { FlightSample } from '../../../scene/flight.ts';
import type { Locator } from '../../../scene/locator.ts';
import type { Platform, PlatformOf } from '../../../scene/platform.ts';
import { shapeOfArea } from '../../../scene/region.ts';
import { groundAllows } from '../../../scene/sites.ts';
import { SITE_WITHIN_M } from '../conditions.ts';

/** How a place stands to a space. */
export interface Standing {
  /** 0 within it. */
  outsideKm: number;
  /** The nearest place that is well within it. */
  nearest: LatLon;
  /** The highest that an aircraft may be there, above sea level. */
  ceilingM: number;
  /** It is in the area, on ground that is too high or too steep. */
  badGround?: boolean;
  /** It is in the corridor, beside a stretch on which the agreed flight's radios are off. */
  mustBeSilent?: boolean;
}

export type Space = (place: LatLon) => Standing;

/** Coordinates have six decimals, so a place on an area's edge may be this far off it. */
const EDGE_KM = 0.001;
const MOST_SAMPLES = 200_000;
const SAMPLES_A_WIDTH = 16;
/** A mended flight keeps this share of the way from the route to the corridor's edge. */
const WELL_WITHIN = 0.8;

type Flown = FlightSample & { silent: boolean };

export function flownSamples(locator: Locator, track: PlatformOf<'track'>, { widthKm }: Corridor): Flown[] {
  const flight = locator.flightOf(track);
  const spacingKm = Math.max(Math.min(widthKm / SAMPLES_A_WIDTH, 0.25), flight.lengthKm / MOST_SAMPLES);
  return flight
    .sample(spacingKm)
    .samples.map((sample) => ({ ...sample, silent: isSilent(track.entry, sample.alongKm) }));
}

export function spaceOf(source: Platform, corridor: Corridor, locator: Locator, terrain: Terrain): Space {
  if (source.kind === 'track') return corridorSpace(flownSamples(locator, source, corridor), corridor);
  const where = locator.whereabouts(source);
  if (source.kind === 'station') {
    const [site] = where.first;
    return (place) => ({
      outsideKm: beyondKm(place, site, SITE_WITHIN_M / 1000),
      nearest: site,
      ceilingM: site.antennaM,
    });
  }
  const shape = shapeOfArea(source);
  const inside = insideTest(shape);
  const { ceilingM = Infinity } = source.entry;
  const withinKm = shape.polygons.length > 0 ? EDGE_KM : SITE_WITHIN_M / 1000;
  const allows = (place: LatLon): boolean => where.kind !== 'sites' || groundAllows(where.limits, terrain, place);
  return (place) => {
    const edge = inside(place) ? place : nearestOnEdges(shape, place);
    const outsideKm = edge === place ? 0 : beyondKm(place, edge, withinKm);
    if (allows(outsideKm > 0 ? edge : place)) return { outsideKm, nearest: edge, ceilingM };
    const nearest = nearestTo(where.positions, place);
    return {
      outsideKm: Math.max(course(place, nearest).distanceKm, EDGE_KM),
      nearest,
      ceilingM,
      badGround: outsideKm === 0,
    };
  };
}

function beyondKm(place: LatLon, centre: LatLon, withinKm: number): number {
  return Math.max(0, course(place, centre).distanceKm - withinKm);
}

/** Edges are straight in latitude and longitude. */
function nearestOnEdges({ edges }: Shape, place: LatLon): LatLon {
  const squeeze = Math.cos(place.lat * RAD_PER_DEG);
  let nearest = { ...place, squareDeg: Infinity };
  for (const edge of edges) {
    for (const [i, [lon, lat]] of edge.entries()) {
      const [toLon, toLat] = edge[i + 1] ?? edge[i];
      const [x, y] = [wrap180(lon - place.lon) * squeeze, lat - place.lat];
      const [dx, dy] = [(toLon - lon) * squeeze, toLat - lat];
      const share = clamp(-(x * dx + y * dy) / (dx * dx + dy * dy || 1), 0, 1);
      const squareDeg = (x + share * dx) ** 2 + (y + share * dy) ** 2;
      if (squareDeg < nearest.squareDeg)
        nearest = { lat: lat + share * dy, lon: wrap180(lon + share * (toLon - lon)), squareDeg };
    }
  }
  return nearest;
}

/** The route's samples are sorted into cubes as wide as the corridor, which has no seam anywhere on the Earth. */
function corridorSpace(samples: Flown[], { widthKm, heightM }: Corridor): Space {
  const halfKm = widthKm / 2;
  const route = samples.map((sample, index) => ({ ...sample, index, xyz: earthCentredKm(sample.lat, sample.lon) }));
  const cubes = groupBy(route, ({ xyz }) => xyz.map((km) => Math.floor(km / widthKm)).join());
  const around = ([x, y, z]: Vector): typeof route => {
    const sides = (km: number): number[] => [-halfKm, halfKm].map((by) => Math.floor((km + by) / widthKm));
    const keys = sides(x).flatMap((i) => sides(y).flatMap((j) => sides(z).map((k) => `${i},${j},${k}`)));
    return keys.flatMap((key) => cubes.get(key) ?? []);
  };
  const sparse = thinned(route, 300);
  const stride = Math.ceil(route.length / sparse.length);
  return (place) => {
    const here = earthCentredKm(place.lat, place.lon);
    const apartKm = ({ xyz }: (typeof route)[number]): number => chordKm(xyz, here);
    const near = around(here).filter((sample) => apartKm(sample) <= halfKm);
    if (near.length > 0) {
      const active = near.filter(({ silent }) => !silent);
      const last = leastBy(active, apartKm);
      // The corridor's round end does not reach into a silence, but another leg of the route may pass there.
      const beyondEnd = (side: number): boolean =>
        route[last.index + side]?.silent &&
        near.some((one) => one.silent && apartKm(one) < apartKm(last) - 2 * EDGE_KM);
      if (active.length === 0 || beyondEnd(-1) || beyondEnd(1))
        return { outsideKm: 0, nearest: place, ceilingM: Infinity, mustBeSilent: true };
      return { outsideKm: 0, nearest: place, ceilingM: maxOf(active, (one) => one.altitudeM) + heightM / 2 };
    }
    const { index } = leastBy(sparse, apartKm);
    const closest = leastBy(route.slice(Math.max(0, index - stride), index + stride + 1), apartKm);
    const { distanceKm, azimuthDeg } = course(closest, place);
    const nearest = destination(closest, azimuthDeg, WELL_WITHIN * halfKm);
    return { outsideKm: Math.max(distanceKm - halfKm, EDGE_KM), nearest, ceilingM: closest.altitudeM + heightM / 2 };
  };
}
