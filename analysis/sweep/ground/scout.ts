import { boxAround } from '../../../common/geometry/places.ts';
import { Receivers } from '../../../radio/p452/receivers.ts';
import type { Task } from '../../context.ts';
import { CouplingSweep, type SweepBasis } from './coupling-sweep.ts';
import type { FanItem } from './fan-task.ts';

const LONGEST_STRIDE_KM = 3;

export interface ScoutPlan extends SweepBasis {
  radials: number;
  /** The fewest steps between the points tried. */
  stride: number;
}

/**
 * For each case, the greatest coupling in a wedge in each whole kilometre of range. Each point stands on the highest
 * ground round it, so that no summit between the radials is missed.
 */
export const scout: Task<ScoutPlan, FanItem, Float32Array[]> = {
  name: 'ground/scout',
  prepare(plan, terrain) {
    // A narrow beam must not slip between two radials.
    const sweep = new CouplingSweep({ ...plan, asideKm: (Math.PI * plan.radiusKm) / plan.radials }, terrain);
    const receivers = new Receivers();
    return ({ site, wedge }) => {
      const byRange = plan.pairing.cases.map(() => new Float32Array(Math.ceil(plan.radiusKm) + 2).fill(-Infinity));
      for (let index = wedge.first; index < wedge.end; index++) {
        const { count, distanceKm, lat, lon } = sweep.startFrom(site, (360 * index) / plan.radials);
        receivers.clear(count);
        for (let k = 3, stride = 0; k < count; k += stride) {
          // Far out, the points need lie no closer than the radials do.
          const asideKm = (Math.PI * distanceKm[k]) / plan.radials;
          stride = Math.max(plan.stride, Math.floor(Math.min(asideKm, LONGEST_STRIDE_KM) / distanceKm[1]));
          const box = boxAround({ lat: lat[k], lon: lon[k] }, Math.max((stride / 2) * distanceKm[1], asideKm));
          receivers.add(k, terrain.highestM(box));
        }
        sweep.moveThrough(receivers);
        for (const [i, couplingDb] of sweep.couplingsDb.entries()) {
          for (let n = 0; n < receivers.count; n++) {
            const km = Math.ceil(distanceKm[receivers.point[n]]);
            byRange[i][km] = Math.max(byRange[i][km], couplingDb[n]);
          }
        }
      }
      return byRange;
    };
  },
};
