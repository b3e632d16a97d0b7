/** A channel plan as the search sees it: numbers, and nothing of radios. */

/** One centre and width that a channel may take. */
export interface Option {
  /** The channels of one link take options of the same width. The widest is 0. */
  width: number;
  /** Not negative. An option that costs Infinity is never taken. */
  cost: number;
}

/** One direction of a link. The options of one width are in the order of their centres. */
export interface Channel {
  link: number;
  options: Option[];
}

/** Keeps a channel off some of its options, whatever the others do. */
export interface Bar {
  channel: number;
  barred: boolean[];
}

/** The interference at one receiver, as a ratio of powers. `own` is the option of its channel, or 0 if it has none. */
export interface Sum {
  channel?: number;
  limit: number;
  /** From the transmitters that the plan does not move. */
  fixed(own: number): number;
  /** From another channel, on one of its options. */
  share(own: number, from: number, option: number): number;
}

export type Constraint = Bar | Sum;

export interface Problem<Kind extends Constraint = Constraint> {
  channels: Channel[];
  constraints: Kind[];
}

/** The option of each channel. */
export type Plan = number[];

export function isSum<Kind extends Constraint>(constraint: Kind): constraint is Extract<Kind, Sum> {
  return 'limit' in constraint;
}

export function loadOf(sum: Sum, plan: Plan): number {
  const own = sum.channel === undefined ? 0 : plan[sum.channel];
  return plan.reduce(
    (load, option, from) => (from === sum.channel ? load : load + sum.share(own, from, option)),
    sum.fixed(own),
  );
}

export function excessDb(sum: Sum, plan: Plan): number {
  return 10 * Math.log10(loadOf(sum, plan) / sum.limit);
}

export function breaks(constraint: Constraint, plan: Plan): boolean {
  return isSum(constraint) ? excessDb(constraint, plan) > 0 : constraint.barred[plan[constraint.channel]];
}

/** A channel, and the options that are left to it in the order in which they are tried. */
export interface Domain {
  channel: number;
  options: number[];
}

/** The options that no bar rules out, cheapest first. */
export function domainsOf({ channels, constraints }: Problem): Domain[] {
  const bars = constraints.filter((constraint): constraint is Bar => !isSum(constraint));
  return channels.map(({ options }, channel) => {
    const own = bars.filter((bar) => bar.channel === channel);
    const open = [...options.keys()].filter((i) => options[i].cost < Infinity && !own.some(({ barred }) => barred[i]));
    return { channel, options: open.sort((a, b) => options[a].cost - options[b].cost) };
  });
}
