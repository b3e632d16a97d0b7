import { Receivers } from '../../../radio/p452/receivers.ts';
import type { Task } from '../../context.ts';
import { thresholdDb } from '../../coupling/budget.ts';
import type { Position } from '../../scene/position.ts';
import type { Wedge } from '../fan.ts';
import { RadialOnFrame } from '../paint.ts';
import { CouplingSweep, highestPoint } from './coupling-sweep.ts';
import type { FanPlan } from './fan-task.ts';

/** The places in one sector at which a site exceeds a criterion. Each has x, y, range, then the coupling of each case. */
export type Samples = Float32Array;
export const SAMPLE_HEAD = 3;

const RADIALS_A_SECTOR = 3;
const POINTS_A_RADIAL = 128;
const GOLDEN_RATIO = 0.6180339887;

/** A sparse look from a site, to tell in which sectors it would add to the envelope. */
export const screen: Task<{ plan: FanPlan; sectors: Wedge[] }, { site: Position; turn: number }[], Samples[][]> = {
  name: 'ground/screen',
  prepare({ plan, sectors }, terrain) {
    const sweep = new CouplingSweep(plan, terrain);
    const onFrame = new RadialOnFrame(plan.coupling[0].frame);
    const thresholdsDb = plan.pairing.cases.map(thresholdDb);
    const receivers = new Receivers();

    function look(site: Position, azimuthDeg: number, samples: number[]): void {
      const radial = sweep.startFrom(site, azimuthDeg, sweep.lengthKm(site, azimuthDeg));
      onFrame.follow(radial);
      const count = radial.count - 1;
      const block = Math.ceil(count / POINTS_A_RADIAL);
      receivers.clear(POINTS_A_RADIAL);
      for (let from = 3; from < count; from += block) {
        const k = highestPoint(radial, from, Math.min(from + block, count));
        receivers.add(k, radial.heightM[k]);
      }
      sweep.moveThrough(receivers);
      for (let n = 0; n < receivers.count; n++) {
        if (sweep.excessDb(n, thresholdsDb) <= 0) continue;
        const k = receivers.point[n];
        samples.push(onFrame.x[k], onFrame.y[k], radial.distanceKm[k]);
        for (const couplingDb of sweep.couplingsDb) samples.push(couplingDb[n]);
      }
    }

    return (sites) =>
      sites.map(({ site, turn }) =>
        sectors.map(({ first, end }) => {
          const samples: number[] = [];
          for (let i = 0; i < RADIALS_A_SECTOR; i++) {
            // Each site looks along other azimuths, so that together they leave no gap.
            const share = (i + ((turn * GOLDEN_RATIO) % 1)) / RADIALS_A_SECTOR;
            look(site, (360 * (first + share * (end - first))) / plan.fan.radials, samples);
          }
          return Float32Array.from(samples);
        }),
      );
  },
};
