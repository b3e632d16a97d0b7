import type { Batch } from '../../analysis/engine/task-host.ts';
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
  bytes: Uint8Array;
  fileName: string;
  options: ImportOptions;
}

export type ImportReply = { imported: ImportData } | { failure: Failure };
