import { ratioOf } from '../../../common/decibels.ts';
import { clamp, maxOf } from '../../../common/numbers.ts';
import { firstAbove } from '../../../radio/search.ts';

const STEP_DB = 0.2;
const BINS = 750;
/** Of each bin, over the top one. */
const RATIOS = Float64Array.from({ length: BINS + 1 }, (_, bin) => ratioOf(-STEP_DB * bin));

/** The chance of each level that one station may bring, in equal steps of dB down from the highest. */
export class Levels {
  readonly topDb: number;
  readonly meanDb: number;
  /** For each number of bins from the top: their chance, and the two moments of the rest, over the top level. */
  readonly chanceAbove = new Float64Array(BINS + 1);
  readonly meanBelow = new Float64Array(BINS + 1);
  readonly squareBelow = new Float64Array(BINS + 1);
  private readonly chances: Float64Array;

  private constructor(topDb: number, chances: Float64Array) {
    this.topDb = topDb;
    this.chances = chances;
    for (let bin = 0; bin < BINS; bin++) this.chanceAbove[bin + 1] = this.chanceAbove[bin] + chances[bin];
    for (let bin = BINS - 1; bin >= 0; bin--) {
      this.meanBelow[bin] = this.meanBelow[bin + 1] + chances[bin] * RATIOS[bin];
      this.squareBelow[bin] = this.squareBelow[bin + 1] + chances[bin] * RATIOS[bin] ** 2;
    }
    this.meanDb = topDb + 10 * Math.log10(this.meanBelow[0]);
  }

  /** Each ratio is shared between its two bins so that the mean is kept. The chances may add up to less than 1. */
  static of(ratios: number[], chances: number[]): Levels {
    const top = maxOf(ratios, (ratio) => ratio, Number.MIN_VALUE);
    const binned = new Float64Array(BINS);
    for (let i = 0; i < ratios.length; i++) {
      if (ratios[i] === 0) continue;
      const ratio = Math.max(ratios[i] / top, RATIOS[BINS - 1]);
      const bin = Math.min(Math.floor((-10 * Math.log10(ratio)) / STEP_DB), BINS - 2);
      const upper = clamp((ratio - RATIOS[bin + 1]) / (RATIOS[bin] - RATIOS[bin + 1]), 0, 1);
      binned[bin] += chances[i] * upper;
      binned[bin + 1] += chances[i] * (1 - upper);
    }
    return new Levels(10 * Math.log10(top), binned);
  }

  /** The product of two independent factors. */
  times(other: Levels): Levels {
    const chances = new Float64Array(BINS);
    for (let i = 0; i < BINS; i++) {
      const chance = other.chances[i];
      if (chance > 0) for (let j = 0; j < BINS; j++) chances[Math.min(i + j, BINS - 1)] += chance * this.chances[j];
    }
    return new Levels(this.topDb + other.topDb, chances);
  }

  /** The level, over the top one, that is exceeded with a chance. */
  ratioAt(chance: number): number {
    return RATIOS[firstAbove(this.chanceAbove, BINS + 1, chance) - 1];
  }
}

/** How many bins lie less than some decibels below the top. */
export function binsWithin(belowTopDb: number): number {
  return belowTopDb <= 0 ? 0 : Math.min(Math.ceil(belowTopDb / STEP_DB), BINS);
}
