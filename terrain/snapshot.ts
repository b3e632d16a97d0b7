import { clamp } from '../common/numbers.ts';
import { type Cell, RANK } from './cell.ts';
import { spacingOf } from './grid.ts';
import { highestIn } from './sampling/highest.ts';
import { lazyRadial, sampleProfile, sampleRadial, sparseRadial } from './sampling/radial.ts';
import { summitsIn, summitValuesIn } from './sampling/summits.ts';
import { lonAt, patchAt, Surface } from './sampling/surface.ts';
import type { Terrain } from './types.ts';

/** A loaded region as plain data over shared memory: cheap to post to a worker. */
export interface TerrainSnapshot {
  /** Changes whenever the heights do. */
  key: string;
  cells: Cell[];
}

const SHORTEST_STEP_M = 30;
export const LONGEST_STEP_M = 250;

export function openSnapshot(snapshot: TerrainSnapshot): Terrain {
  const surface = new Surface(snapshot.cells);
  return {
    heightM: (lat, lon) => surface.heightIn(surface.cellAt(lat, lon), lat, lon),
    stepM({ lat, lon }) {
      const cell = surface.cellAt(lat, lon);
      const patch = patchAt(cell, lat, lonAt(cell, lon));
      if (patch < 0 && cell.rank === RANK.coarse) return LONGEST_STEP_M;
      return clamp(spacingOf(patch < 0 ? cell.tile : cell.patches[patch]), SHORTEST_STEP_M, LONGEST_STEP_M);
    },
    radial: (from, azimuthDeg, lengthKm, stepM, reuse) =>
      sampleRadial(surface, from, azimuthDeg, lengthKm, stepM, reuse),
    sparseRadial: (from, azimuthDeg, points, stepM, reuse) =>
      sparseRadial(surface, from, azimuthDeg, points, stepM, reuse),
    lazyRadial: (from, azimuthDeg, lengthKm, stepM, reuse) =>
      lazyRadial(surface, from, azimuthDeg, lengthKm, stepM, reuse),
    profile: (from, to, stepM, reuse) => sampleProfile(surface, from, to, stepM, reuse),
    summits: (bounds) => summitsIn(surface, bounds),
    summitValues: (bounds) => summitValuesIn(surface, bounds),
    highestM: (bounds) => highestIn(surface, bounds),
  };
}
