import type { Task } from '../../task.ts';
import { highestAround } from '../highest.ts';
import type { FanItem } from './fan-task.ts';
import { SiteSweep, type SweepBasis } from './site-sweep.ts';

export interface ScoutPlan extends SweepBasis {
  radials: number;
  /** Steps between the points tried. */
  stride: number;
  /** Stand each point on the highest ground round it, so that no summit between the radials is missed. */
  lift: boolean;
}

/** For each case, the greatest coupling in a wedge in each whole kilometre of range. */
export const scout: Task<ScoutPlan, FanItem, Float32Array[]> = {
  name: 'zone/scout',
  prepare(plan, terrain) {
    const sweep = new SiteSweep(plan, terrain);
    return ({ site, wedge }) => {
      const byRange = plan.pairing.cases.map(() => new Float32Array(Math.ceil(plan.radiusKm) + 2).fill(-Infinity));
      for (let index = wedge.first; index < wedge.end; index++) {
        const { count, distanceKm, lat, lon } = sweep.startFrom(site, (360 * index) / plan.radials);
        for (let k = 3; k < count; k += plan.stride) {
          const aroundKm = Math.max((plan.stride / 2) * distanceKm[1], (Math.PI * distanceKm[k]) / plan.radials);
          sweep.moveTo(k, plan.lift ? highestAround(terrain, lat[k], lon[k], aroundKm) : undefined);
          const km = Math.ceil(distanceKm[k]);
          for (let i = 0; i < byRange.length; i++) byRange[i][km] = Math.max(byRange[i][km], sweep.couplingDb[i]);
        }
      }
      return byRange;
    };
  },
};
