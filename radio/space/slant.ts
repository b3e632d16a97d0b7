/** The air between an antenna and a satellite: bending, gases and beam spreading (Rec. ITU-R P.619). */
import { cached } from '../../common/cached.ts';
import { RAD_PER_DEG } from '../../common/numbers.ts';
import { bendingDeg, seaHorizonDeg } from '../gso.ts';
import { lastTrue, markOf, valueAt } from '../search.ts';
import { opticalRadiusKm } from '../slant/atmosphere.ts';
import { type GasProfile, gasProfile } from '../slant/gas.ts';
import { Layers, traceThroughTangent } from '../slant/layers.ts';

const TOP_KM = 85;
const ROWS = 96;
/** Heights this far apart in their square root (in metres) have a table each. */
const ROOT_STEP = 2;
const FIT_TOP_KM = 5;

/** The absorption on a ray that leaves a height at an apparent elevation and goes out to space. */
export function spaceGasDb(gas: GasProfile, heightKm: number, elevationDeg: number): number {
  if (elevationDeg >= 0) return new Layers(heightKm, TOP_KM, gas).trace(elevationDeg * RAD_PER_DEG).gasDb;
  const invariantKm = opticalRadiusKm(heightKm) * Math.cos(elevationDeg * RAD_PER_DEG);
  const tangentKm = lastTrue((km) => opticalRadiusKm(km) <= invariantKm, 0, heightKm, 1e-5);
  return traceThroughTangent(heightKm, tangentKm, TOP_KM, gas).gasDb;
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
  heightKm: number;
  apparentDeg: number[];
  /** The free-space elevation of each, as a share of the way from the horizon's to the zenith. */
  rise: number[];
  horizonDeg: number;
  bendingDeg: number[];
  spreadingDb: number[];
}

const rungs: Rung[] = [];

function rungOf(index: number): Rung {
  if (rungs[index]) return rungs[index];
  const heightKm = (index * ROOT_STEP) ** 2 / 1000;
  const lowestDeg = seaHorizonDeg(heightKm);
  const apparentDeg = Array.from({ length: ROWS + 1 }, (_, row) => lowestDeg + (90 - lowestDeg) * (row / ROWS) ** 3);
  const bending = apparentDeg.map((deg) => bendingDeg(heightKm, deg));
  const horizonDeg = lowestDeg - bending[0];
  // B = 1 / (1 − dτ/dε), over a step that stays clear of the integral's rounding.
  const spreadingDb = apparentDeg.map(
    (deg, row) => 10 * Math.log10(1 + (bending[row] - bendingDeg(heightKm, Math.min(deg + 0.02, 90))) / 0.02),
  );
  const rise = apparentDeg.map((deg, row) => (deg - bending[row] - horizonDeg) / (90 - horizonDeg));
  rungs[index] = { heightKm, apparentDeg, rise, horizonDeg, bendingDeg: bending, spreadingDb };
  return rungs[index];
}

export interface SpaceRay {
  /** How far the satellite is above the refracted sea horizon. Below it the other figures are the horizon's. */
  clearDeg: number;
  apparentDeg: number;
  gasDb: number;
  spreadingDb: number;
}

const gasTables = cached<number[][]>(32);

/** The rays to a satellite at infinity, from tables, for any height and free-space elevation. */
export function spaceRays(
  frequencyGHz: number,
  waterVapourGm3: number,
): (heightM: number, freeSpaceDeg: number, airborne: boolean) => SpaceRay {
  const gas = gasProfile(frequencyGHz, waterVapourGm3);
  const table = gasTables(`${frequencyGHz} ${waterVapourGm3}`, () => []);
  const gasAt = (index: number, row: number): number => {
    table[index] ??= [];
    table[index][row] ??= spaceGasDb(gas, rungs[index].heightKm, rungs[index].apparentDeg[row]);
    return table[index][row];
  };
  return (heightM, freeSpaceDeg, airborne) => {
    const height = Math.sqrt(Math.max(heightM, 0)) / ROOT_STEP;
    const below = Math.floor(height);
    const horizonDeg =
      rungOf(below).horizonDeg + (height - below) * (rungOf(below + 1).horizonDeg - rungs[below].horizonDeg);
    const ray = { clearDeg: freeSpaceDeg - horizonDeg, apparentDeg: freeSpaceDeg, gasDb: 0, spreadingDb: 0 };
    for (let index = below; index <= below + 1; index++) {
      const weight = 1 - Math.abs(height - index);
      const mark = markOf(rungs[index].rise, ray.clearDeg / (90 - horizonDeg));
      const row = Math.min(Math.floor(mark), ROWS - 1);
      ray.apparentDeg += weight * valueAt(rungs[index].bendingDeg, mark);
      ray.spreadingDb += weight * valueAt(rungs[index].spreadingDb, mark);
      ray.gasDb += weight * (gasAt(index, row) + (mark - row) * (gasAt(index, row + 1) - gasAt(index, row)));
    }
    // The fit holds neither for aircraft nor far below the horizontal.
    if (!airborne && heightM <= 1000 * FIT_TOP_KM && freeSpaceDeg > -1)
      ray.spreadingDb = beamSpreadingDb(Math.max(heightM, 0) / 1000, freeSpaceDeg);
    return ray;
  };
}
