import { boxAround } from '../../../common/geometry/places.ts';
import type { Task } from '../../context.ts';
import { CouplingSweep, type SweepBasis } from './coupling-sweep.ts';
import type { FanItem } from './fan-task.ts';

export interface ScoutPlan extends SweepBasis {
  radials: number;
  /** Steps between the points tried. */
  stride: number;
  /** Stand each point on the highest ground round it, so that no summit between the radials is missed. */
  lift: boolean;
}

/** For each case, the greatest coupling in a wedge in each whole kilometre of range. */
export const scout: Task<ScoutPlan, FanItem, Float32Array[]> = {
  name: 'ground/scout',
  prepare(plan, terrain) {
    // A narrow beam must not slip between two radials.
    const sweep = new CouplingSweep({ ...plan, asideKm: (Math.PI * plan.radiusKm) / plan.radials }, terrain);
    return ({ site, wedge }) => {
      const byRange = plan.pairing.cases.map(() => new Float32Array(Math.ceil(plan.radiusKm) + 2).fill(-Infinity));
      for (let index = wedge.first; index < wedge.end; index++) {
        const { count, distanceKm, lat, lon } = sweep.startFrom(site, (360 * index) / plan.radials);
        for (let k = 3; k < count; k += plan.stride) {
          const aroundKm = Math.max((plan.stride / 2) * distanceKm[1], (Math.PI * distanceKm[k]) / plan.radials);
          sweep.moveTo(k, plan.lift ? terrain.highestM(boxAround({ lat: lat[k], lon: lon[k] }, aroundKm)) : undefined);
          const km = Math.ceil(distanceKm[k]);
          for (let i = 0; i < byRange.length; i++) byRange[i][km] = Math.max(byRange[i][km], sweep.couplingDb[i]);
        }
      }
      return byRange;
    };
  },
};
