// Apparent elevations on an interference path, whose ends may be hidden from each other by the sea.

import { DEG_PER_RAD } from '../../common/numbers.ts';
import { joiningElevationDeg } from '../slant/absorption.ts';
import { dipRad } from '../slant/atmosphere.ts';
import { seaHorizonKm } from '../slant/horizon.ts';
import { type Refraction, refraction } from '../slant/refraction.ts';
import { EFFECTIVE_RADIUS_KM } from './constants.ts';

const SINK_DEG_PER_KM = DEG_PER_RAD / EFFECTIVE_RADIUS_KM;

function beyondHorizonKm(fromM: number, toM: number, rangeKm: number): number {
  return rangeKm - seaHorizonKm(fromM) - seaHorizonKm(toM);
}

/** The elevation at which one height sees another. Beyond the smooth horizon it sinks on, below the dip. */
export function apparentElevationDeg(fromM: number, toM: number, rangeKm: number): number {
  const beyondKm = beyondHorizonKm(fromM, toM, rangeKm);
  if (beyondKm <= 0) return joiningElevationDeg(fromM, toM, rangeKm);
  return -dipRad(fromM / 1000) * DEG_PER_RAD - beyondKm * SINK_DEG_PER_KM;
}

/** The elevation at which a signal leaves one height for another: the direct ray's, or the horizon's if that is hidden. */
export function departureDeg(fromM: number, toM: number, rangeKm: number): number {
  const beyondKm = beyondHorizonKm(fromM, toM, rangeKm);
  if (beyondKm <= 0) return joiningElevationDeg(fromM, toM, rangeKm);
  // Below sea level the sea's horizon means nothing, and a ray to a near point may well rise.
  const belowSea = Math.min(fromM, toM) < 0 && beyondKm < 100;
  return Math.max(-dipRad(fromM / 1000) * DEG_PER_RAD, belowSea ? joiningElevationDeg(fromM, toM, rangeKm) : -90);
}

interface Fan {
  heightM: number;
  rays: Refraction;
  dipDegPerKm: number;
}

/** Heights this far apart in their square root (in metres) share a fan of rays: 100 m apart at 600 m. */
const FAN_ROOT_STEP = 2;
const fans: Fan[] = [];

function fanNear(fromM: number): Fan {
  const rung = Math.max(1, Math.round(Math.sqrt(Math.max(fromM, 0)) / FAN_ROOT_STEP));
  if (!fans[rung]) {
    const heightM = (rung * FAN_ROOT_STEP) ** 2;
    const dipDegPerKm = (dipRad(heightM / 1000) * DEG_PER_RAD) / seaHorizonKm(heightM);
    fans[rung] = { heightM, rays: refraction(heightM), dipDegPerKm };
  }
  return fans[rung];
}

/** `apparentElevationDeg` for maps, within about 0.01°. It borrows the bending of the rays from a nearby height. */
export function fastElevationDeg(fromM: number, toM: number, rangeKm: number): number {
  const fan = fanNear(fromM);
  const horizonKm = seaHorizonKm(fromM);
  const beyondKm = rangeKm - horizonKm - seaHorizonKm(toM);
  if (beyondKm > 0) return -fan.dipDegPerKm * horizonKm - beyondKm * SINK_DEG_PER_KM;
  return fan.rays.elevationDeg(rangeKm, toM + fan.heightM - fromM);
}

/** `departureDeg` for maps. */
export function fastDepartureDeg(fromM: number, toM: number, rangeKm: number): number {
  const fan = fanNear(fromM);
  const directDeg = fan.rays.elevationDeg(rangeKm, toM + fan.heightM - fromM);
  // A ray can be steeper than the dip only if it ends before it reaches the sea.
  const horizonKm = seaHorizonKm(fromM);
  return rangeKm > horizonKm ? Math.max(directDeg, -fan.dipDegPerKm * horizonKm) : directDeg;
}
