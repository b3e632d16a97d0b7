import type { Position } from 'geojson';
import { forEachRun, ringsOnFrame } from '../../../common/geometry/fill.ts';
import { extentOf, type Frame } from '../../../common/geometry/frame.ts';
import type { PlainCode } from '../../../messages/codes.ts';
import { type Context, type Ground, inChunks } from '../../context.ts';
import { createGrid, DECIBELS, encode, type Grid, levelCode, nodeAt, valueAt } from '../../sweep/grid.ts';
import { summitsOn } from '../../sweep/ground/summits.ts';
import { type ReversePlan, reverse, type SweptVictim } from './tasks.ts';

/** The open nodes are brought up to date after this many victims. */
const BATCH = 96;
const VICTIMS_A_TASK = 4;
/** A probe that comes this near to a criterion has its neighbours swept. */
const PROBE_GUARD_DB = 5;
/** The value of ground that no victim reaches, and of ground that is out of the question. */
const UNREACHED_DB = -100;
const BARRED_DB = 200;

/** The ground of a search, closed node by node as victims rule it out. */
export class Sweeper {
  readonly plan: ReversePlan;
  victims = 0;
  anyFree = true;
  /** 1 on the nodes that are searched. */
  private readonly searched: Uint8Array;
  private readonly ground: Ground;
  private readonly context: Context;

  constructor(frame: Frame, polygons: Position[][][], ground: Ground, context: Context) {
    const nodes = frame.columns * frame.rows;
    this.ground = ground;
    this.context = context;
    this.searched = new Uint8Array(nodes);
    this.plan = {
      excess: createGrid(frame, DECIBELS),
      open: new Uint8Array(new SharedArrayBuffer(nodes)),
      openBox: { west: 0, east: frame.columns, south: 0, north: frame.rows },
      topM: new Float32Array(new SharedArrayBuffer(4 * nodes)),
      floorDb: -PROBE_GUARD_DB,
    };
    forEachRun(frame, ringsOnFrame(frame, polygons), (first, end) => {
      this.searched.fill(1, first, end);
      this.plan.excess.codes.fill(encode(DECIBELS, UNREACHED_DB), first, end);
    });
    this.reopen();
  }

  /** A mast may stand on a summit that falls between the radials, so each cell is judged at its highest one. */
  async findSummits(): Promise<void> {
    const { excess, topM } = this.plan;
    const summits = await summitsOn(
      { frame: excess.frame, reachKm: Infinity, oneACell: true },
      this.ground,
      this.context,
    );
    topM.fill(-Infinity);
    for (let i = 0; i < summits.length; i += 3) {
      const node = nodeAt(excess.frame, summits[i], summits[i + 1]);
      if (node >= 0) topM[node] = Math.max(topM[node], summits[i + 2]);
    }
  }

  /** Rules out the ground in some polygons. */
  bar(polygons: Position[][][]): void {
    const { excess } = this.plan;
    forEachRun(excess.frame, ringsOnFrame(excess.frame, polygons), (first, end) => {
      excess.codes.fill(encode(excess, BARRED_DB), first, end);
    });
  }

  /** Takes in an excess that was mapped on the same frame by other means. */
  raise(grid: Grid): void {
    const { excess } = this.plan;
    for (let i = 0; i < excess.codes.length; i++) {
      if (grid.codes[i] > 0) excess.codes[i] = Math.max(excess.codes[i], encode(excess, valueAt(grid, i)));
    }
    this.reopen();
  }

  async sweep(victims: SweptVictim[], stage: PlainCode): Promise<void> {
    for (const batch of inChunks(victims, BATCH)) {
      await this.context.run(reverse, {
        stage,
        ground: this.ground,
        shared: this.plan,
        items: inChunks(batch, VICTIMS_A_TASK),
      });
      this.reopen();
    }
    this.victims += victims.length;
  }

  /** Keeps open what is still free. If nothing is, the least bad ground stays open, for the nearest miss. */
  private reopen(): void {
    const { excess, open } = this.plan;
    const { codes } = excess;
    let least = Infinity;
    for (let i = 0; i < codes.length; i++) {
      if (this.searched[i]) least = Math.min(least, codes[i]);
      else codes[i] = 0;
    }
    const limit = Math.max(levelCode(excess, 0), least + 1 / excess.step);
    const { columns, rows } = excess.frame;
    // A point paints the nodes round it, so it is needed if any of them is open.
    open.fill(0);
    for (let i = 0; i < codes.length; i++) {
      if (!this.searched[i] || codes[i] > limit) continue;
      for (let row = i - columns; row <= i + columns; row += columns) open[row - 1] = open[row] = open[row + 1] = 1;
    }
    this.anyFree = least <= levelCode(excess, 0);
    const ends = Array.from({ length: rows }, (_, y) => {
      const row = open.subarray(y * columns, (y + 1) * columns);
      return [row.indexOf(1), row.lastIndexOf(1)].flatMap((x) => (x < 0 ? [] : [[x, y]]));
    }).flat();
    if (ends.length > 0) this.plan.openBox = extentOf(ends);
    this.plan.floorDb = excess.zero + limit * excess.step - PROBE_GUARD_DB;
  }
}
