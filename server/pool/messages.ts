import type { Batch } from '../../analysis/task.ts';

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

/** An error as plain data, because cloning one drops its class and its `path`. */
export interface Failure {
  input: boolean;
  message: string;
  path?: (string | number)[];
  stack?: string;
}

/** `outputs` are those of the first items of the slice: the worker stops when its turn is over. */
export type WorkerReply = { outputs: unknown[] } | { failure: Failure };
