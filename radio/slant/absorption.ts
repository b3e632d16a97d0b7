import { EARTH_RADIUS_KM } from '../../common/earth.ts';
import { DEG_PER_RAD } from '../../common/numbers.ts';
import { chordSlope, straightKm } from './chord.ts';
import { type GasProfile, gasProfile } from './gas.ts';
import { Ray } from './ray.ts';

/** The air that a ray crosses. Humidity changes the absorption but not the bending. */
export interface Medium {
  frequencyGHz: number;
  /** At sea level; 7.5 g/m³ by default. */
  waterVapourGm3?: number;
  /** Without it the ray bends through the reference atmosphere. */
  kFactor?: number;
}

/** The ray that joins two points. The sea does not stop it: see `lowestM`. */
export interface JoiningRay {
  /** The apparent elevation at which each end sees the other. */
  fromElevationDeg: number;
  toElevationDeg: number;
  /** The least height along the ray, to within a few metres. */
  lowestM: number;
  gasDb: number;
}

/** Even, for Simpson's rule. */
const STEPS = 48;
const MAX_SHOTS = 12;
const MISS_SLOPE = 1e-9;
/** A shorter range is treated as this one, which makes a vertical ray a very steep one. */
const LEAST_RANGE_KM = 1e-6;

/** The tangent of the elevation at which a ray from `lowKm` reaches `highKm`, by the secant method. */
function aim(ray: Ray, lowKm: number, highKm: number, rangeKm: number, earthRadiusKm: number): number {
  const angle = rangeKm / earthRadiusKm;
  const target = chordSlope(angle, (earthRadiusKm + lowKm) / (earthRadiusKm + highKm));
  let slope = target;
  let lastSlope = Number.NaN;
  let lastMiss = Number.NaN;
  for (let shot = 0; shot < MAX_SHOTS; shot++) {
    ray.launch(lowKm, slope);
    for (let i = 0; i < STEPS; i++) ray.advance(rangeKm / STEPS);
    const miss = chordSlope(angle, ray.u) - target;
    if (Math.abs(miss) < MISS_SLOPE * (1 + target * target) + 1e-14 / angle) break;
    // The gain is near 1. Rays that graze the tropopause cross, and there a secant could point anywhere.
    const gain = (miss - lastMiss) / (slope - lastSlope);
    lastSlope = slope;
    lastMiss = miss;
    slope -= gain > 0.3 && gain < 3 ? miss / gain : miss;
  }
  return slope;
}

function join(gas: GasProfile, fromM: number, toM: number, rangeKm: number, kFactor?: number): JoiningRay {
  const earthRadiusKm = EARTH_RADIUS_KM * (kFactor ?? 1);
  const spanKm = Math.max(rangeKm, LEAST_RANGE_KM);
  const lowKm = Math.min(fromM, toM) / 1000;
  const ray = new Ray(kFactor);
  const slope = aim(ray, lowKm, Math.max(fromM, toM) / 1000, spanKm, earthRadiusKm);

  ray.launch(lowKm, slope);
  let sum = 0;
  let lowestKm = lowKm;
  for (let i = 0; i <= STEPS; i++) {
    if (i > 0) ray.advance(spanKm / STEPS);
    const { heightKm, tanElevation } = ray;
    const pathPerRange = (1 + heightKm / earthRadiusKm) * Math.sqrt(1 + tanElevation * tanElevation);
    sum += (i === 0 || i === STEPS ? 1 : 2 + 2 * (i % 2)) * gas(heightKm) * pathPerRange;
    lowestKm = Math.min(lowestKm, heightKm);
  }
  const lowElevationDeg = Math.atan(slope) * DEG_PER_RAD;
  const highElevationDeg = -Math.atan(ray.tanElevation) * DEG_PER_RAD;
  return {
    fromElevationDeg: fromM <= toM ? lowElevationDeg : highElevationDeg,
    toElevationDeg: fromM <= toM ? highElevationDeg : lowElevationDeg,
    lowestM: 1000 * lowestKm,
    gasDb: (sum * spanKm) / (3 * STEPS),
  };
}

/** The ray between two heights above sea level, with its absorption by gases (P.676-12 Annex 1). */
export function joiningRay(medium: Medium, fromM: number, toM: number, rangeKm: number): JoiningRay {
  return join(gasProfile(medium.frequencyGHz, medium.waterVapourGm3), fromM, toM, rangeKm, medium.kFactor);
}

/** The `fromElevationDeg` of `joiningRay` through the reference atmosphere. */
export function joiningElevationDeg(fromM: number, toM: number, rangeKm: number): number {
  return join(() => 0, fromM, toM, rangeKm).fromElevationDeg;
}

const TABLE = { rangeStepKm: 5, ranges: 301, heightStepM: 100, bottomM: -500, heights: 226 };

/** The `gasDb` of `joiningRay` from one antenna, for maps: interpolated between rays traced when first needed. */
export function gasTable(medium: Medium, antennaM: number): (rangeKm: number, heightM: number) => number {
  const { rangeStepKm, ranges, heightStepM, bottomM, heights } = TABLE;
  const gas = gasProfile(medium.frequencyGHz, medium.waterVapourGm3);
  // The mean attenuation along the ray is far smoother than its total.
  const meansDbPerKm = new Float32Array(ranges * heights);
  const fill = (node: number): number => {
    const rangeKm = Math.max((node % ranges) * rangeStepKm, 0.01);
    const heightM = bottomM + Math.floor(node / ranges) * heightStepM;
    const { gasDb } = join(gas, antennaM, heightM, rangeKm, medium.kFactor);
    meansDbPerKm[node] = gasDb / straightKm(antennaM, heightM, rangeKm);
    return meansDbPerKm[node];
  };
  const along = (node: number, share: number): number =>
    (1 - share) * (meansDbPerKm[node] || fill(node)) + share * (meansDbPerKm[node + 1] || fill(node + 1));

  return (rangeKm, heightM) => {
    const column = rangeKm / rangeStepKm;
    const row = (heightM - bottomM) / heightStepM;
    if (!(column < ranges - 1 && row >= 0 && row < heights - 1)) {
      return join(gas, antennaM, heightM, rangeKm, medium.kFactor).gasDb;
    }
    const j = column | 0;
    const i = row | 0;
    const below = along(i * ranges + j, column - j);
    const mean = row === i ? below : below + (row - i) * (along((i + 1) * ranges + j, column - j) - below);
    return mean * straightKm(antennaM, heightM, rangeKm);
  };
}
