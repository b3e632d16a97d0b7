import { ratioOf } from '../../../common/decibels.ts';
import type { Frame } from '../../../common/geometry/frame.ts';
import { createGrid, DECIBELS, encode, type Grid } from '../grid.ts';
import { LEAST_RADIUS } from '../paint.ts';

/** Powers are summed as whole numbers, so that the order of the workers does not matter. This many make the floor. */
const UNITS_A_FLOOR = 16;
/** 138 dB over the floor. It leaves room in 64 bits for 16,000 such terms at one node. */
const MOST_UNITS = 1e15;

/** At each node, the sum of what the transmitters add above a floor. The workers share it. */
export interface PowerGrid {
  floorDb: number;
  units: BigUint64Array;
}

export function createPowerGrid({ columns, rows }: Frame, floorDb: number): PowerGrid {
  return { floorDb, units: new BigUint64Array(new SharedArrayBuffer(8 * columns * rows)) };
}

/** The sum in dB, with the floor counted once. */
export function gridOf({ floorDb, units }: PowerGrid, frame: Frame): Grid {
  const grid = createGrid(frame, DECIBELS);
  for (let i = 0; i < units.length; i++) {
    grid.codes[i] = encode(grid, floorDb + 10 * Math.log10(1 + Number(units[i]) / UNITS_A_FLOOR));
  }
  return grid;
}

/** Gathers one transmitter's greatest level at each node, and then adds it to a sum. */
export class Footprint {
  private readonly frame: Frame;
  private readonly sum: PowerGrid;
  private readonly units: Float64Array;
  private readonly touched: Int32Array;
  private count = 0;

  constructor(frame: Frame, sum: PowerGrid) {
    this.frame = frame;
    this.sum = sum;
    this.units = new Float64Array(sum.units.length);
    this.touched = new Int32Array(sum.units.length);
  }

  raise(x: number, y: number, radiusKm: number, levelDb: number): void {
    const { frame, sum, units, touched } = this;
    if (levelDb <= sum.floorDb) return;
    const value = Math.min(Math.ceil(UNITS_A_FLOOR * (ratioOf(levelDb - sum.floorDb) - 1)), MOST_UNITS);
    const radius = Math.max(LEAST_RADIUS, radiusKm / frame.cellKm);
    const north = Math.min(frame.rows - 1, y + radius);
    for (let row = Math.max(0, Math.ceil(y - radius)); row <= north; row++) {
      const half = Math.sqrt(radius * radius - (row - y) * (row - y));
      const last = row * frame.columns + Math.min(frame.columns - 1, Math.floor(x + half));
      for (let i = row * frame.columns + Math.max(0, Math.ceil(x - half)); i <= last; i++) {
        if (units[i] >= value) continue;
        if (units[i] === 0) touched[this.count++] = i;
        units[i] = value;
      }
    }
  }

  addToSum(): void {
    for (const i of this.touched.subarray(0, this.count)) {
      Atomics.add(this.sum.units, i, BigInt(this.units[i]));
      this.units[i] = 0;
    }
    this.count = 0;
  }
}
