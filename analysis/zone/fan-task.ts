import { azimuthOf, type Fan, startKm, type Wedge } from '../field/fan.ts';
import type { Grid } from '../field/grid.ts';
import { paintDisc, RadialOnFrame } from '../field/paint.ts';
import type { Site } from '../sources.ts';
import type { Task } from '../task.ts';
import { highestPoint, SiteSweep, type SweepBasis } from './site-sweep.ts';
import { type Summit, summitsByRadial } from './summits.ts';

export interface FanPlan extends SweepBasis {
  fan: Fan;
  coupling: Grid[];
  summits: Float32Array;
  preview: boolean;
}

export interface FanItem {
  site: Site;
  wedge: Wedge;
}

/** A summit is judged from the radials on either side of it, not on its own profile. This covers the difference. */
export const SUMMIT_ALLOWANCE_DB = 2;
/** P.452 needs three steps. Nearer places, given here in steps, get a path of their own in three pieces. */
const NEAR_STEPS = [0.1, 0.5, 1, 1.5, 2, 2.5];

/** Paints the coupling in one wedge round a site. Gives each case's greatest coupling at the rim. */
export const fan: Task<FanPlan, FanItem, number[]> = {
  name: 'zone/fan',
  prepare(plan, terrain) {
    const { coupling, radiusKm, preview } = plan;
    const { frame } = coupling[0];
    const { spacingKm } = plan.fan;
    const sweep = new SiteSweep(plan, terrain);
    const onFrame = new RadialOnFrame(frame);

    function paint(x: number, y: number, reachKm: number, allowanceDb: number): void {
      for (let i = 0; i < coupling.length; i++)
        paintDisc(coupling[i], x, y, reachKm, sweep.couplingDb[i] + allowanceDb);
    }

    function sweepRadial(site: Site, index: number, stepKm: number, summits: Summit[], rimDb: number[]): void {
      const radial = sweep.startFrom(site, azimuthOf(plan.fan, index), radiusKm, 1000 * stepKm);
      onFrame.follow(radial);
      const { x, y } = onFrame;
      // Each block of points as long as a cell is judged by its highest, and painted as a disc that covers it.
      const block = Math.max(1, Math.floor(spacingKm / stepKm + 0.05));
      const discKm = Math.hypot(block * stepKm, spacingKm) / 2;
      const count = Math.min(radial.count, Math.floor(radiusKm / stepKm) + 1);
      const first = Math.max(3, Math.floor(startKm(plan.fan, index) / stepKm) - block);
      let next = 0;
      const judgeSummitsBefore = (end: number): void => {
        for (; next < summits.length && summits[next].k < end; next++) {
          const summit = summits[next];
          sweep.moveTo(summit.k, summit.groundM);
          paint(summit.x, summit.y, 0, SUMMIT_ALLOWANCE_DB);
        }
      };
      for (let from = first; from < count; from += block) {
        const last = Math.min(from + block, count) - 1;
        const k = preview ? (from + last) >> 1 : highestPoint(radial, from, last + 1);
        if (next < summits.length && summits[next].k < k) judgeSummitsBefore(k);
        sweep.moveTo(k);
        paint((x[from] + x[last]) / 2, (y[from] + y[last]) / 2, discKm, 0);
        if (last < count - 1) continue;
        for (let i = 0; i < rimDb.length; i++) rimDb[i] = Math.max(rimDb[i], sweep.couplingDb[i]);
      }
      judgeSummitsBefore(radial.count);
    }

    function sweepNear(site: Site, index: number, stepKm: number): void {
      for (const steps of NEAR_STEPS) {
        const rangeKm = steps * stepKm;
        if (rangeKm + stepKm < startKm(plan.fan, index) || rangeKm > radiusKm) continue;
        onFrame.follow(sweep.startFrom(site, azimuthOf(plan.fan, index), rangeKm, (1000 * rangeKm) / 3));
        sweep.moveTo(3);
        paint(onFrame.x[3], onFrame.y[3], Math.hypot(stepKm / 2, spacingKm) / 2, 0);
      }
    }

    return ({ site, wedge }) => {
      const stepKm = terrain.stepM(site) / 1000;
      const summits = summitsByRadial(plan.summits, frame, { site, fan: plan.fan, wedge, stepKm });
      const rimDb = coupling.map(() => -Infinity);
      for (let index = wedge.first; index < wedge.end; index++) {
        sweepNear(site, index, stepKm);
        sweepRadial(site, index, stepKm, summits[index - wedge.first], rimDb);
      }
      return rimDb;
    };
  },
};
