import type { LatLon } from './geo.ts';
import { DEG_PER_RAD, RAD_PER_DEG } from './numbers.ts';

const EQUATOR_M = 6_378_137;
const FLATTENING = 1 / 298.257223563;
const POLE_M = EQUATOR_M * (1 - FLATTENING);
const SECOND_ECCENTRICITY_2 = (EQUATOR_M / POLE_M) ** 2 - 1;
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
    // α is the azimuth at the equator, and σ the arc on the auxiliary sphere.
    const sinAlpha = cosU * sinAzimuth;
    const cosAlpha2 = 1 - sinAlpha * sinAlpha;
    const u2 = cosAlpha2 * SECOND_ECCENTRICITY_2;
    const a = 1 + (u2 / 16_384) * (4096 + u2 * (-768 + u2 * (320 - 175 * u2)));
    const b = (u2 / 1024) * (256 + u2 * (-128 + u2 * (74 - 47 * u2)));
    const c = (FLATTENING / 16) * cosAlpha2 * (4 + FLATTENING * (4 - 3 * cosAlpha2));
    const startSigma = Math.atan2(sinU, cosU * cosAzimuth);
    const sphereSigma = distanceM / (POLE_M * a);

    let sigma = sphereSigma;
    let sin = 0;
    let cos = 1;
    let middle = 0;
    for (let pass = 0; pass <= PASSES; pass++) {
      const higher = (b / 6) * middle * (4 * sin * sin - 3) * (4 * middle * middle - 3);
      sigma = sphereSigma + b * sin * (middle + (b / 4) * (cos * (2 * middle * middle - 1) - higher));
      sin = Math.sin(sigma);
      cos = Math.cos(sigma);
      middle = Math.cos(2 * startSigma + sigma);
    }

    const northward = cosU * cos * cosAzimuth - sinU * sin;
    const cosEndU = Math.sqrt(sinAlpha * sinAlpha + northward * northward);
    const sphereLon = Math.atan2(sin * sinAzimuth, cosU * cos - sinU * sin * cosAzimuth);
    const lagLon = (1 - c) * FLATTENING * sinAlpha * (sigma + c * sin * (middle + c * cos * (2 * middle * middle - 1)));
    return {
      lat: Math.atan2(sinU * cos + cosU * sin * cosAzimuth, (1 - FLATTENING) * cosEndU) * DEG_PER_RAD,
      lon: this.lon + (sphereLon - lagLon) * DEG_PER_RAD,
      north: cosEndU > 0 ? northward / cosEndU : 1,
      east: cosEndU > 0 ? sinAlpha / cosEndU : 0,
    };
  }
}
