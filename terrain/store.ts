import { createHash } from 'node:crypto';
import type { LatLon } from '../common/geo.ts';
import { account, type TerrainUse } from './account.ts';
import { type Corner, cellKey } from './cell.ts';
import { CellCache, recipeFor, thinToFit } from './cell-cache.ts';
import { inParallel } from './in-parallel.ts';
import { regionCells } from './region.ts';
import { lonAt, Surface } from './sampling/surface.ts';
import type { TerrainSnapshot } from './snapshot.ts';
import { type UserFiles, userFiles } from './sources/files.ts';
import { JACKSBORO } from './sources/jacksboro.ts';
import type { Source } from './sources/source.ts';
import type { TerrainRegion } from './types.ts';

export interface TerrainOptions {
  demPaths?: string[];
  offline?: boolean;
  cacheDir?: string;
  tileUrl?: string;
  dataset?: 'glo-90' | 'glo-30';
  memoryBytes?: number;
}

export interface LoadOptions {
  signal?: AbortSignal;
  onProgress?: (progress: { stage: string; done: number; total: number }) => void;
  download?: boolean;
}

export interface LoadedTerrain {
  snapshot: TerrainSnapshot;
  use: TerrainUse;
  warnings: string[];
}

export class TerrainStore {
  readonly #options: TerrainOptions;
  readonly #cells = new CellCache(2 ** 29);
  #files: Promise<UserFiles[]> | undefined;

  constructor(options: TerrainOptions = {}) {
    this.#options = options;
  }

  async #sources(corner: Corner): Promise<Source[]> {
    this.#files ??= Promise.all((this.#options.demPaths ?? []).map(userFiles));
    const all = [...(await this.#files).flatMap(({ sources }) => sources), JACKSBORO];
    return all.filter((each) => each.corner?.south === corner.south && each.corner.west === corner.west);
  }

  async load(region: TerrainRegion, _options: LoadOptions = {}): Promise<LoadedTerrain> {
    const parts = regionCells(region);
    const recipes = await inParallel(parts, 4, async (part) => recipeFor(part, await this.#sources(part)));
    thinToFit(recipes, 2 ** 29);
    const composed = await inParallel(recipes, 4, (recipe) => this.#cells.get(recipe));
    const sorted = composed.toSorted((a, b) => cellKey(a.cell.south, a.cell.west) - cellKey(b.cell.south, b.cell.west));
    const key = createHash('sha256')
      .update(sorted.map((each) => each.digest()).join())
      .digest('hex');
    const used = parts.map((part, i) => ({ part, composed: composed[i], thinning: recipes[i].thinning }));
    return { snapshot: { key, cells: sorted.map(({ cell }) => cell) }, ...account(used, key) };
  }

  async pending(_region: TerrainRegion): Promise<boolean> {
    return false;
  }

  async heightAt({ lat, lon }: LatLon): Promise<{ heightM: number; source: string }> {
    const parts = regionCells({ points: [{ lat, lon }], radiusKm: 0 });
    const all = await inParallel(parts, 4, async (part) =>
      this.#cells.get(await recipeFor(part, await this.#sources(part))),
    );
    const surface = new Surface(all.map(({ cell }) => cell));
    const cell = surface.cellAt(lat, lon);
    const { provenance } = all[all.findIndex((each) => each.cell === cell)];
    return { heightM: surface.heightIn(cell, lat, lon), source: provenance(lat, lonAt(cell, lon)).label };
  }
}
