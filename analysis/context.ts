import type { Bounds, LatLon } from '../common/geo.ts';
import type { PlainCode } from '../messages/codes.ts';
import type { Note } from '../messages/notes.ts';
import type { ExplanationData } from '../study/results/explanation.ts';
import type { Findings } from '../study/results/result.ts';
import type { Analysis, Study } from '../study/schema/study.ts';
import type { TerrainSnapshot } from '../terrain/snapshot.ts';
import type { Terrain, TerrainRegion } from '../terrain/types.ts';
import type { Scene } from './scene/scene.ts';

export interface Progress {
  /** In words. `code` names it in every language. */
  stage: string;
  code: PlainCode;
  done: number;
  total: number;
}

/** One of many like runs of an analysis. */
export type Step = Omit<Progress, 'stage'>;

export interface Changes {
  study?: Study;
  preview?: boolean;
  /** It is told as the progress, in place of the stages within it. Its answer has the notes on its own terrain. */
  step?: Step;
}

/** A loaded region: sample it here, or pass it to `Context.run` for the workers to sample. */
export interface Ground extends Terrain {
  snapshot: TerrainSnapshot;
  /** Says which gaps in the fine terrain could change the answer. Without it, any could. Give the cheaper test first. */
  dependsOn(...tests: ((gap: Bounds) => boolean)[]): void;
}

/**
 * A piece of work for the workers. `Shared`, `Item` and `Output` are plain data that survive `structuredClone`.
 * An output depends on its own item alone, so that a result does not depend on the number of workers.
 */
export interface Task<Shared, Item, Output> {
  /** `<module>/<export>`, where the module is a key of the table in `engine/task-host.ts`. */
  name: string;
  /** Called once a batch in each worker: build tables and scratch buffers here. */
  prepare(shared: Shared, terrain: Terrain): (item: Item) => Output;
}

/** What the jobs run on. */
export interface Machine {
  memoryBytes: number;
  workers: number;
}

/** All that an analysis may use besides its own request. */
export interface Context {
  study: Study;
  scene: Scene;
  /** A picture is wanted at once, while the user drags: be coarse. */
  preview: boolean;
  signal: AbortSignal;
  machine: Machine;
  /**
   * Loads terrain. Its sources, digest and notes go into the result without further ado. `withHorizons` is the
   * region together with the ground that only limits beams from below, where coarse relief does no harm.
   */
  ground(region: TerrainRegion, withHorizons?: TerrainRegion): Promise<Ground>;
  /** Runs a task once for each item, on the workers, and gives the outputs in the order of the items. */
  run<Shared, Item, Output>(
    task: Task<Shared, Item, Output>,
    batch: {
      stage: PlainCode;
      ground: Ground;
      shared: Shared;
      items: Item[];
      light?: boolean;
      /** Where the batch is part of a longer stage: the items before it, and in all. */
      progress?: { before: number; total: number };
    },
  ): Promise<Output[]>;
  /** Keeps costly plain data between jobs, in a bounded cache. `key` must hold every input but the terrain. */
  remember<Value>(
    key: unknown,
    ground: Ground,
    make: () => Promise<Value>,
    sizeBytes: (value: Value) => number,
  ): Promise<Value>;
  /** Shows findings that are still settling. It is absent where nobody is watching. */
  show?(findings: Findings): void;
  /** Runs an analysis of another kind as part of this one, if need be on a changed study. */
  analyse(request: Analysis, changes?: Changes): Promise<Findings>;
  /** The same for its `explain`. */
  explain(request: Analysis, places: LatLon[], changes?: Changes): Promise<ExplanationData[]>;
}

/** For a tool that is no analysis, and so must answer for its terrain itself. */
export interface LoggedContext extends Context {
  /** What a result would say of the ground that has been loaded so far. */
  terrainNotes(): Note[];
}

/** What each kind's `index.ts` exports. */
export interface Kind<Request> {
  run(request: Request, context: Context): Promise<Findings>;
  explain(request: Request, places: LatLon[], context: Context): Promise<ExplanationData[]>;
}

/** Groups small pieces of work into items that are worth a message each. */
export function inChunks<Piece>(pieces: readonly Piece[], size: number): Piece[][] {
  return Array.from({ length: Math.ceil(pieces.length / size) }, (_, i) => pieces.slice(i * size, (i + 1) * size));
}
