import { destination } from '../../common/geo.ts';
import type { Terrain } from '../../terrain/types.ts';
import { azimuthOf, type Fan, planFan, startKm } from '../field/fan.ts';
import { type Frame, project, unproject } from '../field/frame.ts';
import { type Grid, nodeAt } from '../field/grid.ts';
import { paintDisc, RadialOnFrame } from '../field/paint.ts';
import type { Site } from '../sources.ts';
import type { Task } from '../task.ts';
import { highestAround } from '../zone/scout.ts';
import { type Pairing, thresholdDb } from '../zone/setup.ts';
import { SiteSweep } from '../zone/site-sweep.ts';

export { lookAbroad } from './forward.ts';
export { foreignGround } from './victims.ts';

/** Writes the highest ground of each open cell in some rows. */
export const cellTops: Task<{ frame: Frame; open: Uint8Array; topM: Float32Array }, number[], null> = {
  name: 'free-area/cellTops',
  prepare({ frame, open, topM }, terrain) {
    return (rows) => {
      for (const y of rows) {
        for (let x = 0; x < frame.columns; x++) {
          if (!open[y * frame.columns + x]) continue;
          const { lat, lon } = unproject(frame, x, y);
          topM[y * frame.columns + x] = highestAround(terrain, lat, lon, frame.cellKm / 2);
        }
      }
      return null;
    };
  },
};

export interface ReversePlan {
  /** By how much a GDT at each node exceeds a criterion, over the victims swept so far. */
  excess: Grid;
  /** 1 where the answer is still open. It does not change during a batch. */
  open: Uint8Array;
  topM: Float32Array;
  /** Ground this far under the level that closes a node is of no interest. */
  floorDb: number;
}

export interface Victim {
  site: Site;
  /** From the victim's side. */
  pairing: Pairing;
  reachKm: number;
}

/** One radial in this many is a probe. The radials beside it are swept only as far as it finds anything. */
const PROBE_EVERY = 8;
const PROBE_SLACK = 1.05;

/** Paints, for each victim, the ground from which a GDT would disturb it. */
export const reverse: Task<ReversePlan, Victim[], null> = {
  name: 'free-area/reverse',
  prepare(plan, terrain) {
    const sweeps = new Map<string, SiteSweep>();
    return (victims) => {
      for (const victim of victims) {
        const { pairing, reachKm } = victim;
        const key = JSON.stringify(pairing);
        if (!sweeps.has(key)) sweeps.clear();
        const sweep = sweeps.get(key) ?? new SiteSweep({ pairing, radiusKm: reachKm, horizonKm: 1 }, terrain);
        sweeps.set(key, sweep);
        sweepVictim(plan, terrain, sweep, victim);
      }
      return null;
    };
  },
};

function sweepVictim(plan: ReversePlan, terrain: Terrain, sweep: SiteSweep, victim: Victim): void {
  const fan = planFan(victim.reachKm, plan.excess.frame.cellKm);
  const along = radialSweeper(plan, terrain, sweep, victim, fan);
  const probes = Array.from({ length: fan.radials / PROBE_EVERY }, (_, i) => along(i * PROBE_EVERY, victim.reachKm, 0));
  for (let index = 0; index < fan.radials; index++) {
    if (index % PROBE_EVERY === 0) continue;
    const before = Math.floor(index / PROBE_EVERY);
    const near = [0, 1].map((offset) => probes[(before + offset) % probes.length]);
    // Probes that met no open ground say nothing of the ground between them.
    const limitKm = near.includes(undefined) ? victim.reachKm : PROBE_SLACK * Math.max(...(near as number[]));
    if (limitKm > 0) along(index, Math.min(limitKm + 2, victim.reachKm), startKm(fan, index));
  }
}

/** Sweeps the open nodes of one radial. Gives the farthest range above the floor, or nothing if no node was open. */
function radialSweeper(
  { excess, open, topM, floorDb }: ReversePlan,
  terrain: Terrain,
  sweep: SiteSweep,
  { site, pairing }: Victim,
  fan: Fan,
): (index: number, limitKm: number, fromKm: number) => number | undefined {
  const { frame } = excess;
  const onFrame = new RadialOnFrame(frame);
  const [x0, y0] = project(frame, site);
  const stepKm = terrain.stepM(site) / 1000;
  const block = Math.max(1, Math.floor(frame.cellKm / stepKm));
  const thresholdsDb = pairing.cases.map(thresholdDb);
  // Whoever stands beside the victim disturbs it.
  paintDisc(excess, x0, y0, 4 * stepKm, 100);

  return (index, limitKm, fromKm) => {
    const azimuthDeg = azimuthOf(fan, index);
    const [x1, y1] = project(frame, destination(site, azimuthDeg, limitKm));
    let lengthKm = limitKm;
    const isOpenAt = (km: number): boolean =>
      open[nodeAt(frame, x0 + ((x1 - x0) * km) / limitKm, y0 + ((y1 - y0) * km) / limitKm)] === 1;
    while (lengthKm > fromKm && !isOpenAt(lengthKm)) lengthKm -= frame.cellKm / 2;
    if (lengthKm <= fromKm) return undefined;

    const radial = sweep.startFrom(site, azimuthDeg, Math.max(lengthKm + frame.cellKm / 2, 3 * stepKm));
    onFrame.follow(radial);
    let farthestKm = 0;
    for (let k = Math.max(3, Math.floor(fromKm / stepKm)); k < radial.count; k += block) {
      const node = nodeAt(frame, onFrame.x[k], onFrame.y[k]);
      if (open[node] !== 1) continue;
      sweep.moveTo(k, Math.max(topM[node], radial.heightM[k]));
      let excessDb = -Infinity;
      for (let i = 0; i < thresholdsDb.length; i++)
        excessDb = Math.max(excessDb, sweep.couplingDb[i] - thresholdsDb[i]);
      paintDisc(excess, onFrame.x[k], onFrame.y[k], 0, excessDb);
      if (excessDb > floorDb) farthestKm = radial.distanceKm[k];
    }
    return farthestKm;
  };
}
