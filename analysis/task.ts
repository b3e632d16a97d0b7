import type { TerrainSnapshot } from '../terrain/snapshot.ts';
import type { Terrain } from '../terrain/types.ts';

/**
 * A piece of work for the workers. `Shared`, `Item` and `Output` are plain data that survive `structuredClone`.
 * An output depends on its own item alone, so that a result does not depend on the number of workers.
 */
export interface Task<Shared, Item, Output> {
  /** `<module>/<export>`, where the module is a key of the table in `task-host.ts`. */
  name: string;
  /** Called once a batch in each worker: build tables and scratch buffers here. */
  prepare(shared: Shared, terrain: Terrain): (item: Item) => Output;
}

/** The items of one task, with what they share. */
export interface Batch {
  name: string;
  snapshot: TerrainSnapshot;
  shared: unknown;
  items: unknown[];
  /** A preview's batch goes ahead of the others. */
  urgent: boolean;
  /** It is done sooner in one thread than workers can start and warm up. */
  light?: boolean;
}

/** Runs batches: in this thread (`inlineRunner`), or on the server's worker pool. */
export interface Runner {
  run(batch: Batch, signal: AbortSignal, onItemDone: () => void): Promise<unknown[]>;
}

/** Groups small pieces of work into items that are worth a message each. */
export function inChunks<Piece>(pieces: readonly Piece[], size: number): Piece[][] {
  return Array.from({ length: Math.ceil(pieces.length / size) }, (_, i) => pieces.slice(i * size, (i + 1) * size));
}
