import { ECCENTRICITY_2 } from '../common/earth.ts';
import { arcKm, normalRadiusKm } from '../common/ellipsoid.ts';
import type { LatLon } from '../common/geo.ts';
import { DEG_PER_RAD, RAD_PER_DEG } from '../common/numbers.ts';
import type { Pointing } from './types.ts';

/** An aim as east, north and up, then its slack in degrees, then its radio. */
export const AIM_FIELDS = 5;
export const NO_AIMS = new Float64Array(0);

/** The direction in which a path leaves an antenna, and how far off that may be. */
export class Bearing {
  /** The level part, as a unit vector. */
  east = 0;
  north = 1;
  elevationDeg = 0;
  /** In any direction, and in elevation alone. */
  slackDeg = 0;
  tiltDeg = 0;

  get azimuthDeg(): number {
    return Math.atan2(this.east, this.north) * DEG_PER_RAD;
  }

  set azimuthDeg(azimuthDeg: number) {
    this.east = Math.sin(azimuthDeg * RAD_PER_DEG);
    this.north = Math.cos(azimuthDeg * RAD_PER_DEG);
  }
}

/** A direction in which one of a platform's radios points, to within `slackDeg`. */
export interface LooseAim extends Pointing {
  radio: number;
  slackDeg: number;
}

export function packAims(aims: LooseAim[]): Float64Array {
  if (aims.length === 0) return NO_AIMS;
  return Float64Array.from(
    aims.flatMap(({ azimuthDeg, elevationDeg, slackDeg, radio }) => {
      const level = Math.cos(elevationDeg * RAD_PER_DEG);
      const azimuth = azimuthDeg * RAD_PER_DEG;
      return [
        level * Math.sin(azimuth),
        level * Math.cos(azimuth),
        Math.sin(elevationDeg * RAD_PER_DEG),
        slackDeg,
        radio,
      ];
    }),
  );
}

/** An antenna's position, made ready for the arithmetic of bounds. */
export class Placement {
  antennaM = 0;
  heightM = 0;
  slackKm = 0;
  slackM = 0;
  aims: Float64Array = NO_AIMS;
  /** Its foot at sea level, from the Earth's centre. */
  private xKm = 0;
  private yKm = 0;
  private zKm = 0;
  private sinLat = 0;
  private cosLat = 0;
  private sinLon = 0;
  private cosLon = 0;

  /** Stands for every place within the position's slack. */
  cover(position: LatLon & Record<'antennaM' | 'heightM' | 'slackKm' | 'slackM', number> & { aims: LooseAim[] }): this {
    this.antennaM = position.antennaM;
    this.heightM = position.heightM;
    this.slackKm = position.slackKm;
    this.slackM = position.slackM;
    this.aims = packAims(position.aims);
    return this.moveTo(position.lat, position.lon);
  }

  moveTo(lat: number, lon: number): this {
    this.sinLat = Math.sin(lat * RAD_PER_DEG);
    this.cosLat = Math.cos(lat * RAD_PER_DEG);
    this.sinLon = Math.sin(lon * RAD_PER_DEG);
    this.cosLon = Math.cos(lon * RAD_PER_DEG);
    const normalKm = normalRadiusKm(this.sinLat);
    this.xKm = normalKm * this.cosLat * this.cosLon;
    this.yKm = normalKm * this.cosLat * this.sinLon;
    this.zKm = normalKm * (1 - ECCENTRICITY_2) * this.sinLat;
    return this;
  }

  /** Along the ground. */
  distanceKm(to: Placement): number {
    return arcKm((to.xKm - this.xKm) ** 2 + (to.yKm - this.yKm) ** 2 + (to.zKm - this.zKm) ** 2);
  }

  face(to: Placement, bearing: Bearing): void {
    const x = to.xKm - this.xKm;
    const y = to.yKm - this.yKm;
    const east = y * this.cosLon - x * this.sinLon;
    const north = (to.zKm - this.zKm) * this.cosLat - (x * this.cosLon + y * this.sinLon) * this.sinLat;
    const length = Math.sqrt(east * east + north * north);
    bearing.east = length > 0 ? east / length : 0;
    bearing.north = length > 0 ? north / length : 1;
  }
}
