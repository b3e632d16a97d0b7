import { createHash } from 'node:crypto';
import { InputError } from '../common/errors.ts';
import type { Bounds, LatLon } from '../common/geo.ts';
import { groupBy } from '../common/lists.ts';
import { ENGLISH } from '../messages/languages.ts';
import { type Note, note } from '../messages/notes.ts';
import { say, type Value } from '../messages/values.ts';
import { type Account, account, listOf, needsMore, type UsedCell } from './account.ts';
import { type Corner, cellBounds, cellKey, cellName, cornerInName, cornerOf } from './cell.ts';
import { type CachedCell, CellCache, planCell, thinToFit } from './cell-cache.ts';
import { joinBoxes } from './gaps.ts';
import { inParallel } from './in-parallel.ts';
import { cellsOf, overlap, type RegionCell, regionCells } from './region.ts';
import { LEAST_FINE_ZOOM, mapTileBounds, mapTileHeights } from './relief-tile.ts';
import { lonAt, Surface } from './sampling/surface.ts';
import { type Settings, settingsOf, type TerrainOptions } from './settings.ts';
import { openSnapshot, type TerrainSnapshot } from './snapshot.ts';
import { COPERNICUS } from './sources/copernicus.ts';
import { type DownloadOptions, Downloads } from './sources/downloads.ts';
import { JACKSBORO } from './sources/jacksboro.ts';
import { UserLayers } from './sources/layers.ts';
import { type Origin, RELIEF_ORIGIN, type Source } from './sources/source.ts';
import { type CachedTile, TileFolder } from './sources/tile-folder.ts';
import type { TerrainRegion } from './types.ts';

export type { TerrainOptions };

export interface LoadOptions extends DownloadOptions {
  /** False uses what is at hand, even where better tiles could be downloaded. */
  download?: boolean;
}

export interface LoadedTerrain extends Account {
  snapshot: TerrainSnapshot;
  /** The notes, in English. */
  warnings: string[];
  /** The account for a result that the coarse relief in the region cannot change. */
  harmless: Account;
  /** What the download cache held of each cell. */
  tiles: TileStamps;
  /** Better tiles could be downloaded, or arrived too late to be read. */
  pending: boolean;
}

/** By the name of the cell. */
export type TileStamps = Record<string, string>;

export interface Height {
  heightM: number;
  /** The name of the file or data set. */
  source: string;
}

export interface FetchReport {
  /** What the cache now holds of the area, sea too. */
  tiles: CachedTile[];
  /** How many of those were asked for now. */
  fetched: number;
  failed: { name: string; reason: string; words: Value }[];
}

export interface SourceCover extends Pick<Origin, 'id' | 'name' | 'kind' | 'credit'> {
  bounds: Bounds[];
}

type LoadedCell = UsedCell & { composed: CachedCell };
type Assembly = Pick<LoadedTerrain, 'tiles' | 'pending'> & { cells: LoadedCell[]; wanted: Corner[] };

const READ_AT_ONCE = 4;
const MOST_FETCHED = 2500;
const MAP_TILE_BYTES = 2 ** 27;
const WORLD = { south: -90, north: 90, west: -180, east: 180 };

/** Terrain in layers, best first: the user's files, the download cache, then what is built in. */
export class TerrainStore {
  readonly #settings: Settings;
  readonly #files: UserLayers;
  readonly #folder: TileFolder;
  readonly #downloads: Downloads;
  readonly #cells: CellCache;

  constructor(options: TerrainOptions = {}) {
    this.#settings = settingsOf(options);
    this.#files = new UserLayers(this.#settings.demPaths);
    this.#folder = new TileFolder(this.#settings.cacheDir);
    this.#downloads = new Downloads(this.#folder, this.#settings);
    this.#cells = new CellCache(this.#settings.memoryBytes);
  }

  get cacheDir(): string {
    return this.#settings.cacheDir;
  }

  async load(region: TerrainRegion, options: LoadOptions = {}): Promise<LoadedTerrain> {
    const { cells, tiles, pending } = await this.#assemble(regionCells(region), options);
    const inOrder = cells.toSorted((a, b) => cellKey(a.part.south, a.part.west) - cellKey(b.part.south, b.part.west));
    const hash = createHash('sha256');
    for (const { composed } of inOrder) hash.update(composed.digest());
    const key = hash.digest('hex');
    const { use, notes, gapNote, harmless } = account(cells, key);
    const others = [...this.#troubles(cells), ...(await this.remarks())];
    return {
      snapshot: { key, cells: inOrder.map(({ composed }) => composed.cell) },
      use,
      notes: [...notes, ...others],
      warnings: [...notes, ...others].map((one) => ENGLISH.text(one)),
      gapNote,
      tiles,
      pending,
      harmless: { ...harmless, notes: [...harmless.notes, ...others] },
    };
  }

  /** Changes with the user's files and with the settings, and otherwise holds from one process to the next. */
  async stamp(): Promise<string> {
    return JSON.stringify([this.#settings.dataset, this.#settings.memoryBytes, await this.#files.stamps()]);
  }

  /** Whether the download cache still holds just what it did. With the same `stamp`, the terrain is then the same. */
  hasTiles(tiles: TileStamps): boolean {
    return Object.entries(tiles).every(([name, stamp]) => {
      const corner = cornerInName(name);
      return corner !== undefined && this.#tileStamp(corner) === stamp;
    });
  }

  #tileStamp(corner: Corner): string {
    const held = this.#folder.sources(this.#settings.dataset, corner).map(({ stamp }) => stamp);
    return [...held, !this.#settings.offline && this.#downloads.lacks(corner)].join();
  }

  /** Whether a download would improve the region. */
  async pending(region: TerrainRegion): Promise<boolean> {
    if (this.#settings.offline) return false;
    return (await this.#atHand(regionCells(region))).wanted.length > 0;
  }

  async heightAt({ lat, lon }: LatLon, options: LoadOptions = {}): Promise<Height> {
    const parts = regionCells({ points: [{ lat, lon }], radiusKm: 0 });
    const [best] = await this.#files.in(cornerOf(lat, lon));
    const exact = await best?.heightAt?.(lat, lon);
    if (exact) return exact;
    const { cells } = await this.#assemble(parts, options);
    const surface = new Surface(cells.map(({ composed }) => composed.cell));
    const cell = surface.cellAt(lat, lon);
    const { provenance } = cells[cells.findIndex(({ composed }) => composed.cell === cell)].composed;
    return { heightM: surface.heightIn(cell, lat, lon), source: provenance(lat, lonAt(cell, lon)).label };
  }

  /** 256 × 256 heights of a Web Mercator tile, from what is at hand. */
  async reliefTile(z: number, x: number, y: number): Promise<Float32Array> {
    if (z < LEAST_FINE_ZOOM) return mapTileHeights({ z, x, y });
    const cells = await this.#read([...cellsOf(mapTileBounds({ z, x, y }))], MAP_TILE_BYTES);
    const { heightM } = openSnapshot({ key: '', cells: cells.map(({ composed }) => composed.cell) });
    return mapTileHeights({ z, x, y }, heightM);
  }

  /** Downloads an area for offline use. */
  async fetch(area: TerrainRegion | Bounds, options: DownloadOptions = {}): Promise<FetchReport> {
    if (this.#settings.offline) throw new InputError(say('download.offline'));
    const corners: Corner[] = 'points' in area ? regionCells(area) : [...cellsOf(area)];
    if (corners.length > MOST_FETCHED) {
      throw new InputError(say('download.too-many', { count: corners.length, most: MOST_FETCHED }));
    }
    this.#downloads.forgetFailures();
    await inParallel(corners, READ_AT_ONCE, (corner) => this.#folder.verify(corner));
    const lacking = corners.filter((corner) => this.#downloads.lacks(corner));
    await this.#downloads.fetch(lacking, options);
    const failed = lacking
      .filter((corner) => this.#downloads.lacks(corner))
      .map((corner) => {
        const words = this.#downloads.failure(corner) ?? say('download.not-kept');
        return { name: cellName(corner), reason: ENGLISH.text(words), words };
      });
    const names = new Set(corners.map(cellName));
    const tiles = (await this.list()).filter(({ name }) => names.has(name));
    return { tiles, fetched: lacking.length - failed.length, failed };
  }

  list(): Promise<CachedTile[]> {
    return this.#folder.list();
  }

  /** Empties the download cache, and returns what it held. */
  async clear(): Promise<CachedTile[]> {
    const tiles = await this.list();
    await this.#folder.clear();
    return tiles;
  }

  /** Adds a file or folder, below those given at the start and above the downloads. */
  addFile(path: string): Promise<void> {
    return this.#files.add(path);
  }

  /** What had to be assumed about the user's files, and which were left out. */
  async remarks(): Promise<Note[]> {
    return [...new Set((await this.#files.all()).map(({ origin }) => origin))].flatMap(({ notes = [] }) => notes);
  }

  /** The `remarks`, in English. */
  async notes(): Promise<string[]> {
    return (await this.remarks()).map((one) => ENGLISH.text(one));
  }

  /** The sources that have ground in a view, best first. */
  async sources(view: Bounds = WORLD): Promise<SourceCover[]> {
    const downloads = (await this.list()).filter(({ sea }) => !sea);
    const covers = new Map<Origin, Bounds[]>();
    for (const { origin, extents } of [
      ...(await this.#files.all()),
      ...downloads.map((tile) => ({ origin: COPERNICUS[tile.dataset], extents: [cellBounds(tile)] })),
      JACKSBORO,
      { origin: RELIEF_ORIGIN, extents: [WORLD] },
    ]) {
      const seen = extents.filter((extent) => overlap(view, extent));
      if (seen.length > 0) covers.set(origin, [...(covers.get(origin) ?? []), ...seen]);
    }
    return [...covers].map(([{ id, name, kind, credit }, boxes]) => ({
      id,
      name,
      kind,
      credit,
      bounds: joinBoxes(boxes),
    }));
  }

  async #sourcesIn(corner: Corner): Promise<Source[]> {
    const builtIn = overlap(cellBounds(corner), JACKSBORO.extents[0]) ? [JACKSBORO] : [];
    return [...(await this.#files.in(corner)), ...this.#folder.sources(this.#settings.dataset, corner), ...builtIn];
  }

  async #read(
    corners: Corner[],
    budgetBytes: number,
    signal?: AbortSignal,
  ): Promise<{ composed: CachedCell; thinning: number }[]> {
    const plans = await inParallel(corners, 16, async (corner) => planCell(corner, await this.#sourcesIn(corner)));
    thinToFit(plans, Math.min(budgetBytes, this.#settings.memoryBytes));
    return inParallel(plans, READ_AT_ONCE, async (plan) => {
      signal?.throwIfAborted();
      return { composed: await this.#cells.get(plan), thinning: plan.thinning };
    });
  }

  /** Reads what is at hand, which also shows what is missing or damaged, then downloads that and reads again. */
  async #assemble(parts: RegionCell[], { download = true, ...options }: LoadOptions): Promise<Assembly> {
    const atHand = await this.#atHand(parts, options.signal);
    if (!download || !atHand.pending) return atHand;
    if (atHand.wanted.length > 0) await this.#downloads.fetch(atHand.wanted, options);
    return { ...(await this.#atHand(parts, options.signal)), pending: false };
  }

  async #atHand(parts: RegionCell[], signal?: AbortSignal): Promise<Assembly> {
    const { offline, memoryBytes } = this.#settings;
    const hasFiles = (await this.#files.all()).length > 0;
    // Another job may bring a tile at any moment, so the cache is looked at both before and after it is read.
    const tiles = Object.fromEntries(parts.map((part) => [cellName(part), this.#tileStamp(part)]));
    const cells = (await this.#read(parts, memoryBytes, signal)).map((cell, i) => ({ ...cell, part: parts[i] }));
    const wanted = cells
      .filter(({ part }) => !offline && this.#downloads.lacks(part) && !this.#downloads.failure(part))
      .filter((cell) => !hasFiles || needsMore(cell, { atSea: true }))
      .map(({ part }) => part);
    return { cells, tiles, wanted, pending: wanted.length > 0 || (!offline && !this.hasTiles(tiles)) };
  }

  /** Why tiles that would have helped are missing. */
  #troubles(cells: LoadedCell[]): Note[] {
    const troubled = cells.flatMap((cell) => {
      const name = cellName(cell.part);
      const failure = this.#downloads.lacks(cell.part) && this.#downloads.failure(cell.part);
      const reason = failure || (this.#folder.damaged.has(name) && say('download.cache-damaged'));
      return reason && needsMore(cell, { atSea: false }) ? [{ name, reason }] : [];
    });
    return Array.from(groupBy(troubled, ({ reason }) => JSON.stringify(reason)).values(), (alike) =>
      note('caution', 'terrain.not-had', { tiles: listOf(alike.map(({ name }) => name)), reason: alike[0].reason }),
    );
  }
}
