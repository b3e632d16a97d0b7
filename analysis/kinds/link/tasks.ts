import { LinkBudget } from '../../../radio/link/budget.ts';
import type { LinkConditions } from '../../../radio/link/direction.ts';
import type { Task } from '../../context.ts';
import { type Hop, HopTracer, hopOf, type LinkEnd } from '../../coupling/link/hop.ts';
import type { Tuned } from '../../scene/tuning.ts';

export interface HopsShared {
  conditions: LinkConditions;
  links: (Tuned & { serverMoves: boolean })[];
}

/** One link at a run of moments. A moment at which either end is not flying has no ends. */
export interface HopsItem {
  link: number;
  ends: ([server: LinkEnd, aircraft: LinkEnd] | undefined)[];
}

export const hops: Task<HopsShared, HopsItem, (Hop | undefined)[]> = {
  name: 'link/hops',
  prepare({ conditions, links }, terrain) {
    const tracer = new HopTracer(terrain, conditions.kFactor);
    const budgets = links.map(({ server, aircraft }) => new LinkBudget(conditions, server, aircraft));
    return ({ link, ends }) =>
      ends.map((pair) => pair && hopOf(tracer.trace(budgets[link], pair[0], pair[1], links[link].serverMoves)));
  },
};
