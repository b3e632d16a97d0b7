import { course, destination, type LatLon } from '../../common/geo.ts';
import { DEG_PER_RAD, RAD_PER_DEG } from '../../common/numbers.ts';

/** The footprint is a picture, not a result: it lies on a smooth Earth of 4/3 the true radius. */
const EARTH_KM = (4 / 3) * 6371;
const RAYS = 72;

type Antenna = LatLon & { altitudeM: number };

export interface BeamShape {
  /** The half-power beam from above, as far as its target. */
  wedge: LatLon[];
  /** Where it meets the ground, as far as the horizon. Empty if it passes above. */
  footprint: LatLon[];
}

export function beamShape(aircraft: Antenna, target: Antenna, beamwidthDeg: number, groundM: number): BeamShape {
  const { distanceKm, azimuthDeg } = course(aircraft, target);
  const radiusAt = (altitudeM: number): number => EARTH_KM + (altitudeM - groundM) / 1000;
  const [own, other] = [Math.max(radiusAt(aircraft.altitudeM), EARTH_KM + 0.001), radiusAt(target.altitudeM)];
  const arc = distanceKm / EARTH_KM;
  const depression = Math.atan2(own - other * Math.cos(arc), other * Math.sin(arc));
  const horizonDip = Math.acos(EARTH_KM / own);
  const half = (beamwidthDeg / 2) * RAD_PER_DEG;

  const edge = Array.from({ length: RAYS }, (_, i) => {
    const turn = (2 * Math.PI * i) / RAYS;
    const [right, below] = [Math.sin(half) * Math.sin(turn), Math.sin(half) * Math.cos(turn)];
    const ahead = Math.cos(half) * Math.cos(depression) - below * Math.sin(depression);
    const down = Math.cos(half) * Math.sin(depression) + below * Math.cos(depression);
    const dip = Math.max(Math.asin(down), horizonDip);
    const groundArc = dip - Math.acos(Math.min((own / EARTH_KM) * Math.cos(dip), 1));
    return destination(aircraft, azimuthDeg + Math.atan2(right, ahead) * DEG_PER_RAD, groundArc * EARTH_KM);
  });
  const sides = [-1, 1].map((side) => destination(aircraft, azimuthDeg + (side * beamwidthDeg) / 2, distanceKm));
  return { wedge: [aircraft, ...sides], footprint: depression + half > horizonDip ? edge : [] };
}
