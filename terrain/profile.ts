import { course, destination, type LatLon } from '../common/geo.ts';
import type { Radial, Terrain } from './types.ts';

/** A place on top of the site is taken this far from it. */
const SHORTEST_PATH_KM = 0.001;
/** The ground from a site to a place, at the site's step. */
export function profileTo(terrain: Terrain, site: LatLon, place: LatLon, reuse?: Radial): Radial {
  const near = Math.abs(site.lat - place.lat) < 1e-4 && course(site, place).distanceKm < SHORTEST_PATH_KM;
  return terrain.profile(site, near ? destination(site, 0, SHORTEST_PATH_KM) : place, terrain.stepM(site), reuse);
}

/** The same ground from the other end. */
export function reversed(profile: Radial): Radial {
  const { count } = profile;
  const lengthKm = profile.distanceKm[count - 1];
  const flip = (values: Float64Array): Float64Array => values.slice(0, count).reverse();
  return {
    count,
    distanceKm: flip(profile.distanceKm).map((km) => lengthKm - km),
    heightM: flip(profile.heightM),
    zone: profile.zone.slice(0, count).reverse(),
    lat: flip(profile.lat),
    lon: flip(profile.lon),
  };
}
