/** What a run is set up from, in any thread. */
import type { LatLon } from '../../../common/geo.ts';
import type { CrossLink } from '../../../radio/space/neighbours.ts';
import type { Criterion } from '../../../radio/types.ts';
import type { AnalysisOf } from '../../../study/schema/study.ts';
import type { SharingOptions } from '../../scene/motion/sharing-scene.ts';
import type { FieldPath, Inventory } from '../../scene/platform.ts';

export type Request = AnalysisOf<'statistics'>;

export interface Plan {
  /** Tells one run from the next, so that a worker may keep its tables between batches. */
  key: string;
  inventory: Inventory;
  options: SharingOptions;
  request: Request;
  /** Of the request, for its faults. */
  path: FieldPath;
  interferers: string[];
  receivers: Receiver[];
  /** For the checks of convergence: all steps and cells are so many times finer. */
  finer?: number;
}

/** One receiver of a victim, with those of its criteria that share a bandwidth and so an I/N. */
export interface Receiver {
  victim: string;
  radio: number;
  link?: CrossLink;
  /** Of a deployment that has a band. */
  frequencyGHz?: number;
  criteria: Criterion[];
  /** The centre of a sensor's measurement area. */
  measureAt?: LatLon;
}

/** A part of the run of one receiver. `from` and `to` are trials, or seconds of the covered time. */
export interface Piece {
  receiver: number;
  separationKm: number | undefined;
  /** Blocks are independent of each other. */
  block: number;
  from: number;
  to: number;
  /** Where time is stepped through: the first member of the victim, and the one after the last. */
  members: [number, number];
}
