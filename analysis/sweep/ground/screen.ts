import { Receivers } from '../../../radio/p452/receivers.ts';
import type { Task } from '../../context.ts';
import { thresholdDb } from '../../coupling/budget.ts';
import type { Position } from '../../scene/position.ts';
import type { Wedge } from '../fan.ts';
import { RadialOnFrame } from '../paint.ts';
import { highestPoint, type SweptSite } from './coupling-sweep.ts';
import type { FanPlan } from './fan-task.ts';
import { MastSweeps } from './masts.ts';

/** The places in one sector at which a site exceeds a criterion. Each has x, y, range, then the coupling of each case. */
export type Samples = Float32Array;
export const SAMPLE_HEAD = 3;

export interface Look {
  /** By sector. */
  samples: Samples[];
  /** The site's, for its later sweeps. */
  horizonDeg: SweptSite['horizonDeg'];
}

const RADIALS_A_SECTOR = 3;
const POINTS_A_RADIAL = 128;
const GOLDEN_RATIO = 0.6180339887;

/** A sparse look from a site, to tell in which sectors it would add to the envelope. */
export const screen: Task<{ plan: FanPlan; sectors: Wedge[] }, { site: SweptSite; turn: number }[], Look[]> = {
  name: 'ground/screen',
  prepare({ plan, sectors }, terrain) {
    const sweeps = new MastSweeps(plan, terrain);
    const onFrame = new RadialOnFrame(plan.coupling[0].frame);
    const thresholdsDb = sweeps.masts.map(({ pairing }) => pairing.cases.map(thresholdDb));
    const unseenDb = plan.pairing.cases.map(() => -Infinity);
    const receivers = new Receivers();

    function look(site: Position, azimuthDeg: number, samples: number[]): void {
      const { radial, lengthsKm } = sweeps.start(site, azimuthDeg);
      onFrame.follow(radial);
      for (const [m, { sweep, indexes }] of sweeps.masts.entries()) {
        const count = Math.min(radial.count - 1, Math.ceil(lengthsKm[m] / radial.distanceKm[1]));
        const block = Math.ceil(count / POINTS_A_RADIAL);
        receivers.clear(POINTS_A_RADIAL);
        for (let from = 3; from < count; from += block) {
          const k = highestPoint(radial, from, Math.min(from + block, count));
          receivers.add(k, radial.heightM[k]);
        }
        sweep.moveThrough(receivers);
        for (let n = 0; n < receivers.count; n++) {
          if (sweep.excessDb(n, thresholdsDb[m]) <= 0) continue;
          const k = receivers.point[n];
          const first = samples.push(onFrame.x[k], onFrame.y[k], radial.distanceKm[k]);
          samples.push(...unseenDb);
          for (const [i, index] of indexes.entries()) samples[first + index] = sweep.couplingsDb[i][n];
        }
      }
    }

    return (sites) =>
      sites.map(({ site: given, turn }) => {
        const site = sweeps.prepared(given);
        const bySector = sectors.map(({ first, end }) => {
          const samples: number[] = [];
          for (let i = 0; i < RADIALS_A_SECTOR; i++) {
            // Each site looks along other azimuths, so that together they leave no gap.
            const share = (i + ((turn * GOLDEN_RATIO) % 1)) / RADIALS_A_SECTOR;
            look(site, (360 * (first + share * (end - first))) / plan.fan.radials, samples);
          }
          return Float32Array.from(samples);
        });
        return { samples: bySector, horizonDeg: site.horizonDeg };
      });
  },
};
