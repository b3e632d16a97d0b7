/** What the pieces of a run find. */
import { groupBy } from '../../../common/lists.ts';
import { clamp } from '../../../common/numbers.ts';
import type { Coupling, Terms } from '../../coupling/budget.ts';
import type { Meeting } from '../../coupling/meeting.ts';
import type { Position } from '../../scene/position.ts';
import type { Levels } from './distribution.ts';

export interface Worst {
  inrDb: number;
  timeMs: number;
  flightS: number;
  /** Of the weather. */
  timePercent: number;
  /** The victim's, with its aim. */
  position: Position;
  member: number;
  /** Strongest first. */
  contributions: { id: string; inrDb: number }[];
  /** The strongest radio that is not of a deployment. */
  signal?: { id: string; terms: Terms; coupling: Coupling; from: Position; space?: Meeting['space'] };
}

/** A time over a criterion, in seconds of the covered time. */
export type Event = [member: number, fromS: number, toS: number];

export interface Tally {
  levels: Levels;
  /** The weight of all that was looked at. `levels` has the part of it that counts. */
  looked: number;
  /** The I/N as a ratio, times its weight: in all, and by the id of each interferer. */
  power: number;
  powers: Map<string, number>;
  /** For each criterion. */
  events: Event[][];
  worst: Worst | undefined;
}

const STEP_DB = 0.01;
const LOWEST_DB = -300;
const BINS = 600 / STEP_DB;

/** Weighted levels, to a hundredth of a decibel. */
export class Histogram {
  /** The first bin is for no interference at all. */
  private readonly weights = new Float64Array(BINS + 1);

  add(levelDb: number, weight: number): void {
    const bin = levelDb === -Infinity ? 0 : clamp(Math.round((levelDb - LOWEST_DB) / STEP_DB), 1, BINS);
    // No comparison with NaN is true, so it would pass every criterion.
    if (Number.isNaN(bin)) throw new Error('A sum of interference is not a number.');
    this.weights[bin] += weight;
  }

  levels(): Levels {
    const bins: number[] = [];
    for (let bin = BINS; bin >= 0; bin--) if (this.weights[bin] > 0) bins.push(bin);
    return {
      levelsDb: Float64Array.from(bins, (bin) => (bin === 0 ? -Infinity : LOWEST_DB + STEP_DB * bin)),
      weights: Float64Array.from(bins, (bin) => this.weights[bin]),
    };
  }
}

/** The tallies of a receiver's pieces, in their order. */
export class Totals {
  readonly tallies: Omit<Tally, 'levels'>[] = [];
  readonly blocks = new Map<number, Levels[]>();

  /** Each piece of steps has thousands of levels, so those of a block are merged as they come. */
  add(done: { block: number; tally: Tally }[], areBinned: boolean): void {
    for (const [block, own] of groupBy(done, (one) => one.block)) {
      const parts = this.blocks.get(block) ?? [];
      for (const { tally } of own) {
        const { levels, ...rest } = tally;
        parts.push(levels);
        this.tallies.push(rest);
      }
      this.blocks.set(block, areBinned ? [merged(parts)] : parts);
    }
  }
}

function merged(parts: Levels[]): Levels {
  const histogram = new Histogram();
  for (const { levelsDb, weights } of parts)
    for (let i = 0; i < weights.length; i++) histogram.add(levelsDb[i], weights[i]);
  return histogram.levels();
}
