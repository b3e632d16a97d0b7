/** The level that is exceeded for a share of the time, and how far sampling may have moved it. */
import { sumOf } from '../../../common/numbers.ts';
import { firstAbove } from '../../../radio/search.ts';

export interface Levels {
  /** −Infinity is no interference. */
  levelsDb: Float64Array;
  weights: Float64Array;
}

export interface Exceeded {
  percent: number;
  inrDb: number;
  /** The 95 % interval. `highDb` is Infinity where the run is too short to bound it. */
  lowDb: number;
  highDb: number;
  /** The number of independent trials that the run is worth at this level. */
  worth: number;
}

const TAIL = 0.025;
const NORMAL_QUANTILE = 1.959964;
/** No run is taken to be worth more. */
const MOST_WORTH = 1e10;

/**
 * Of `count` independent trials sorted upwards, the ranks between which a quantile lies with at least 95 % confidence,
 * whatever the distribution. The lower may be 0 and the upper `count + 1`: there is then no bound.
 */
export function ranksAround(count: number, share: number): [low: number, high: number] {
  const chance = 1 - share;
  const mode = Math.min(Math.floor((count + 1) * chance), count);
  const reach = Math.ceil(8 * Math.sqrt(count * share * chance) + 16);
  const [first, last] = [Math.max(0, mode - reach), Math.min(count, mode + reach)];
  // The binomial terms, over that of the mode.
  const terms = new Float64Array(last - first + 1);
  terms[mode - first] = 1;
  for (let k = mode; k < last; k++)
    terms[k + 1 - first] = (terms[k - first] * (count - k) * chance) / ((k + 1) * share);
  for (let k = mode; k > first; k--) terms[k - 1 - first] = (terms[k - first] * k * share) / ((count - k + 1) * chance);
  for (let i = 1; i < terms.length; i++) terms[i] += terms[i - 1];
  const pointAt = (tail: number): number =>
    first + firstAbove(terms, terms.length, tail * terms[terms.length - 1] * (1 - 1e-12));
  return [pointAt(TAIL), pointAt(1 - TAIL) + 1];
}

/** Levels from the highest down, with the weight of each and all above it. */
class Sorted {
  readonly total: number;
  private readonly belowDb: Float64Array;
  private readonly sums: Float64Array;

  constructor(parts: Levels[]) {
    const count = sumOf(parts, ({ weights }) => weights.length);
    const [negated, weights] = [new Float64Array(count), new Float64Array(count)];
    let at = 0;
    for (const part of parts) {
      negated.set(
        part.levelsDb.map((db) => -db),
        at,
      );
      weights.set(part.weights, at);
      at += part.weights.length;
    }
    this.belowDb = negated.slice().sort();
    this.sums = new Float64Array(count);
    for (let i = 0; i < count; i++) this.sums[this.countFrom(-negated[i], true) - 1] += weights[i];
    for (let i = 1; i < count; i++) this.sums[i] += this.sums[i - 1];
    this.total = this.sums[count - 1] ?? 0;
  }

  /** The least level that is exceeded for no more than a share. */
  levelDb(share: number): number {
    return -this.belowDb[firstAbove(this.sums, this.sums.length, share * this.total * (1 + 1e-9))];
  }

  weightAbove(levelDb: number, orAt = false): number {
    const count = this.countFrom(levelDb, orAt);
    return count > 0 ? this.sums[count - 1] : 0;
  }

  private countFrom(levelDb: number, orAt: boolean): number {
    let [low, high] = [0, this.belowDb.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.belowDb[middle] < -levelDb || (orAt && this.belowDb[middle] === -levelDb)) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

export interface Sampling {
  /**
   * `trials` are independent of each other. Where only `blocks` are, the spread among those tells what they are worth.
   * An `exact` run has all that can happen.
   */
  independent: 'trials' | 'blocks' | 'exact';
  trials: number;
  /** The most that they can be worth. */
  most?: number;
  /** A steady background makes all blocks alike, so their spread says nothing of events that the run may have missed. */
  steady?: boolean;
  /** What the length of the steps may add to any level, or take from it. */
  stepsDb?: number;
}

export class Distribution {
  private readonly all: Sorted;
  private readonly blocks: Sorted[];
  private readonly sampling: Sampling;

  constructor(blocks: Levels[][], sampling: Sampling) {
    this.all = new Sorted(blocks.flat());
    this.blocks = sampling.independent === 'blocks' ? blocks.map((parts) => new Sorted(parts)) : [];
    this.sampling = sampling;
  }

  get weight(): number {
    return this.all.total;
  }

  shareAbove(levelDb: number): number {
    return this.all.weightAbove(levelDb) / this.all.total;
  }

  exceeded(percent: number): Exceeded {
    const { all, sampling } = this;
    const { independent, trials, steady, stepsDb = 0 } = sampling;
    if (all.total === 0) return { percent, inrDb: -Infinity, lowDb: -Infinity, highDb: Infinity, worth: 0 };
    const inrDb = all.levelDb(percent / 100);
    if (independent === 'exact')
      return { percent, inrDb, lowDb: inrDb - stepsDb, highDb: inrDb + stepsDb, worth: Infinity };
    const worth = Math.max(1, Math.floor(independent === 'trials' ? all.total : this.worthAt(inrDb)));
    const [low, high] = ranksAround(worth, percent / 100);
    const lowDb = low < 1 ? -Infinity : all.levelDb((worth - low) / worth);
    const leastShare = Math.min(
      (worth - high + (independent === 'trials' ? 0 : 0.5)) / worth,
      steady ? percent / 100 + Math.expm1(Math.log(TAIL) / trials) : 1,
    );
    const highDb = leastShare < 0 ? Infinity : all.levelDb(leastShare);
    return {
      percent,
      inrDb,
      lowDb: Math.min(lowDb, inrDb) - stepsDb,
      highDb: Math.max(highDb, inrDb) + stepsDb,
      worth,
    };
  }

  /** The number of independent trials whose share above a level would vary as much as that of the blocks does. */
  private worthAt(levelDb: number): number {
    const { all, blocks } = this;
    const { trials, most = MOST_WORTH } = this.sampling;
    const orAt = all.weightAbove(levelDb) === 0;
    const share = all.weightAbove(levelDb, orAt) / all.total;
    const freedom = blocks.filter(({ total }) => total > 0).length - 1;
    if (freedom < 1) return 1;
    if (share > 1 - 1e-9) return Math.min(trials, most);
    const squares = sumOf(blocks, (block) => (block.weightAbove(levelDb, orAt) - share * block.total) ** 2);
    const variance = (squares * (freedom + 1)) / freedom / all.total ** 2;
    // Student's quantile, since the variance is itself an estimate.
    const student = NORMAL_QUANTILE + 2.372 / freedom + 2.823 / freedom ** 2 + 5.55 / freedom ** 3;
    return Math.min(((share * (1 - share)) / variance) * (NORMAL_QUANTILE / student) ** 2, most);
  }
}

/** How many independent trials should tell whether the share above a criterion, found to be `share`, is within `allowed`. */
export function worthNeeded(share: number, allowed: number): number {
  const toBound = Math.log(TAIL) / Math.log1p(-allowed);
  const spread = NORMAL_QUANTILE * Math.sqrt(allowed * (1 - allowed)) + 0.84 * Math.sqrt(share * (1 - share));
  // Four times in five, if the share is what it seems.
  return Math.max(toBound, (spread / (share - allowed)) ** 2);
}
