import type { Bounds } from './geo.ts';

/** The ground that a result rests on. */
export interface TerrainUse {
  sources: { id: string; name: string; share: number; credit?: string }[];
  /** SHA-256 over the heights of the tiles used. */
  digest: string;
  voidsFilled: number;
  /** Some of the ground came from the coarse relief: the result is a first look. */
  coarse: boolean;
  /** Where land did, for the map to shade. */
  gaps: Bounds[];
}
