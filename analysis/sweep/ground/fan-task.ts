import { boxAround } from '../../../common/geometry/places.ts';
import type { ReceiverList } from '../../../radio/p452/receivers.ts';
import type { Radial, Terrain } from '../../../terrain/types.ts';
import type { Task } from '../../context.ts';
import type { Position } from '../../scene/position.ts';
import { azimuthOf, type Fan, startKm, type Wedge } from '../fan.ts';
import type { Grid } from '../grid.ts';
import { paintDisc, RadialOnFrame } from '../paint.ts';
import { CouplingSweep, type SweepBasis } from './coupling-sweep.ts';
import { threadDiscs } from './discs.ts';
import { thinnedStepM } from './thinned.ts';
import { SUMMIT_STRIDE, summitsByRadial } from './wedge-summits.ts';

export interface FanPlan extends SweepBasis {
  fan: Fan;
  coupling: Grid[];
  summits: Float32Array;
  preview: boolean;
  /** Only one site is swept, so no two tasks meet but at the edges of their wedges. */
  oneSite: boolean;
  /** Many sites are swept, each of which stands for those round it. */
  envelope: boolean;
}

export interface FanItem {
  site: Position;
  wedge: Wedge;
}

/** The kernels hold this many beside any radial's points. Coarse cells over fine terrain can have more. */
export const SUMMITS_A_SWEEP = 2 ** 16;

/** P.452 needs three steps. Nearer places, given here in steps, get a path of their own in three pieces. */
const NEAR_STEPS = [0.1, 0.5, 1, 1.5, 2, 2.5];

/** Paints the coupling in one wedge round a site. Gives each case's greatest coupling at the rim. */
export const fan: Task<FanPlan, FanItem, number[]> = {
  name: 'ground/fan',
  prepare(plan, terrain) {
    const painter = new FanPainter(plan, terrain);
    return (item) => painter.paintWedge(item);
  },
};

/** The sites between those of an envelope cast slightly other shadows, so each is painted this many cells wider. */
const SPREAD = 0.7;
/** A preview and an envelope may leave out points of a radial, down to this many a cell. */
const FEWEST_POINTS_A_CELL = 2.5;

/** One radial of a site's fan. */
interface Spoke {
  site: Position;
  index: number;
  stepKm: number;
  /** The points that one receiver stands for, and the radius of its disc. */
  block: number;
  discKm: number;
  lengthKm: number;
}

export function spacingOf(plan: FanPlan, terrain: Terrain, site: Position): Pick<Spoke, 'stepKm' | 'block' | 'discKm'> {
  const { cellKm } = plan.coupling[0].frame;
  const stepKm =
    thinnedStepM(terrain.stepM(site), plan.preview || plan.envelope ? cellKm / FEWEST_POINTS_A_CELL : 0) / 1000;
  const block = Math.max(1, Math.floor(cellKm / stepKm + 0.05));
  return {
    stepKm,
    block,
    discKm: Math.hypot(block * stepKm, plan.fan.spacingKm) / 2 + (plan.envelope ? SPREAD * cellKm : 0),
  };
}

/** Paints the ground that is too near to the site for a radial's own steps. */
export function paintNear(
  { site, index, stepKm, lengthKm }: Omit<Spoke, 'block' | 'discKm'>,
  fan: Fan,
  sweep: CouplingSweep,
  onFrame: RadialOnFrame,
  coupling: Grid[],
): void {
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

/** A preview has no summits, so each of its receivers stands on the highest ground round it. */
export function liftToTops(
  { count, point, groundM }: ReceiverList,
  { lat, lon }: Radial,
  terrain: Terrain,
  aroundKm: number,
): void {
  for (let n = 0; n < count; n++) {
    const box = boxAround({ lat: lat[point[n]], lon: lon[point[n]] }, aroundKm);
    groundM[n] = Math.max(groundM[n], terrain.highestM(box));
  }
}

class FanPainter {
  private readonly plan: FanPlan;
  private readonly terrain: Terrain;
  private readonly sweep: CouplingSweep;
  private readonly onFrame: RadialOnFrame;
  private readonly discs = threadDiscs();

  constructor(plan: FanPlan, terrain: Terrain) {
    this.plan = plan;
    this.terrain = terrain;
    this.sweep = new CouplingSweep(plan, terrain);
    this.onFrame = new RadialOnFrame(plan.coupling[0].frame);
  }

  paintWedge({ site, wedge }: FanItem): number[] {
    const { coupling, fan } = this.plan;
    const { stepKm, block, discKm } = spacingOf(this.plan, this.terrain, site);
    const { starts, values } = summitsByRadial(this.plan, { site, wedge }, stepKm);
    const rimDb = coupling.map(() => -Infinity);
    for (let index = wedge.first; index < wedge.end; index++) {
      const spoke = { site, index, stepKm, block, discKm, lengthKm: this.sweep.lengthKm(site, azimuthOf(fan, index)) };
      paintNear(spoke, fan, this.sweep, this.onFrame, coupling);
      const [first, end] = [starts[index - wedge.first], starts[index - wedge.first + 1]];
      for (let at = first; at === first || at < end; at += SUMMITS_A_SWEEP * SUMMIT_STRIDE) {
        const summits = values.subarray(at, Math.min(at + SUMMITS_A_SWEEP * SUMMIT_STRIDE, end));
        const onRim = this.sweepRadial(spoke, summits, at === first);
        const firstOwn = this.firstOwnDisc(spoke, wedge);
        for (const [i, couplingDb] of this.sweep.couplingsDb.entries()) {
          if (onRim >= 0) rimDb[i] = Math.max(rimDb[i], couplingDb[onRim]);
          this.discs.paint(coupling[i], couplingDb, firstOwn);
        }
      }
    }
    return rimDb;
  }

  /**
   * Each block of points as long as a cell is judged by its highest, and becomes a disc that covers it.
   * Returns the receiver of the last block, or −1.
   */
  private sweepRadial(spoke: Spoke, summits: Float32Array, withBlocks: boolean): number {
    const { site, index, stepKm, block, discKm, lengthKm } = spoke;
    const { fan, preview, coupling } = this.plan;
    const radial = this.sweep.startFrom(site, azimuthOf(fan, index), lengthKm, 1000 * stepKm);
    const from = Math.max(3, Math.floor(startKm(fan, index) / stepKm) - block);
    const end = withBlocks ? Math.min(radial.count, Math.floor(lengthKm / stepKm) + 1) : from;
    const onRim = this.discs.place(coupling[0].frame, radial, { from, end, block, discKm, highest: !preview }, summits);
    if (preview) liftToTops(this.discs, radial, this.terrain, coupling[0].frame.cellKm / 2);
    this.sweep.moveThrough(this.discs);
    return onRim;
  }

  /** The first receiver from which on no other wedge paints the same nodes, and the discs are small. */
  private firstOwnDisc({ index, stepKm, block, discKm }: Spoke, wedge: Wedge): number {
    const { coupling, fan, oneSite } = this.plan;
    const { cellKm } = coupling[0].frame;
    const { count, point } = this.discs;
    // A summit may lie a whole radial aside, on both sides of the edge.
    const gapRadials = Math.min(index - wedge.first, wedge.end - 1 - index) - 1;
    if (!oneSite || gapRadials < 1 || discKm >= cellKm) return count;
    // The four nodes round a disc's centre lie within √2 cells of it.
    const fromKm = (3 * cellKm) / Math.sin((2 * Math.PI * gapRadials) / fan.radials);
    let first = 0;
    while (first < count && (point[first] - block) * stepKm < fromKm) first++;
    return first;
  }
}
