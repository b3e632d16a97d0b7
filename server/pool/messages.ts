import type { Batch } from '../../analysis/engine/task-host.ts';
import type { Remembered } from '../../formats/import/remembered.ts';
import type { ImportData, ImportOptions } from '../../formats/import/types.ts';
import type { Failure } from './failure.ts';

/** What a worker needs, once, before it can work on a batch's items. */
export type Setup = Pick<Batch, 'name' | 'snapshot' | 'shared'>;

/** Some items of one batch. `setup` comes only with the first slice that a worker gets. */
export interface Slice {
  batch: number;
  setup?: Setup;
  items: unknown[];
}

export interface WorkerRequest {
  /** Batches that have ended, whose tables and terrain the worker lets go. */
  release: number[];
  slice?: Slice;
}

/** `outputs` are those of the first items of the slice: the worker stops when its turn is over. */
export type WorkerReply = { outputs: unknown[] } | { failure: Failure };

export interface ImportRequest {
  /** Its bytes, or where it lies. */
  file: Uint8Array | { path: string };
  fileName: string;
  options: ImportOptions;
  remembered?: Remembered[];
  /** Each station is to have its country. */
  countries?: boolean;
  /** The thread keeps the share that it has read here, in shared memory. */
  progress?: Float64Array;
}

export type ImportReply = { imported: ImportData } | { failure: Failure };
