/** The air between an antenna and a satellite: bending, gases and beam spreading (Rec. ITU-R P.619). */
import { cached } from '../../common/cached.ts';
import { EARTH_RADIUS_KM } from '../../common/earth.ts';
import { DEG_PER_RAD, RAD_PER_DEG } from '../../common/numbers.ts';
import { lastTrue, markOf, valueAt } from '../search.ts';
import { dipRad, opticalRadiusKm } from '../slant/atmosphere.ts';
import { type GasProfile, gasProfile } from '../slant/gas.ts';
import { Layers, traceThroughTangent } from '../slant/layers.ts';

const TOP_KM = 85;
const ROWS = 96;
/** Heights this far apart in their square root (in metres) have a table each. */
const ROOT_STEP = 2;
const FIT_TOP_KM = 5;
const SLOPE_SPAN_DEG = 0.05;

/**
 * The rays that leave a height and go out to space through the reference atmosphere, by their apparent elevation.
 * One that starts downward is traced through its lowest point.
 */
export function raysToSpace(
  gas: GasProfile,
  heightKm: number,
): (elevationDeg: number) => { bendingDeg: number; gasDb: number } {
  const above = new Layers(heightKm, TOP_KM, gas);
  return (elevationDeg) => {
    const invariantKm = opticalRadiusKm(heightKm) * Math.cos(elevationDeg * RAD_PER_DEG);
    const lowestKm = (): number => lastTrue((km) => opticalRadiusKm(km) <= invariantKm, 0, heightKm, 1e-7);
    const { gasDb, rangeKm, arrivalRad } =
      elevationDeg >= 0
        ? above.trace(elevationDeg * RAD_PER_DEG)
        : traceThroughTangent(heightKm, lowestKm(), TOP_KM, gas);
    return { gasDb, bendingDeg: elevationDeg + (rangeKm / EARTH_RADIUS_KM - arrivalRad) * DEG_PER_RAD };
  };
}

/** The fit of P.619 for a station on the ground. It is a loss both ways, and 0 from 10° up (our convention). */
export function beamSpreadingDb(heightKm: number, freeSpaceDeg: number): number {
  if (freeSpaceDeg >= 10) return 0;
  const [h, e] = [heightKm, freeSpaceDeg];
  const bending =
    1 /
    (1.728 +
      0.5411 * e +
      0.03723 * e * e +
      h * (0.1815 + 0.06272 * e + 0.0138 * e * e) +
      h * h * (0.01727 + 0.008288 * e));
  return -10 * Math.log10(1 - bending ** 2 * (0.5411 + 0.07446 * e + h * (0.06272 + 0.0276 * e) + 0.008288 * h * h));
}

/** The rays from one height, from its sea horizon up. */
interface Rung {
  /** The free-space elevation of the first, and that of each as a share of the way from there to the zenith. */
  horizonDeg: number;
  rise: number[];
  bendingDeg: number[];
  gasDb: number[];
  spreadingDb: number[];
}

function rungAt(gas: GasProfile, heightKm: number): Rung {
  const lowestDeg = -dipRad(heightKm) * DEG_PER_RAD;
  const apparentDeg = Array.from({ length: ROWS + 1 }, (_, row) => lowestDeg + (90 - lowestDeg) * (row / ROWS) ** 2.5);
  const rays = apparentDeg.map(raysToSpace(gas, heightKm));
  const bendingDeg = rays.map((ray) => ray.bendingDeg);
  const horizonDeg = lowestDeg - bendingDeg[0];
  // B = 1 / (1 − dτ/dε), over a span that evens out the layers.
  const spreadingDb = apparentDeg.map((deg) => {
    const [lowDeg, highDeg] = [Math.max(deg - SLOPE_SPAN_DEG, lowestDeg), Math.min(deg + SLOPE_SPAN_DEG, 90)];
    const fallDeg =
      valueAt(bendingDeg, markOf(apparentDeg, lowDeg)) - valueAt(bendingDeg, markOf(apparentDeg, highDeg));
    return 10 * Math.log10(1 + fallDeg / (highDeg - lowDeg));
  });
  const rise = apparentDeg.map((deg, row) => (deg - bendingDeg[row] - horizonDeg) / (90 - horizonDeg));
  return { horizonDeg, rise, bendingDeg, gasDb: rays.map((ray) => ray.gasDb), spreadingDb };
}

export interface SpaceRay {
  /** How far the satellite is above the refracted sea horizon. Below it the other figures are the horizon's. */
  clearDeg: number;
  apparentDeg: number;
  gasDb: number;
  spreadingDb: number;
}

const tables = cached<Rung[]>(32);

/** The rays to a satellite at infinity, from tables, for any height and free-space elevation. */
export function spaceRays(
  frequencyGHz: number,
  waterVapourGm3: number,
): (heightM: number, freeSpaceDeg: number, airborne: boolean) => SpaceRay {
  const gas = gasProfile(frequencyGHz, waterVapourGm3);
  const rungs = tables(`${frequencyGHz} ${waterVapourGm3}`, () => []);
  const rungOf = (index: number): Rung => {
    rungs[index] ??= rungAt(gas, (index * ROOT_STEP) ** 2 / 1000);
    return rungs[index];
  };
  return (heightM, freeSpaceDeg, airborne) => {
    const height = Math.sqrt(Math.max(heightM, 0)) / ROOT_STEP;
    const below = Math.floor(height);
    const horizonDeg =
      rungOf(below).horizonDeg + (height - below) * (rungOf(below + 1).horizonDeg - rungs[below].horizonDeg);
    const ray = { clearDeg: freeSpaceDeg - horizonDeg, apparentDeg: freeSpaceDeg, gasDb: 0, spreadingDb: 0 };
    for (let index = below; index <= below + 1; index++) {
      const { rise, bendingDeg, spreadingDb, gasDb } = rungs[index];
      const weight = 1 - Math.abs(height - index);
      const mark = markOf(rise, ray.clearDeg / (90 - horizonDeg));
      ray.apparentDeg += weight * valueAt(bendingDeg, mark);
      ray.spreadingDb += weight * valueAt(spreadingDb, mark);
      ray.gasDb += weight * valueAt(gasDb, mark);
    }
    // The fit holds neither for aircraft nor far below the horizontal.
    if (!airborne && heightM <= 1000 * FIT_TOP_KM && freeSpaceDeg > -1)
      ray.spreadingDb = beamSpreadingDb(Math.max(heightM, 0) / 1000, freeSpaceDeg);
    return ray;
  };
}
