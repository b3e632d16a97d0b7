import { SEA_ZONE } from '../../../terrain/types.ts';
import type { Scanner } from './scanner.ts';
import type { Relief } from './sightline.ts';

/** The land of a scanner's radial, raised by a clearance that grows with the range. The sea is no knife edge. */
export class RaisedLand implements Relief {
  readonly heightM: Float64Array;
  private readonly scanner: Scanner;
  private readonly clearanceM: Float64Array;

  constructor(scanner: Scanner, clearanceM: (rangeKm: number) => number) {
    this.scanner = scanner;
    this.heightM = scanner.scratch.take(Float64Array, scanner.radial.count);
    this.clearanceM = this.heightM.map((_, i) => clearanceM(i * scanner.stepKm));
  }

  /** Takes up the radial that was last scanned. */
  start(): this {
    this.raise(0, 1);
    return this;
  }

  mayReach(from: number, to: number, rayM: number): boolean {
    if (!this.scanner.mayReach(from, to, rayM - this.clearanceM[to])) return false;
    this.raise(from + 1, to);
    return true;
  }

  private raise(first: number, last: number): void {
    const { heightM, zone } = this.scanner.radial;
    for (let i = first; i <= last; i++) this.heightM[i] = heightM[i] + (zone[i] === SEA_ZONE ? 0 : this.clearanceM[i]);
  }
}
