import { cached } from '../../common/cached.ts';
import { straightKm } from '../slant/chord.ts';
import { gasProfile } from '../slant/gas.ts';
import { seaHorizonKm } from '../slant/horizon.ts';
import { freeSpaceDb, P528_RANGE } from './constants.ts';
import { P528Curve } from './curve.ts';
import { HORIZON_MARGIN_KM, pathBetween, type Terminal, terminal } from './plain/path.ts';
import { type AirCase, modelHeightM } from './shielded.ts';

/** Heights, evenly spaced in their fourth root over the model's range. */
const RUNGS = 41;
const [FIRST_ROOT, LAST_ROOT] = P528_RANGE.heightM.map((heightM) => heightM ** 0.25);
const ROOT_STEP = (LAST_ROOT - FIRST_ROOT) / (RUNGS - 1);
/** Distances: within the horizon crowded at both ends, and beyond it crowded at the horizon. */
const SIGHT_NODES = 57;
const BEYOND_NODES = 97;
const NODES = SIGHT_NODES + BEYOND_NODES;
const FARTHEST_BEYOND_KM = 2000;
const NEAREST_KM = 0.05;
const KEPT_TABLES = 8;

/**
 * P.528 for maps, between any two heights: interpolated between values that are worked out when first needed.
 * Distances are scaled to the horizon of each pair of heights, so that it never interpolates across a horizon.
 */
export class P528Table {
  /** All set by `seek`. */
  lossDb = 0;
  excessDb = 0;
  freeSpaceDb = 0;
  private readonly airCase: AirCase;
  /** For each node: the loss less that of free space over the straight distance, then the excess loss. */
  private readonly values = new Float32Array(2 * RUNGS * RUNGS * NODES).fill(Number.NaN);
  private readonly ends: Terminal[] = [];
  private readonly pairs = new Map<number, P528Curve>();

  constructor(airCase: AirCase) {
    this.airCase = airCase;
  }

  seek(oneM: number, otherM: number, distanceKm: number): void {
    const lowM = modelHeightM(Math.min(oneM, otherM));
    const highM = modelHeightM(Math.max(oneM, otherM));
    const position = nodePosition(distanceKm, seaHorizonKm(lowM) + seaHorizonKm(highM));
    const node = position | 0;
    const lowRung = rungOf(lowM);
    const highRung = rungOf(highM);
    const i = lowRung | 0;
    const j = highRung | 0;
    const up = lowRung - i;
    const over = highRung - j;
    this.freeSpaceDb = freeSpaceDb(1000 * this.airCase.frequencyGHz, straightKm(lowM, highM, distanceKm));
    this.lossDb = this.freeSpaceDb;
    this.excessDb = 0;
    this.add(i, j, node, position - node, (1 - up) * (1 - over));
    this.add(i + 1, j, node, position - node, up * (1 - over));
    this.add(i, j + 1, node, position - node, (1 - up) * over);
    this.add(i + 1, j + 1, node, position - node, up * over);
  }

  private add(i: number, j: number, node: number, share: number, weight: number): void {
    const { values } = this;
    const pair = Math.min(i, j) * RUNGS + Math.max(i, j);
    const at = 2 * (pair * NODES + node);
    if (Number.isNaN(values[at])) this.fill(pair, node);
    if (Number.isNaN(values[at + 2])) this.fill(pair, node + 1);
    this.lossDb += weight * (values[at] + share * (values[at + 2] - values[at]));
    this.excessDb += weight * (values[at + 1] + share * (values[at + 3] - values[at + 1]));
  }

  private fill(pair: number, node: number): void {
    const curve = this.pairs.get(pair) ?? this.addPair(pair);
    const { low, high, dL, f } = curve.path;
    const distanceKm = nodeDistanceKm(node, dL);
    const { lossDb, excessDb } = curve.at(distanceKm, this.airCase.timePercent).result;
    const lengthKm = straightKm(1000 * low.h, 1000 * high.h, distanceKm);
    this.values[2 * (pair * NODES + node)] = lossDb - freeSpaceDb(f, lengthKm);
    this.values[2 * (pair * NODES + node) + 1] = excessDb;
  }

  private addPair(pair: number): P528Curve {
    const { frequencyGHz, waterVapourGm3, polarization } = this.airCase;
    const gas = gasProfile(frequencyGHz, waterVapourGm3);
    const [low, high] = [Math.floor(pair / RUNGS), pair % RUNGS].map((rung) => {
      this.ends[rung] ??= terminal((FIRST_ROOT + rung * ROOT_STEP) ** 4 / 1000, gas);
      return this.ends[rung];
    });
    const curve = new P528Curve(pathBetween(low, high, 1000 * frequencyGHz, gas), polarization);
    this.pairs.set(pair, curve);
    return curve;
  }
}

function rungOf(heightM: number): number {
  return Math.min((Math.sqrt(Math.sqrt(heightM)) - FIRST_ROOT) / ROOT_STEP, RUNGS - 1.000001);
}

/** The fractional node of a distance. */
function nodePosition(distanceKm: number, horizonKm: number): number {
  const share = distanceKm / horizonKm;
  if (share < 0.5) return (SIGHT_NODES - 1) * Math.sqrt(share / 2);
  if (share < 1) return (SIGHT_NODES - 1) * (1 - Math.sqrt((1 - share) / 2));
  return (
    SIGHT_NODES + (BEYOND_NODES - 1) * Math.min(Math.sqrt((distanceKm - horizonKm) / FARTHEST_BEYOND_KM), 0.999999)
  );
}

function nodeDistanceKm(node: number, horizonKm: number): number {
  if (node >= SIGHT_NODES) return horizonKm + FARTHEST_BEYOND_KM * ((node - SIGHT_NODES) / (BEYOND_NODES - 1)) ** 2;
  const u = node / (SIGHT_NODES - 1);
  const share = u < 0.5 ? 2 * u * u : 1 - 2 * (1 - u) ** 2;
  return Math.min(Math.max(share * horizonKm, NEAREST_KM), horizonKm - 2 * HORIZON_MARGIN_KM);
}

const tables = cached<P528Table>(KEPT_TABLES);

/** The table of a case. The last few are kept, with all that they have worked out. */
export function p528Table(airCase: AirCase): P528Table {
  const key = [airCase.frequencyGHz, airCase.timePercent, airCase.polarization, airCase.waterVapourGm3].join();
  return tables(key, () => new P528Table(airCase));
}
