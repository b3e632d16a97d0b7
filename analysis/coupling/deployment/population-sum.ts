import { randomBinomial, randomGamma, randomPoisson } from 'd3-random';
import { ratioOf } from '../../../common/decibels.ts';
import type { Random } from '../../../common/random.ts';
import { firstAbove } from '../../../radio/search.ts';
import { binsWithin, type Levels } from './levels.ts';

/** About this many of the strongest stations are drawn one by one. The rest then vary by under a 30th of the sum. */
export const DRAWN_ONE_BY_ONE = 256;
const SOUGHT_RANGE_DB = 256;
const SOUGHT_WITHIN_DB = 1;

/** Some ground whose stations all have one path to the victim. */
export interface Patch {
  /** Of the deployment's area. */
  share: number;
  /** With the victim's gain. */
  couplingDb: number;
  levels: Levels;
}

export interface Numbers {
  stations: number;
  /** There are just so many, and not a Poisson number. */
  exactly: boolean;
  activeShare: number;
}

/**
 * The sum of a whole population at one victim. The strongest stations are drawn one by one, wherever they are and
 * whatever makes them strong. The rest are one gamma variable with their mean and variance (Campbell's theorem).
 */
export class PopulationSum {
  private readonly numbers: Numbers;
  /** Of the patches that may hold a strong station: the chance of one in it or an earlier one, its top level, and its levels. */
  private readonly chances: number[] = [];
  private readonly tops: number[] = [];
  private readonly levels: Levels[] = [];
  /** The chance that a station is in the patch and active. */
  private readonly scales: number[] = [];
  /** For one station: the chance that it is strong, and the two moments of what it brings where it is not. */
  private strong = 0;
  private mean = 0;
  private square = 0;

  constructor(patches: Patch[], numbers: Numbers, oneByOne = DRAWN_ONE_BY_ONE) {
    this.numbers = numbers;
    const { stations, activeShare } = numbers;
    const thresholdDb = thresholdOf(patches, oneByOne / (stations * activeShare));
    for (const { share, couplingDb, levels } of patches) {
      const topDb = couplingDb + levels.topDb;
      const bins = binsWithin(topDb - thresholdDb);
      const top = ratioOf(topDb);
      this.mean += activeShare * share * top * levels.meanBelow[bins];
      this.square += activeShare * share * top * top * levels.squareBelow[bins];
      if (bins === 0) continue;
      this.strong += activeShare * share * levels.chanceAbove[bins];
      this.chances.push(this.strong);
      this.tops.push(top);
      this.levels.push(levels);
      this.scales.push(activeShare * share);
    }
  }

  /** The I/N as a ratio. */
  draw(random: Random): number {
    const { stations, exactly } = this.numbers;
    const { chances, strong } = this;
    const count = exactly
      ? randomBinomial.source(random)(stations, Math.min(strong, 1))()
      : randomPoisson.source(random)(stations * strong)();
    let sum = 0;
    for (let i = 0; i < count; i++) {
      const chance = strong * random();
      const at = firstAbove(chances, chances.length, chance);
      sum += this.tops[at] * this.levels[at].ratioAt((chance - (at > 0 ? chances[at - 1] : 0)) / this.scales[at]);
    }
    if (!(this.mean > 0)) return sum;
    const rest = exactly ? (stations - count) / (1 - strong) : stations;
    const mean = rest * this.mean;
    const variance = rest * (this.square - (exactly ? this.mean ** 2 / (1 - strong) : 0));
    const shape = (mean * mean) / variance;
    return sum + (shape > 0 && shape < 1e12 ? randomGamma.source(random)(shape, variance / mean)() : mean);
  }
}

/** The lowest level that an active station exceeds with no more than a chance. */
function thresholdOf(patches: Patch[], chance: number): number {
  let highDb = -Infinity;
  let all = 0;
  for (const { share, couplingDb, levels } of patches) {
    highDb = Math.max(highDb, couplingDb + levels.topDb);
    all += share;
  }
  if (all <= chance) return -Infinity;
  let lowDb = highDb - SOUGHT_RANGE_DB;
  while (highDb - lowDb > SOUGHT_WITHIN_DB) {
    const middleDb = (lowDb + highDb) / 2;
    let above = 0;
    for (let i = 0; i < patches.length && above <= chance; i++) {
      const { share, couplingDb, levels } = patches[i];
      above += share * levels.chanceAbove[binsWithin(couplingDb + levels.topDb - middleDb)];
    }
    if (above > chance) lowDb = middleDb;
    else highDb = middleDb;
  }
  return highDb;
}
