import { LinkBudget } from '../../coupling/link/budget.ts';
import type { LinkConditions } from '../../coupling/link/conditions.ts';
import { type Hop, HopTracer, hopOf, type Spot } from '../../coupling/link/hop.ts';
import type { Pair } from '../../scene/tuning.ts';
import type { Task } from '../../task.ts';

export interface HopsShared {
  conditions: LinkConditions;
  edges: (Pair & { serverMoves: boolean })[];
}

/** One edge at a run of moments. A moment at which either end is not flying has no ends. */
export interface HopsItem {
  edge: number;
  ends: ([server: Spot, aircraft: Spot] | undefined)[];
}

export const hops: Task<HopsShared, HopsItem, (Hop | undefined)[]> = {
  name: 'link/hops',
  prepare({ conditions, edges }, terrain) {
    const tracer = new HopTracer(terrain, conditions.kFactor);
    const links = edges.map(({ server, aircraft }) => new LinkBudget(conditions, server, aircraft));
    return ({ edge, ends }) =>
      ends.map((pair) => pair && hopOf(tracer.trace(links[edge], pair[0], pair[1], edges[edge].serverMoves)));
  },
};
