import type { Position } from 'geojson';
import { EARTH_RADIUS_KM } from '../../../common/earth.ts';
import type { Vector } from '../../../common/ellipsoid.ts';
import type { LatLon } from '../../../common/geo.ts';
import { DEG_PER_RAD, RAD_PER_DEG } from '../../../common/numbers.ts';
import { angleDeg, dot, plus, scaled, unit, type Vantage, vantageAt, vantageOf } from '../../../radio/space/frames.ts';

/** The square on the ground for whose samples a passive sensor's criterion holds (Rec. ITU-R RS.2017). */
export class MeasurementArea {
  private readonly centre: Vantage;
  /** From the centre to each side, at the Earth's centre. */
  private readonly halfRad: number;

  constructor(centre: LatLon, areaKm2: number) {
    this.centre = vantageAt(centre, 0);
    this.halfRad = Math.sqrt(areaKm2) / (2 * EARTH_RADIUS_KM);
  }

  contains(pointKm: Vector): boolean {
    const { east, north, up, positionKm } = this.centre;
    const way = unit(pointKm);
    // The centre's own direction leans from its vertical, by up to a fifth of a degree.
    const northRad = Math.asin(dot(way, north)) - dot(positionKm, north) / EARTH_RADIUS_KM;
    return Math.abs(northRad) <= this.halfRad && Math.abs(Math.atan2(dot(way, east), dot(way, up))) <= this.halfRad;
  }

  /** The least angle at the Earth's centre from a point to the square, or less. */
  gapRad(pointKm: Vector): number {
    return angleDeg(pointKm, this.centre.positionKm) * RAD_PER_DEG - Math.SQRT2 * this.halfRad;
  }

  /** Anticlockwise and closed. */
  outline(): Position[] {
    const { east, north, up, positionKm } = this.centre;
    const corners = [
      [-1, -1],
      [1, -1],
      [1, 1],
      [-1, 1],
      [-1, -1],
    ];
    return Array.from({ length: 65 }, (_, i) => {
      const side = Math.min(Math.floor(i / 16), 3);
      const [x, y] = corners[side].map(
        (from, k) => this.halfRad * (from + (i / 16 - side) * (corners[side + 1][k] - from)),
      );
      const northRad = y + dot(positionKm, north) / EARTH_RADIUS_KM;
      const level = plus(scaled(up, Math.cos(x)), east, Math.sin(x));
      const { lat, lon } = vantageOf(
        scaled(plus(scaled(level, Math.cos(northRad)), north, Math.sin(northRad)), EARTH_RADIUS_KM),
      );
      return [lon, lat];
    });
  }
}

/** How far from the point below it a satellite's beam can meet the ground, as an angle at the Earth's centre. */
export function swathRad(radiusKm: number, offNadirDeg: number): number {
  const sine = (radiusKm / EARTH_RADIUS_KM) * Math.sin(offNadirDeg / DEG_PER_RAD);
  // The margin is for the Earth's flattening.
  return 0.02 + (sine < 0.98 ? Math.asin(sine) - offNadirDeg * RAD_PER_DEG : Math.acos(EARTH_RADIUS_KM / radiusKm));
}
