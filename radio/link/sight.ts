import type { SweptRadial } from '../p452/radial.ts';
import { ZONE_CODES } from '../p452/zones.ts';
import type { Refraction } from '../slant/refraction.ts';

/** The ray is traced to every so many points, and follows a parabola between them to within centimetres. */
const POINTS_PER_SPAN = 16;
const SAG_M_PER_KM2 = 1000 / (2 * 8500);
const LIGHT_M_PER_NS = 0.299_792_458;

/** How a ray passes over the ground between the two ends of a profile. */
export interface Clearance {
  /** The least, in radii of the first Fresnel zone. Below 0 the ray is blocked. */
  fresnel: number;
  /** The same without the sea or a large lake, which is no knife edge. */
  overLand: number;
  /** The point of the profile with the least clearance. */
  tightest: number;
  /** The point that rises most towards the ray, or above it, as seen from the start. */
  skyline: number;
  lowestRayM: number;
  lowestGroundM: number;
}

/** The clearance of the ray that leaves the start of a profile at an elevation. `rays` are those of that start. */
export function clearanceOver(
  profile: SweptRadial,
  rays: Refraction,
  elevationDeg: number,
  frequencyGHz: number,
): Clearance {
  const { distanceKm, heightM } = profile;
  const last = profile.count - 1;
  const lengthKm = distanceKm[last];
  // Clearances are compared as signed squares, which spares a root at each point.
  let least = Infinity;
  let leastOverLand = Infinity;
  let leastSlope = Infinity;
  let tightest = 1;
  let skyline = 1;
  let lowestRayM = Infinity;
  let lowestGroundM = Math.min(heightM[0], heightM[last]);
  let endM = rays.rayHeightM(elevationDeg, 0);
  for (let first = 0; first < last; first += POINTS_PER_SPAN) {
    const end = Math.min(first + POINTS_PER_SPAN, last);
    const startM = endM;
    const startKm = distanceKm[first];
    const endKm = distanceKm[end];
    endM = rays.rayHeightM(elevationDeg, endKm);
    const climbMPerKm = (endM - startM) / (endKm - startKm);
    for (let k = Math.max(first, 1); k < end; k++) {
      const km = distanceKm[k];
      const rayM = startM + (km - startKm) * (climbMPerKm - (endKm - km) * SAG_M_PER_KM2);
      const gapM = rayM - heightM[k];
      const slope = gapM / km;
      const square = (slope * Math.abs(gapM)) / (lengthKm - km);
      if (slope < leastSlope) {
        leastSlope = slope;
        skyline = k;
      }
      if (square < least) {
        least = square;
        tightest = k;
      }
      if (square < leastOverLand && profile.zone[k] !== ZONE_CODES.B) leastOverLand = square;
      if (rayM < lowestRayM) lowestRayM = rayM;
      if (heightM[k] < lowestGroundM) lowestGroundM = heightM[k];
    }
  }
  const wavelengthM = LIGHT_M_PER_NS / frequencyGHz;
  const inRadii = (square: number): number =>
    Math.sign(square) * Math.sqrt((Math.abs(square) * lengthKm) / (1000 * wavelengthM));
  return { fresnel: inRadii(least), overLand: inRadii(leastOverLand), tightest, skyline, lowestRayM, lowestGroundM };
}

/** The lowest altitude in RLOS at the end of a profile, given the `skyline` of any ray along it. */
export function lowestVisibleM(profile: SweptRadial, rays: Refraction, skyline: number): number {
  const elevationOf = (k: number): number => rays.elevationDeg(profile.distanceKm[k], profile.heightM[k]);
  // A high ray bends less than the horizon's own, so the skyline is sought again under that one.
  const horizonDeg = elevationOf(clearanceOver(profile, rays, elevationOf(skyline), 1).skyline);
  const last = profile.count - 1;
  return Math.max(rays.rayHeightM(horizonDeg, profile.distanceKm[last]), profile.heightM[last]);
}
