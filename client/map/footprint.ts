import { bearing, coordAll, destination, distance, getCoord, sector } from '@turf/turf';
import type { Position } from 'geojson';
import { EARTH_RADIUS_KM } from '../../common/earth.ts';
import type { LatLon } from '../../common/geo.ts';
import { DEG_PER_RAD, RAD_PER_DEG } from '../../common/numbers.ts';
import { toPosition } from './extent.ts';

/** The footprint is a picture, not a result: it lies on a smooth Earth of 4/3 the true radius. */
const EARTH_KM = (4 / 3) * EARTH_RADIUS_KM;
const RAYS = 72;

type Antenna = LatLon & { altitudeM: number };

/** Two closed rings. */
export interface BeamShape {
  /** The half-power beam from above, as far as its target. Empty if it has no direction there. */
  wedge: Position[];
  /** Where it meets the ground, as far as the horizon. Empty if it passes above. */
  footprint: Position[];
}

export function beamShape(aircraft: Antenna, target: Antenna, beamwidthDeg: number, groundM: number): BeamShape {
  const [from, to] = [aircraft, target].map(toPosition);
  const [distanceKm, azimuthDeg] = [distance(from, to), bearing(from, to)];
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
    return getCoord(destination(from, groundArc * EARTH_KM, azimuthDeg + Math.atan2(right, ahead) * DEG_PER_RAD));
  });
  const [leftDeg, rightDeg] = [azimuthDeg - beamwidthDeg / 2, azimuthDeg + beamwidthDeg / 2];
  return {
    wedge: distanceKm > 0 && beamwidthDeg < 360 ? coordAll(sector(from, distanceKm, leftDeg, rightDeg)) : [],
    footprint: depression + half > horizonDip ? [...edge, edge[0]] : [],
  };
}
