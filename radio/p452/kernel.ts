import { type Exported, loadKernel } from '../../common/kernel.ts';

type Doubles = 'distanceKm' | 'heightM' | 'latDeg' | 'rxGroundM' | 'txElevationDeg' | 'rxElevationDeg';
type Singles = 'gainSumDbi' | 'lossDb' | 'obstruction';

interface Steps {
  start(txHeightM: number, medianRadiusKm: number, betaRadiusKm: number, longestWavelengthM: number): void;
  /** Stops at a receiver that lies before the last one or off the radial, and returns how many it has passed. */
  move(count: number, rxHeightM: number, points: number): number;
  findLosses(): void;
}

/** `kernels/p452`, with views of its columns. */
export interface P452Kernel extends Steps, Record<Doubles, Float64Array>, Record<Singles | 'channel', Float32Array> {
  zone: Uint8Array;
  rxPoint: Int32Array;
  /** The most points, and the most receivers in one move. */
  capacity: number;
  /** The sweep whose radial it holds. */
  user: object | undefined;
}

/** The fields of the kernel's `Channel`. */
const CHANNEL_TERMS = 15;
/** The kernel reads whole groups of lanes. */
const SPARE = 16;

let kernel: P452Kernel | undefined;

/** There is one for each thread. */
export function p452Kernel(): P452Kernel {
  if (kernel) return kernel;
  type Addresses = Record<Doubles | Singles | 'channel' | 'zone' | 'rxPoint' | 'CAPACITY', Exported>;
  const raw = loadKernel<Steps & Addresses>('p452');
  const { buffer } = raw.memory;
  const capacity = raw.CAPACITY.value - SPARE;
  const doubles = (name: Doubles): Float64Array => new Float64Array(buffer, raw[name].value, capacity);
  const singles = (name: Singles): Float32Array => new Float32Array(buffer, raw[name].value, capacity);
  kernel = {
    start: raw.start,
    move: raw.move,
    findLosses: raw.findLosses,
    capacity,
    user: undefined,
    distanceKm: doubles('distanceKm'),
    heightM: doubles('heightM'),
    latDeg: doubles('latDeg'),
    zone: new Uint8Array(buffer, raw.zone.value, capacity),
    rxPoint: new Int32Array(buffer, raw.rxPoint.value, capacity),
    rxGroundM: doubles('rxGroundM'),
    txElevationDeg: doubles('txElevationDeg'),
    rxElevationDeg: doubles('rxElevationDeg'),
    obstruction: singles('obstruction'),
    gainSumDbi: singles('gainSumDbi'),
    lossDb: singles('lossDb'),
    channel: new Float32Array(buffer, raw.channel.value, CHANNEL_TERMS),
  };
  return kernel;
}
