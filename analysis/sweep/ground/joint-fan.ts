import type { Terrain } from '../../../terrain/types.ts';
import type { Task } from '../../context.ts';
import { thresholdDb } from '../../coupling/budget.ts';
import { azimuthOf, startKm } from '../fan.ts';
import type { Grid } from '../grid.ts';
import { casesByZone, OUTSIDE_CODE } from '../joint.ts';
import { RadialOnFrame } from '../paint.ts';
import { threadDiscs } from './discs.ts';
import { type FanItem, type FanPlan, liftToTops, paintNear, SUMMITS_A_SWEEP, spacingOf } from './fan-task.ts';
import { MastSweeps } from './masts.ts';
import { SUMMIT_STRIDE, summitsByRadial } from './wedge-summits.ts';

/** The same as `fan`, for the zones of a joint pairing. */
export const jointFan: Task<FanPlan, FanItem, number[]> = {
  name: 'ground/jointFan',
  prepare(plan, terrain) {
    const painter = new JointPainter(plan, terrain);
    return (item) => painter.paintWedge(item);
  },
};

class JointPainter {
  private readonly plan: FanPlan;
  private readonly terrain: Terrain;
  private readonly sweeps: MastSweeps;
  /** For each mast: the grid and the threshold of each case, and the cases of each zone. */
  private readonly maps: { grids: Grid[]; thresholdsDb: number[]; zones: number[][] }[];
  private readonly onFrame: RadialOnFrame;
  private readonly discs = threadDiscs();
  private readonly open = new Float32Array(SUMMITS_A_SWEEP * SUMMIT_STRIDE);

  constructor(plan: FanPlan, terrain: Terrain) {
    this.plan = plan;
    this.terrain = terrain;
    this.sweeps = new MastSweeps(plan, terrain);
    this.onFrame = new RadialOnFrame(plan.coupling[0].frame);
    this.maps = this.sweeps.masts.map(({ pairing: { cases }, indexes }) => ({
      grids: indexes.map((i) => plan.coupling[i]),
      thresholdsDb: cases.map(thresholdDb),
      zones: casesByZone(cases),
    }));
  }

  paintWedge({ site: given, wedge }: FanItem): number[] {
    const { plan, sweeps, maps, discs } = this;
    const { coupling, fan, preview } = plan;
    const { frame } = coupling[0];
    const site = sweeps.prepared(given);
    const { stepKm, block, discKm } = spacingOf(plan, this.terrain, site);
    const { starts, values } = summitsByRadial(plan, { site, wedge }, stepKm);
    const rimDb = coupling.map(() => -Infinity);
    for (let index = wedge.first; index < wedge.end; index++) {
      for (const [m, { sweep }] of sweeps.masts.entries())
        paintNear({ site, index, stepKm, lengthKm: fan.radiusKm }, fan, sweep, this.onFrame, maps[m].grids);
      const [first, last] = [starts[index - wedge.first], starts[index - wedge.first + 1]];
      const from = Math.max(3, Math.floor(startKm(fan, index) / stepKm) - block);
      for (let at = first; at === first || at < last; at += this.open.length) {
        const summits = values.subarray(at, Math.min(at + this.open.length, last));
        const { radial, lengthsKm } = sweeps.start(site, azimuthOf(fan, index), 1000 * stepKm);
        for (const [m, { sweep, indexes }] of sweeps.masts.entries()) {
          const count = Math.min(radial.count, Math.floor(lengthsKm[m] / stepKm) + 2);
          const end = at === first ? Math.min(radial.count, Math.floor(lengthsKm[m] / stepKm) + 1) : from;
          const blocks = { from, end, block, discKm, highest: !preview };
          const onRim = discs.place(frame, { ...radial, count }, blocks, this.unsettled(summits, count, m));
          if (discs.count === 0) continue;
          if (preview) liftToTops(discs, radial, this.terrain, frame.cellKm / 2);
          sweep.moveThrough(discs);
          const { grids, thresholdsDb } = maps[m];
          for (const [i, couplingDb] of sweep.couplingsDb.entries()) {
            if (onRim >= 0) rimDb[indexes[i]] = Math.max(rimDb[indexes[i]], couplingDb[onRim]);
            discs.paintOver(grids[i], couplingDb, thresholdsDb[i]);
          }
        }
      }
    }
    return rimDb;
  }

  /**
   * The summits short of point `end` that could still add to a zone of a mast. Leaving out the others changes no node,
   * so it does not matter what other workers have painted by now.
   */
  private unsettled(summits: Float32Array, end: number, mast: number): Float32Array {
    const { grids, zones } = this.maps[mast];
    const { columns } = grids[0].frame;
    const { open } = this;
    let kept = 0;
    for (let at = 0; at < summits.length && summits[at + 3] < end; at += SUMMIT_STRIDE) {
      const node = (summits[at + 1] | 0) * columns + (summits[at] | 0);
      let settled = true;
      for (let z = 0; z < zones.length && settled; z++) {
        const { codes } = grids[zones[z][0]];
        settled =
          Math.min(codes[node], codes[node + 1], codes[node + columns], codes[node + columns + 1]) > OUTSIDE_CODE;
      }
      for (let field = 0; field < SUMMIT_STRIDE && !settled; field++) open[kept++] = summits[at + field];
    }
    return open.subarray(0, kept);
  }
}
