import { ratioOf } from '../../../common/decibels.ts';
import type { Frame } from '../../../common/geometry/frame.ts';
import { createGrid, DECIBELS, encode, type Grid } from '../grid.ts';
import { LEAST_RADIUS } from '../paint.ts';

/** Powers are summed as whole numbers, so that the order of the workers does not matter. This many make the floor. */
const UNITS_A_FLOOR = 16;
/** 138 dB over the floor. It leaves room in 64 bits for 16,000 such terms at one node. */
const MOST_UNITS = 1e15;
const CARRY = 2 ** 32;

/** At each node, the sum of what the transmitters add above a floor. The workers share it. */
export interface PowerGrid {
  floorDb: number;
  /** For each node, the low and then the high half of 64 bits. */
  units: Uint32Array;
}

export function createPowerGrid({ columns, rows }: Frame, floorDb: number): PowerGrid {
  return { floorDb, units: new Uint32Array(new SharedArrayBuffer(8 * columns * rows)) };
}

/** The sum in dB, with the floor counted once. */
export function gridOf({ floorDb, units }: PowerGrid, frame: Frame): Grid {
  const grid = createGrid(frame, DECIBELS);
  for (let i = 0; i < grid.codes.length; i++) {
    grid.codes[i] = encode(
      grid,
      floorDb + 10 * Math.log10(1 + (units[2 * i] + CARRY * units[2 * i + 1]) / UNITS_A_FLOOR),
    );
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
    this.units = new Float64Array(sum.units.length / 2);
    this.touched = new Int32Array(sum.units.length / 2);
  }

  raise(x: number, y: number, radiusKm: number, levelDb: number): void {
    const { frame, sum, units, touched } = this;
    if (levelDb <= sum.floorDb) return;
    const value = Math.min(Math.ceil(UNITS_A_FLOOR * (ratioOf(levelDb - sum.floorDb) - 1)), MOST_UNITS);
    const radius = Math.max(LEAST_RADIUS, radiusKm / frame.cellKm);
    const north = Math.min(frame.rows - 1, y + radius);
    for (let row = Math.max(0, Math.ceil(y - radius)) | 0; row <= north; row++) {
      const half = Math.sqrt(radius * radius - (row - y) * (row - y));
      const last = (row * frame.columns + Math.min(frame.columns - 1, Math.floor(x + half))) | 0;
      for (let i = (row * frame.columns + Math.max(0, Math.ceil(x - half))) | 0; i <= last; i++) {
        if (units[i] >= value) continue;
        if (units[i] === 0) touched[this.count++] = i;
        units[i] = value;
      }
    }
  }

  addToSum(): void {
    const { sum, units, touched } = this;
    for (let n = 0; n < this.count; n++) {
      const i = touched[n];
      const low = units[i] >>> 0;
      const high = Math.floor((units[i] + Atomics.add(sum.units, 2 * i, low)) / CARRY);
      if (high > 0) Atomics.add(sum.units, 2 * i + 1, high);
      units[i] = 0;
    }
    this.count = 0;
  }
}
