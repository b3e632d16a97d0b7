import type { Terrain } from '../../terrain/types.ts';
import { azimuthOf, type Fan, startKm, type Wedge } from '../field/fan.ts';
import type { Grid } from '../field/grid.ts';
import { paintDiscs, RadialOnFrame } from '../field/paint.ts';
import type { Site } from '../sources.ts';
import type { Task } from '../task.ts';
import { highestPoint, SiteSweep, type SweepBasis } from './site-sweep.ts';
import { type Summit, summitsByRadial } from './summits.ts';

export interface FanPlan extends SweepBasis {
  fan: Fan;
  coupling: Grid[];
  summits: Float32Array;
  preview: boolean;
  /** Added to the radius of each disc. */
  spreadKm: number;
}

export interface FanItem {
  site: Site;
  wedge: Wedge;
}

/** A summit is judged from the radials on either side of it, not on its own profile. This covers the difference. */
export const SUMMIT_ALLOWANCE_DB = 2;
/** P.452 needs three steps. Nearer places, given here in steps, get a path of their own in three pieces. */
const NEAR_STEPS = [0.1, 0.5, 1, 1.5, 2, 2.5];

/** A disc is x, y and its radius, then the coupling of each case. */
const DISC_HEAD = 3;

/** Paints the coupling in one wedge round a site. Gives each case's greatest coupling at the rim. */
export const fan: Task<FanPlan, FanItem, number[]> = {
  name: 'zone/fan',
  prepare(plan, terrain) {
    const painter = new FanPainter(plan, terrain);
    return (item) => painter.paintWedge(item);
  },
};

/** One radial of a site's fan. */
interface Spoke {
  site: Site;
  index: number;
  stepKm: number;
  lengthKm: number;
}

class FanPainter {
  private readonly plan: FanPlan;
  private readonly terrain: Terrain;
  private readonly sweep: SiteSweep;
  private readonly onFrame: RadialOnFrame;
  private readonly stride: number;
  /** The discs of the current radial, up to `end`. */
  private discs = new Float64Array(0);
  private end = 0;

  constructor(plan: FanPlan, terrain: Terrain) {
    this.plan = plan;
    this.terrain = terrain;
    this.sweep = new SiteSweep(plan, terrain);
    this.onFrame = new RadialOnFrame(plan.coupling[0].frame);
    this.stride = DISC_HEAD + plan.coupling.length;
  }

  paintWedge({ site, wedge }: FanItem): number[] {
    const { coupling, fan } = this.plan;
    const stepKm = this.terrain.stepM(site) / 1000;
    const summits = summitsByRadial(this.plan.summits, coupling[0].frame, { site, fan, wedge, stepKm });
    const rimDb = coupling.map(() => -Infinity);
    for (let index = wedge.first; index < wedge.end; index++) {
      const beside = summits[index - wedge.first];
      const lengthKm = this.sweep.lengthKm(site, azimuthOf(fan, index));
      const room = this.stride * (Math.ceil(lengthKm / stepKm) + beside.length + NEAR_STEPS.length);
      if (this.discs.length < room) this.discs = new Float64Array(2 * room);
      this.end = 0;
      this.sweepNear({ site, index, stepKm, lengthKm });
      this.sweepRadial({ site, index, stepKm, lengthKm }, beside, rimDb);
      for (const [i, grid] of coupling.entries()) paintDiscs(grid, this.discs, this.end, this.stride, DISC_HEAD + i);
    }
    return rimDb;
  }

  /** Each block of points as long as a cell is judged by its highest, and becomes a disc that covers it. */
  private sweepRadial({ site, index, stepKm, lengthKm }: Spoke, summits: Summit[], rimDb: number[]): void {
    const { coupling, fan, preview, spreadKm } = this.plan;
    const { sweep, discs } = this;
    const radial = sweep.startFrom(site, azimuthOf(fan, index), lengthKm, 1000 * stepKm);
    this.onFrame.follow(radial);
    const { x, y } = this.onFrame;
    const block = Math.max(1, Math.floor(coupling[0].frame.cellKm / stepKm + 0.05));
    const discKm = Math.hypot(block * stepKm, fan.spacingKm) / 2 + spreadKm;
    const count = Math.min(radial.count, Math.floor(lengthKm / stepKm) + 1);
    let next = 0;
    for (let from = Math.max(3, Math.floor(startKm(fan, index) / stepKm) - block); from < count; from += block) {
      const last = Math.min(from + block, count) - 1;
      const k = preview ? (from + last) >> 1 : highestPoint(radial, from, last + 1);
      while (next < summits.length && summits[next].k < k) this.judgeSummit(summits[next++]);
      sweep.moveTo(k);
      discs[this.end] = (x[from] + x[last]) / 2;
      discs[this.end + 1] = (y[from] + y[last]) / 2;
      discs[this.end + 2] = discKm;
      this.closeDisc(0);
      if (last < count - 1) continue;
      for (let i = 0; i < rimDb.length; i++) rimDb[i] = Math.max(rimDb[i], sweep.couplingDb[i]);
    }
    while (next < summits.length && summits[next].k < radial.count) this.judgeSummit(summits[next++]);
  }

  private judgeSummit({ x, y, groundM, k }: Summit): void {
    this.sweep.moveTo(k, groundM);
    this.discs[this.end] = x;
    this.discs[this.end + 1] = y;
    this.discs[this.end + 2] = 0;
    this.closeDisc(SUMMIT_ALLOWANCE_DB);
  }

  private sweepNear({ site, index, stepKm, lengthKm }: Spoke): void {
    const { fan } = this.plan;
    const { sweep, onFrame } = this;
    for (const steps of NEAR_STEPS) {
      const rangeKm = steps * stepKm;
      if (rangeKm + stepKm < startKm(fan, index) || rangeKm > lengthKm) continue;
      onFrame.follow(sweep.startFrom(site, azimuthOf(fan, index), rangeKm, (1000 * rangeKm) / 3));
      sweep.moveTo(3);
      this.discs.set([onFrame.x[3], onFrame.y[3], Math.hypot(stepKm / 2, fan.spacingKm) / 2], this.end);
      this.closeDisc(0);
    }
  }

  private closeDisc(allowanceDb: number): void {
    const { couplingDb } = this.sweep;
    for (let i = 0; i < couplingDb.length; i++) this.discs[this.end + DISC_HEAD + i] = couplingDb[i] + allowanceDb;
    this.end += this.stride;
  }
}
