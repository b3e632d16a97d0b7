import { Receivers } from '../../radio/p452/receivers.ts';
import type { Terrain } from '../../terrain/types.ts';
import { azimuthOf, type Fan, startKm, type Wedge } from '../field/fan.ts';
import type { Grid } from '../field/grid.ts';
import { type Discs, paintDisc, paintOwnDiscs, RadialOnFrame } from '../field/paint.ts';
import type { Site } from '../sources.ts';
import type { Task } from '../task.ts';
import { highestPoint, SiteSweep, type SweepBasis } from './site-sweep.ts';
import { type SummitList, summitsByRadial } from './summits.ts';

export interface FanPlan extends SweepBasis {
  fan: Fan;
  coupling: Grid[];
  summits: Float32Array;
  preview: boolean;
  /** Only one site is swept, so no two tasks meet but at the edges of their wedges. */
  oneSite: boolean;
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
  /** The points that one receiver stands for, and the radius of its disc. */
  block: number;
  discKm: number;
  lengthKm: number;
}

class FanPainter {
  private readonly plan: FanPlan;
  private readonly terrain: Terrain;
  private readonly sweep: SiteSweep;
  private readonly onFrame: RadialOnFrame;
  /** Those of the current radial, each with the disc that it paints. */
  private readonly receivers = new Receivers();
  private discs: Discs = discsFor(0);
  /** Which of them are summits. */
  private readonly summits: number[] = [];

  constructor(plan: FanPlan, terrain: Terrain) {
    this.plan = plan;
    this.terrain = terrain;
    this.sweep = new SiteSweep(plan, terrain);
    this.onFrame = new RadialOnFrame(plan.coupling[0].frame);
  }

  paintWedge({ site, wedge }: FanItem): number[] {
    const { coupling, fan, spreadKm } = this.plan;
    const { frame } = coupling[0];
    const stepKm = this.terrain.stepM(site) / 1000;
    const block = Math.max(1, Math.floor(frame.cellKm / stepKm + 0.05));
    const discKm = Math.hypot(block * stepKm, fan.spacingKm) / 2 + spreadKm;
    const summits = summitsByRadial(this.plan.summits, frame, { site, fan, wedge, stepKm });
    const rimDb = coupling.map(() => -Infinity);
    for (let index = wedge.first; index < wedge.end; index++) {
      const spoke = { site, index, stepKm, block, discKm, lengthKm: this.sweep.lengthKm(site, azimuthOf(fan, index)) };
      this.paintNear(spoke);
      const onRim = this.placeReceivers(spoke, summits[index - wedge.first]);
      this.sweep.moveThrough(this.receivers);
      const firstOwn = this.firstOwnDisc(spoke, wedge);
      for (let i = 0; i < coupling.length; i++) {
        if (onRim >= 0) rimDb[i] = Math.max(rimDb[i], this.sweep.couplingsDb[i][onRim]);
        this.paint(coupling[i], this.sweep.couplingsDb[i], firstOwn);
      }
    }
    return rimDb;
  }

  /**
   * Each block of points as long as a cell is judged by its highest, and becomes a disc that covers it. The summits
   * beside the radial go in between. Returns the receiver of the last block, or −1.
   */
  private placeReceivers({ site, index, stepKm, block, discKm, lengthKm }: Spoke, beside: SummitList): number {
    const { fan, preview } = this.plan;
    const radial = this.sweep.startFrom(site, azimuthOf(fan, index), lengthKm, 1000 * stepKm);
    const room = radial.count + beside.k.length;
    if (this.discs.x.length < room) this.discs = discsFor(2 * room);
    const { receivers, discs } = this;
    receivers.clear(room);
    this.summits.length = 0;
    this.onFrame.follow(radial);
    const { x, y } = this.onFrame;
    const count = Math.min(radial.count, Math.floor(lengthKm / stepKm) + 1) | 0;
    let next = 0;
    let onRim = -1;
    for (let from = Math.max(3, Math.floor(startKm(fan, index) / stepKm) - block) | 0; from < count; from += block) {
      const last = Math.min(from + block, count) - 1;
      const k = preview ? (from + last) >> 1 : highestPoint(radial, from, last + 1);
      while (next < beside.k.length && beside.k[next] < k) this.placeSummit(beside, next++);
      onRim = receivers.count;
      discs.x[onRim] = (x[from] + x[last]) / 2;
      discs.y[onRim] = (y[from] + y[last]) / 2;
      discs.radiusKm[onRim] = discKm;
      receivers.add(k, radial.heightM[k]);
    }
    while (next < beside.k.length && beside.k[next] < radial.count) this.placeSummit(beside, next++);
    return onRim;
  }

  private placeSummit({ at, k }: SummitList, i: number): void {
    const { receivers, discs } = this;
    const all = this.plan.summits;
    this.summits.push(receivers.count);
    discs.x[receivers.count] = all[at[i]];
    discs.y[receivers.count] = all[at[i] + 1];
    discs.radiusKm[receivers.count] = 0;
    receivers.add(k[i], all[at[i] + 2]);
  }

  /** The first receiver from which on no other wedge paints the same nodes, and the discs are small. */
  private firstOwnDisc({ index, stepKm, block, discKm }: Spoke, wedge: Wedge): number {
    const { coupling, fan, oneSite } = this.plan;
    const { cellKm } = coupling[0].frame;
    const { count, point } = this.receivers;
    // A summit may lie a whole radial aside, on both sides of the edge.
    const gapRadials = Math.min(index - wedge.first, wedge.end - 1 - index) - 1;
    if (!oneSite || gapRadials < 1 || discKm >= cellKm) return count;
    // The four nodes round a disc's centre lie within √2 cells of it.
    const fromKm = (3 * cellKm) / Math.sin((2 * Math.PI * gapRadials) / fan.radials);
    let first = 0;
    while (first < count && (point[first] - block) * stepKm < fromKm) first++;
    return first;
  }

  private paint(grid: Grid, couplingDb: Float32Array, firstOwn: number): void {
    const { discs, summits } = this;
    for (let i = 0; i < summits.length; i++) couplingDb[summits[i]] += SUMMIT_ALLOWANCE_DB;
    for (let i = 0; i < firstOwn; i++) paintDisc(grid, discs.x[i], discs.y[i], discs.radiusKm[i], couplingDb[i]);
    paintOwnDiscs(grid, discs, couplingDb, firstOwn, this.receivers.count);
  }

  private paintNear({ site, index, stepKm, lengthKm }: Spoke): void {
    const { fan, coupling } = this.plan;
    const { sweep, onFrame } = this;
    const discKm = Math.hypot(stepKm / 2, fan.spacingKm) / 2;
    for (const steps of NEAR_STEPS) {
      const rangeKm = steps * stepKm;
      if (rangeKm + stepKm < startKm(fan, index) || rangeKm > lengthKm) continue;
      onFrame.follow(sweep.startFrom(site, azimuthOf(fan, index), rangeKm, (1000 * rangeKm) / 3));
      sweep.moveTo(3);
      for (const [i, grid] of coupling.entries())
        paintDisc(grid, onFrame.x[3], onFrame.y[3], discKm, sweep.couplingDb[i]);
    }
  }
}

function discsFor(count: number): Discs {
  return { x: new Float64Array(count), y: new Float64Array(count), radiusKm: new Float64Array(count) };
}
