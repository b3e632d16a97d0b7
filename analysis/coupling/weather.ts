import type { Random } from '../../common/random.ts';
import { markOf } from '../../radio/search.ts';

/** A slice of the time in which the weather favours interference about equally. */
export interface Stratum {
  /** The time percentage of P.452 and P.528 that stands for it. */
  percent: number;
  share: number;
  /** Its place among the nodes, as a fractional index. */
  mark: number;
}

/** Paths are worked out at these, and interpolated between them. */
const NODES = [0.001, 0.01, 0.1, 0.3, 1, 2, 5, 10, 20, 50];
const MOST_NODES = 20;
const STRATA_A_DECADE = 20;

const rising = (percents: number[]): number[] =>
  [...new Set(percents.filter((percent) => percent >= NODES[0] && percent <= 50))].sort((a, b) => a - b);

/**
 * The weather over the year, which all paths share at any one moment. The models stop at 50 %, so the better half of
 * the time is taken to be no better than the median.
 */
export class Weather {
  readonly nodes: number[];
  readonly strata: Stratum[];
  /** The share of the time that each node stands for. */
  readonly nodeShares: number[];
  /** The share of the time up to the end of each stratum. */
  private readonly ends: number[];

  /**
   * Without `asked` the weather plays no part. Each of those percentages is a node and the start of a stratum. A
   * stratum stands for its rare end, so that one path gives just the model's loss there, or else for its `middle`.
   */
  constructor(asked?: number[], middle = false) {
    this.nodes = asked ? rising([...NODES, ...asked].slice(0, MOST_NODES)) : [50];
    const steps = Array.from({ length: 5 * STRATA_A_DECADE }, (_, i) => NODES[0] * 10 ** ((i + 0.5) / STRATA_A_DECADE));
    const edges = asked ? rising([...NODES, ...asked, ...steps]) : [50];
    this.ends = [...edges.slice(1), 100].map((percent) => percent / 100);
    this.strata = edges.map((edge, i) => {
      const percent = middle ? Math.sqrt(edge * (edges[i + 1] ?? edge)) : edge;
      return { percent, share: this.ends[i] - (this.ends[i - 1] ?? 0), mark: this.markAt(percent) };
    });
    this.nodeShares = this.nodes.map((_, node) =>
      this.strata.reduce((sum, { share, mark }) => sum + share * Math.max(0, 1 - Math.abs(mark - node)), 0),
    );
  }

  markAt(percent: number): number {
    return markOf(this.nodes.map(Math.log), Math.log(percent));
  }

  draw(random: Random): Stratum {
    const chance = random();
    return this.strata[this.ends.findIndex((end) => chance < end)];
  }
}

/** A level between the nodes. One that is the same in any weather may be given once. */
export function levelAt(levelsDb: ArrayLike<number>, mark: number): number {
  if (levelsDb.length === 1) return levelsDb[0];
  const node = Math.floor(mark);
  const belowDb = levelsDb[node];
  return mark === node || belowDb === -Infinity ? belowDb : belowDb + (mark - node) * (levelsDb[node + 1] - belowDb);
}
