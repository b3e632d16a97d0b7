import { type Exported, loadKernel } from '../../../common/kernel.ts';
import { ALTITUDES } from '../../sweep/grid.ts';

/** Above this the lowest visible altitude is of no use to an aircraft, and is left out. */
export const CEILING_M = 30_000;

/** `kernels/sight`. An array is passed as its `byteOffset`. */
interface SightKernel extends Record<'free' | 'MEMORY_BYTES', Exported> {
  setScale(zero: number, step: number, highestM: number): void;
  followRay(floorM: number, from: number, to: number, startM: number, climbM: number, bendM: number): void;
  followGround(
    floorM: number,
    heightM: number,
    from: number,
    to: number,
    startM: number,
    climbM: number,
    bendM: number,
  ): number;
  encodeStrip(
    rows: number,
    stride: number,
    runs: number,
    codes: number,
    first: number,
    end: number,
    radiusCells: number,
    stepsPerCell: number,
  ): number;
}

const kernel = loadKernel<SightKernel>('sight');
kernel.setScale(ALTITUDES.zero, ALTITUDES.step, CEILING_M);

export const { followRay, followGround, encodeStrip } = kernel;

interface ArrayType<View> {
  new (buffer: ArrayBuffer, byteOffset: number, length: number): View;
  BYTES_PER_ELEMENT: number;
}

/**
 * Hands out arrays in the kernel's memory. Every scratch begins at the same address, so its arrays keep their content
 * only for the length of one item of a task.
 */
export class Scratch {
  private usedBytes = 0;

  take<View>(Type: ArrayType<View>, length: number): View {
    const view = new Type(kernel.memory.buffer, kernel.free.value + this.usedBytes, length);
    // The kernel writes whole vectors.
    this.usedBytes += 16 * Math.ceil((length * Type.BYTES_PER_ELEMENT) / 16 + 1);
    if (this.usedBytes > kernel.MEMORY_BYTES.value) throw new RangeError('The radials of a coverage are too long.');
    return view;
  }
}
