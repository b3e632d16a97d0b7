import { Receivers } from '../../../radio/p452/receivers.ts';
import type { Task } from '../../context.ts';
import { thresholdDb } from '../../coupling/budget.ts';
import type { Position } from '../../scene/position.ts';
import type { Wedge } from '../fan.ts';
import { RadialOnFrame } from '../paint.ts';
import { highestPoint, type SweptSite } from './coupling-sweep.ts';
import { type FanPlan, spacingOf } from './fan-task.ts';
import { MastSweeps } from './masts.ts';

/** The places in one sector at which a site exceeds a criterion. Each has x, y, range, then the coupling of each case. */
export type Samples = Float32Array;
export const SAMPLE_HEAD = 3;

/** A site to look from, its number among all of them, and the sectors to look in. */
export interface Screening {
  site: SweptSite;
  turn: number;
  sectors: number[];
}

export interface Look {
  /** For each sector of the screening. */
  samples: Samples[];
  /** The site's, for its later sweeps. */
  horizonDeg: SweptSite['horizonDeg'];
}

const RADIALS_A_SECTOR = 3;
const POINTS_A_RADIAL = 128;
const GOLDEN_RATIO = 0.6180339887;

/** A sparse look from a site, to tell in which sectors it would add to the envelope. */
export const screen: Task<{ plan: FanPlan; sectors: Wedge[] }, Screening[], Look[]> = {
  name: 'ground/screen',
  prepare({ plan, sectors }, terrain) {
    const sweeps = new MastSweeps(plan, terrain);
    const onFrame = new RadialOnFrame(plan.coupling[0].frame);
    const thresholdsDb = sweeps.masts.map(({ pairing }) => pairing.cases.map(thresholdDb));
    const receivers = new Receivers();

    function look(site: Position, azimuthDeg: number, stepM: number, samples: number[]): void {
      const { radial, lengthsKm } = sweeps.start(site, azimuthDeg, stepM);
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
          for (let i = 0; i < plan.pairing.cases.length; i++) samples.push(-Infinity);
          for (let i = 0; i < indexes.length; i++) samples[first + indexes[i]] = sweep.couplingsDb[i][n];
        }
      }
    }

    return (sites) =>
      sites.map(({ site: given, turn, sectors: wanted }) => {
        const stepM = 1000 * spacingOf(plan, terrain, given).stepKm;
        const site = sweeps.prepared(given, stepM);
        const bySector = wanted.map((sector) => {
          const { first, end } = sectors[sector];
          const samples: number[] = [];
          for (let i = 0; i < RADIALS_A_SECTOR; i++) {
            // Each site looks along other azimuths, so that together they leave no gap.
            const share = (i + ((turn * GOLDEN_RATIO) % 1)) / RADIALS_A_SECTOR;
            look(site, (360 * (first + share * (end - first))) / plan.fan.radials, stepM, samples);
          }
          return Float32Array.from(samples);
        });
        return { samples: bySector, horizonDeg: site.horizonDeg };
      });
  },
};
