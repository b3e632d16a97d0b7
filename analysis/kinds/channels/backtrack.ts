import { leastBy, maxOf, minOf, sumOf } from '../../../common/numbers.ts';
import { type Channel, type Domain, isSum, type Plan, type Problem, type Sum } from './problem.ts';

export interface Found {
  plan: Plan;
  cost: number;
}

export interface Goal {
  /** Only a plan that costs less is wanted. */
  under?: number;
  /** The first plan will do. */
  any?: boolean;
  /** The most that this one search may take of the steps that are left. */
  steps?: number;
}

/** `settled`: there is no cheaper plan, or with `any` there is a plan or none at all. */
export interface Outcome {
  found?: Found;
  settled: boolean;
}

/**
 * Exact search by backtracking, with forward checking and a bound on the cost. A step is one look at one option.
 * The searches of one instance share a budget of steps, and what they learn of the channels that are hard to place.
 */
export class Backtracker {
  stepsLeft: number;
  private readonly channels: Channel[];
  private readonly failures: number[];
  private readonly greatestShares = new Map<Sum['share'], Float64Array>();

  constructor(channels: Channel[], steps: number) {
    this.channels = channels;
    this.stepsLeft = steps;
    this.failures = channels.map(() => 1);
  }

  /** A channel that has no domain is silent, and its receivers do not count. Bars are already in the domains. */
  search(constraints: Problem['constraints'], domains: Domain[], goal: Goal = {}): Outcome {
    const { channels, failures } = this;
    const sums = constraints.filter(isSum).filter((sum) => this.mayBind(sum, domains));
    const stopAt = Math.max(this.stepsLeft - (goal.steps ?? Infinity), 0);
    const plan: Plan = channels.map(() => -1);
    /** For each depth, each sum and each option of its own channel: what the channels placed so far bring. */
    const loads: Float64Array[][] = [];
    let { under = Infinity } = goal;
    let found: Found | undefined;

    const narrowed = (open: Domain[], depth: number, placed?: number): Domain[] | undefined => {
      loads[depth] ??= sums.map((sum) => new Float64Array(this.optionCount(sum)));
      const left = open.map(({ channel, options }) => {
        if (placed === undefined || channels[channel].link !== channels[placed].link) return { channel, options };
        const { width } = channels[placed].options[plan[placed]];
        return { channel, options: options.filter((i) => channels[channel].options[i].width === width) };
      });
      for (const [s, sum] of sums.entries()) {
        const loadAt = (own: number): number => {
          const added = placed === undefined || placed === sum.channel ? 0 : sum.share(own, placed, plan[placed]);
          loads[depth][s][own] = placed === undefined ? sum.fixed(own) : loads[depth - 1][s][own] + added;
          return loads[depth][s][own];
        };
        const domain = left.find(({ channel }) => channel === sum.channel);
        const own = sum.channel === undefined ? 0 : plan[sum.channel];
        this.stepsLeft -= left.length + (domain?.options.length ?? 0);
        if (domain) domain.options = domain.options.filter((option) => loadAt(option) <= sum.limit);
        const holds = domain ? true : this.keepWithin(sum, own, sum.limit - loadAt(own), left);
        const emptied = left.find(({ options }) => options.length === 0);
        if (holds && !emptied) continue;
        for (const channel of [placed, emptied?.channel]) if (channel !== undefined) failures[channel]++;
        return undefined;
      }
      return left;
    };

    /** False if the search is to stop. */
    const descend = (domains: Domain[] | undefined, depth: number, cost: number): boolean => {
      const open = domains && this.affordable(domains, under - cost);
      if (!open) return true;
      if (open.length === 0) {
        [found, under] = [{ plan: [...plan], cost }, cost];
        return !goal.any;
      }
      const next = leastBy(open, ({ channel, options }) => (options.length - 1) / failures[channel]);
      const rest = open.filter((domain) => domain !== next);
      const restCost = sumOf(rest, (domain) => this.leastCost(domain));
      for (const option of next.options) {
        const spent = cost + channels[next.channel].options[option].cost;
        if (spent + restCost >= under) continue;
        if (this.stepsLeft-- <= stopAt) return false;
        plan[next.channel] = option;
        if (!descend(narrowed(rest, depth + 1, next.channel), depth + 1, spent)) return false;
      }
      return true;
    };

    if (domains.some(({ options }) => options.length === 0)) return { settled: true };
    const exhausted = descend(narrowed(domains, 0), 0, 0);
    return { found, settled: exhausted || (!!goal.any && !!found) };
  }

  /** Drops the options that would bring a receiver more than `room`. False if the least of each are too much together. */
  private keepWithin(sum: Sum, own: number, room: number, open: Domain[]): boolean {
    let least = 0;
    for (const domain of open) {
      if (this.greatestShare(sum, own, domain.channel) * open.length <= room) continue;
      let leastShare = Infinity;
      this.stepsLeft -= domain.options.length;
      domain.options = domain.options.filter((option) => {
        const share = sum.share(own, domain.channel, option);
        leastShare = Math.min(leastShare, share);
        return share <= room;
      });
      least += leastShare;
    }
    return least <= room;
  }

  /** Drops the options with which no plan costs less than `under`. */
  private affordable(open: Domain[], under: number): Domain[] | undefined {
    const least = open.map((domain) => this.leastCost(domain));
    const spare = under - sumOf(least, (cost) => cost);
    if (!(spare > 0)) return undefined;
    return open.map(({ channel, options }, i) => {
      this.stepsLeft -= options.length;
      return { channel, options: options.filter((k) => this.channels[channel].options[k].cost - least[i] < spare) };
    });
  }

  private leastCost({ channel, options }: Domain): number {
    return minOf(options, (option) => this.channels[channel].options[option].cost);
  }

  private optionCount({ channel }: Sum): number {
    return channel === undefined ? 1 : this.channels[channel].options.length;
  }

  /** Most stations of a register are safe from the mission on any channel. */
  private mayBind(sum: Sum, domains: Domain[]): boolean {
    if (sum.channel !== undefined) return domains.some(({ channel }) => channel === sum.channel);
    return sum.fixed(0) + sumOf(domains, ({ channel }) => this.greatestShare(sum, 0, channel)) > sum.limit;
  }

  private greatestShare(sum: Sum, own: number, from: number): number {
    const { channels, greatestShares } = this;
    let known = greatestShares.get(sum.share);
    if (!known) {
      known = new Float64Array(this.optionCount(sum) * channels.length).fill(-1);
      greatestShares.set(sum.share, known);
    }
    const at = own * channels.length + from;
    if (known[at] < 0) known[at] = maxOf(channels[from].options.keys(), (option) => sum.share(own, from, option), 0);
    return known[at];
  }
}
