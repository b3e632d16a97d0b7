import { FLATTENING, POLAR_RADIUS_KM, SECOND_ECCENTRICITY_2 } from './earth.ts';
import { course, type LatLon } from './geo.ts';
import { DEG_PER_RAD, RAD_PER_DEG, wrap180 } from './numbers.ts';

const POLE_M = 1000 * POLAR_RADIUS_KM;
/** Each pass gains nearly three digits. */
const PASSES = 4;

/** A place on a geodesic. Its longitude is continuous from the start's, so it may pass ±180. */
export interface Waypoint extends LatLon {
  /** The direction of travel: the cosine and the sine of its azimuth. */
  north: number;
  east: number;
}

/**
 * A WGS 84 geodesic of up to 15,000 km, by Vincenty's direct formulae: within 0.1 mm of GeographicLib.
 * It serves the hot loops, in which that library takes longer to compile than a short job takes to run.
 */
export class GeodesicLine {
  private readonly lon: number;
  private readonly sinAzimuth: number;
  private readonly cosAzimuth: number;
  /** Of the reduced latitude at the start. */
  private readonly sinU: number;
  private readonly cosU: number;

  constructor(from: LatLon, azimuthDeg: number) {
    const tanU = (1 - FLATTENING) * Math.tan(from.lat * RAD_PER_DEG);
    this.lon = from.lon;
    this.sinAzimuth = Math.sin(azimuthDeg * RAD_PER_DEG);
    this.cosAzimuth = Math.cos(azimuthDeg * RAD_PER_DEG);
    this.cosU = 1 / Math.sqrt(1 + tanU * tanU);
    this.sinU = tanU * this.cosU;
  }

  at(distanceM: number): Waypoint {
    const { sinAzimuth, cosAzimuth, sinU, cosU } = this;
    // α is the azimuth at the equator, and σ the arc on the auxiliary sphere, which is σ₁ from the equator at the start.
    const sinAlpha = cosU * sinAzimuth;
    const cosAlpha2 = sinU * sinU + (cosU * cosAzimuth) ** 2 + 1e-300;
    const cosTwiceStart = 1 - (2 * sinU * sinU) / cosAlpha2;
    const sinTwiceStart = (2 * sinU * cosU * cosAzimuth) / cosAlpha2;
    const b = termB(cosAlpha2);
    const sphereSigma = distanceM / (POLE_M * termA(cosAlpha2));
    const sphereSin = Math.sin(sphereSigma);
    const sphereCos = Math.cos(sphereSigma);

    let extra = 0;
    let sin = sphereSin;
    let cos = sphereCos;
    let middle = cosTwiceStart * cos - sinTwiceStart * sin;
    for (let pass = 0; pass < PASSES; pass++) {
      // Δσ is below 0.002, so two terms of each series turn the sine and cosine by it.
      extra = extraSigma(b, sin, cos, middle);
      const extraSin = extra * (1 - extra * extra * (1 / 6));
      const extraCos = 1 - 0.5 * extra * extra;
      sin = sphereSin * extraCos + sphereCos * extraSin;
      cos = sphereCos * extraCos - sphereSin * extraSin;
      middle = cosTwiceStart * cos - sinTwiceStart * sin;
    }

    const northward = cosU * cos * cosAzimuth - sinU * sin;
    const cosEndU = Math.sqrt(sinAlpha * sinAlpha + northward * northward);
    const sphereLon = Math.atan2(sin * sinAzimuth, cosU * cos - sinU * sin * cosAzimuth);
    const lagLon = lonLag(sinAlpha, sphereSigma + extra, sin, cos, middle);
    return {
      lat: Math.atan2(sinU * cos + cosU * sin * cosAzimuth, (1 - FLATTENING) * cosEndU) * DEG_PER_RAD,
      lon: this.lon + (sphereLon - lagLon) * DEG_PER_RAD,
      north: cosEndU > 0 ? northward / cosEndU : 1,
      east: cosEndU > 0 ? sinAlpha / cosEndU : 0,
    };
  }
}

// Vincenty's A, B, Δσ and λ − L. `sin` and `cos` are those of σ, and `middle` is cos 2σₘ.

function termA(cosAlpha2: number): number {
  const u2 = cosAlpha2 * SECOND_ECCENTRICITY_2;
  return 1 + (u2 / 16_384) * (4096 + u2 * (-768 + u2 * (320 - 175 * u2)));
}

function termB(cosAlpha2: number): number {
  const u2 = cosAlpha2 * SECOND_ECCENTRICITY_2;
  return (u2 / 1024) * (256 + u2 * (-128 + u2 * (74 - 47 * u2)));
}

function extraSigma(b: number, sin: number, cos: number, middle: number): number {
  const higher = (b / 6) * middle * (4 * sin * sin - 3) * (4 * middle * middle - 3);
  return b * sin * (middle + (b / 4) * (cos * (2 * middle * middle - 1) - higher));
}

function lonLag(sinAlpha: number, sigma: number, sin: number, cos: number, middle: number): number {
  const cosAlpha2 = 1 - sinAlpha * sinAlpha;
  const c = (FLATTENING / 16) * cosAlpha2 * (4 + FLATTENING * (4 - 3 * cosAlpha2));
  return (1 - c) * FLATTENING * sinAlpha * (sigma + c * sin * (middle + c * cos * (2 * middle * middle - 1)));
}

/**
 * A place on the azimuthal equidistant plane round another, by Vincenty's inverse formulae. They converge slowly
 * towards the antipode, so beyond a quarter of the globe GeographicLib takes over.
 */
export function planeOffsetKm(from: LatLon, to: LatLon): [east: number, north: number] {
  const fromU = Math.atan((1 - FLATTENING) * Math.tan(from.lat * RAD_PER_DEG));
  const toU = Math.atan((1 - FLATTENING) * Math.tan(to.lat * RAD_PER_DEG));
  const sinFrom = Math.sin(fromU);
  const cosFrom = Math.cos(fromU);
  const sinTo = Math.sin(toU);
  const cosTo = Math.cos(toU);
  // Wrapped, so that both sides of a cut along the antimeridian land on the very same line.
  const lon = wrap180(to.lon - from.lon) * RAD_PER_DEG;
  for (let pass = 0, sphereLon = lon; ; pass++) {
    const cosLon = Math.cos(sphereLon);
    const east = cosTo * Math.sin(sphereLon);
    const north = cosFrom * sinTo - sinFrom * cosTo * cosLon;
    const sin = Math.sqrt(east * east + north * north) + 1e-100;
    const cos = sinFrom * sinTo + cosFrom * cosTo * cosLon;
    if (!(cos > 0)) return farOffsetKm(from, to);
    const sigma = Math.atan2(sin, cos);
    const sinAlpha = (cosFrom * east) / sin;
    const cosAlpha2 = 1 - sinAlpha * sinAlpha;
    // Along the equator this is 0 / 0, and counts for nothing.
    const middle = cos - (2 * sinFrom * sinTo) / Math.max(cosAlpha2, 1e-12);
    sphereLon = lon + lonLag(sinAlpha, sigma, sin, cos, middle);
    if (pass < PASSES) continue;
    const distanceKm = (POLE_M / 1000) * termA(cosAlpha2) * (sigma - extraSigma(termB(cosAlpha2), sin, cos, middle));
    return [(distanceKm * east) / sin, (distanceKm * north) / sin];
  }
}

function farOffsetKm(from: LatLon, to: LatLon): [east: number, north: number] {
  const { distanceKm, azimuthDeg } = course(from, to);
  return [distanceKm * Math.sin(azimuthDeg * RAD_PER_DEG), distanceKm * Math.cos(azimuthDeg * RAD_PER_DEG)];
}
