import { type Frame, project } from '../../../common/geometry/frame.ts';
import { type Exported, loadKernel } from '../../../common/kernel.ts';
import type { ReceiverList } from '../../../radio/p452/receivers.ts';
import type { Radial } from '../../../terrain/types.ts';
import type { Grid } from '../grid.ts';
import { LEAST_RADIUS, paintDisc, STRAIGHT_KM } from '../paint.ts';
import { SUMMIT_STRIDE } from './wedge-summits.ts';

/** A summit is judged from the radials on either side of it, not on its own profile. This covers the difference. */
export const SUMMIT_ALLOWANCE_DB = 2;

type Singles = 'summits' | 'levelDb' | 'x' | 'y' | 'radius' | 'allowanceDb';
type Integers = 'point' | 'corner' | 'southCodes' | 'northCodes';

/** `kernels/fan`. */
interface FanKernel
  extends Record<Singles | Integers | 'heightM' | 'groundM' | 'count' | 'lastBlock' | 'CAPACITY', Exported> {
  start(summitCount: number, radiusCells: number, marginDb: number): void;
  addBlocks(
    from: number,
    until: number,
    end: number,
    block: number,
    highest: boolean,
    radiusCells: number,
    x0: number,
    y0: number,
    dx: number,
    dy: number,
  ): void;
  addSummitsBefore(end: number): void;
  stamp(zeroDb: number, stepDb: number, columns: number, rows: number): void;
}

/** Which points of a radial become discs. */
export interface Blocks {
  /** From this point up to that. */
  from: number;
  end: number;
  /** The points that one receiver stands for, and the radius of its disc. */
  block: number;
  discKm: number;
  /** Each block is judged by its highest point, rather than its middle. */
  highest: boolean;
}

/** The receivers of one radial, each with the disc that it paints. A thread has one such list at a time. */
export class Discs implements ReceiverList {
  private readonly kernel = loadKernel<FanKernel>('fan');
  private readonly capacity = this.kernel.CAPACITY.value;
  count = 0;
  readonly point = this.integers('point');
  readonly groundM = new Float64Array(this.kernel.memory.buffer, this.kernel.groundM.value, this.capacity);
  private readonly heightM = new Float64Array(this.kernel.memory.buffer, this.kernel.heightM.value, this.capacity);
  private readonly summits = this.singles('summits', SUMMIT_STRIDE);
  private readonly levelDb = this.singles('levelDb');
  private readonly x = this.singles('x');
  private readonly y = this.singles('y');
  private readonly radius = this.singles('radius');
  private readonly allowanceDb = this.singles('allowanceDb');
  private readonly corner = this.integers('corner');
  private readonly southCodes = this.integers('southCodes');
  private readonly northCodes = this.integers('northCodes');

  /** Lists the blocks of a radial, with its summits in between. Returns the receiver of the last block, or −1. */
  place(frame: Frame, radial: Radial, { from, end, block, discKm, highest }: Blocks, summits: Float32Array): number {
    const { kernel } = this;
    const { count, lat, lon, distanceKm, heightM } = radial;
    if (count + summits.length / SUMMIT_STRIDE > this.capacity - 4)
      throw new RangeError('A radial has too many points.');
    this.heightM.set(heightM.subarray(0, count));
    this.summits.set(summits);
    kernel.start(summits.length / SUMMIT_STRIDE, LEAST_RADIUS, SUMMIT_ALLOWANCE_DB);
    const radius = Math.max(LEAST_RADIUS, discKm / frame.cellKm);
    const straight = block * Math.ceil(STRAIGHT_KM / distanceKm[1] / block);
    for (let first = from; first < end; first += straight) {
      const last = Math.min(first + straight, count - 1);
      const near = project(frame, { lat: lat[first - 1], lon: lon[first - 1] });
      const far = project(frame, { lat: lat[last], lon: lon[last] });
      const dx = (far[0] - near[0]) / (last - first + 1);
      const dy = (far[1] - near[1]) / (last - first + 1);
      const until = Math.min(first + straight, end);
      kernel.addBlocks(first, until, end, block, highest, radius, far[0] - last * dx, far[1] - last * dy, dx, dy);
    }
    kernel.addSummitsBefore(count);
    this.count = kernel.count.value;
    return kernel.lastBlock.value;
  }

  /**
   * Paints each disc at its level. Those from `firstOwn` on must be under a cell in radius and out of every other
   * worker's reach: their nodes are raised with neither atomics nor branches, which takes a quarter of the time.
   */
  paint(grid: Grid, levelsDb: Float32Array, firstOwn: number): void {
    const { x, y, radius, allowanceDb, count } = this;
    const { columns, rows, cellKm } = grid.frame;
    for (let i = 0; i < firstOwn; i++) paintDisc(grid, x[i], y[i], radius[i] * cellKm, levelsDb[i] + allowanceDb[i]);
    if (firstOwn === count) return;
    this.levelDb.set(levelsDb.subarray(0, count));
    this.kernel.stamp(grid.zero, grid.step, columns, rows);
    raise(grid.codes, 0, this.corner, this.southCodes, firstOwn, count);
    raise(grid.codes, columns | 0, this.corner, this.northCodes, firstOwn, count);
  }

  /** Marks the discs that are over a threshold, all at one level. */
  paintOver(grid: Grid, levelsDb: Float32Array, thresholdDb: number): void {
    const { x, y, radius, allowanceDb, count } = this;
    for (let i = 0; i < count; i++) {
      // A map of levels rounds each up to its next code.
      if (levelsDb[i] + allowanceDb[i] > thresholdDb - grid.step)
        paintDisc(grid, x[i], y[i], radius[i] * grid.frame.cellKm, thresholdDb + 1);
    }
  }

  private singles(name: Singles, perReceiver = 1): Float32Array {
    return new Float32Array(this.kernel.memory.buffer, this.kernel[name].value, perReceiver * this.capacity);
  }

  private integers(name: Integers): Int32Array {
    return new Int32Array(this.kernel.memory.buffer, this.kernel[name].value, this.capacity);
  }
}

let discs: Discs | undefined;

export function threadDiscs(): Discs {
  discs ??= new Discs();
  return discs;
}

function raise(
  codes: Uint16Array,
  offset: number,
  corner: Int32Array,
  pairs: Int32Array,
  first: number,
  end: number,
): void {
  for (let i = first; i < end; i++) {
    const node = (corner[i] + offset) | 0;
    codes[node] = greater(codes[node], pairs[i] & 0xffff);
    codes[node + 1] = greater(codes[node + 1], pairs[i] >>> 16);
  }
}

/** Without a branch, which the processor would guess wrongly half the time. */
function greater(a: number, b: number): number {
  return a - ((a - b) & ((a - b) >> 31));
}
