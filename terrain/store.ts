import { createHash } from 'node:crypto';
import { InputError } from '../common/errors.ts';
import type { Bounds, LatLon } from '../common/geo.ts';
import type { TerrainFiles } from '../common/terrain-files.ts';
import { ENGLISH } from '../messages/languages.ts';
import type { Note } from '../messages/notes.ts';
import { say, type Value } from '../messages/values.ts';
import { type Account, account, needsMore, type Trouble, troubleNotes, type UsedCell } from './account.ts';
import { type Corner, cellBounds, cellKey, cellName, cornerInName, cornerOf } from './cell.ts';
import { type CachedCell, CellCache, planCell, thinToFit } from './cell-cache.ts';
import { inParallel } from './in-parallel.ts';
import { filesOf, type SourceCover, sourcesIn } from './listing.ts';
import { cellsOf, overlap, pointBox, type RegionCell, regionCells, WORLD, widened } from './region.ts';
import { LEAST_FINE_ZOOM, mapTileBounds, mapTileHeights } from './relief-tile.ts';
import { lonAt, Surface } from './sampling/surface.ts';
import { type Settings, settingsOf, type TerrainOptions } from './settings.ts';
import { openSnapshot, type TerrainSnapshot } from './snapshot.ts';
import { SPACING_M } from './sources/copernicus.ts';
import { type DownloadOptions, Downloads } from './sources/downloads.ts';
import { JACKSBORO } from './sources/jacksboro.ts';
import { UserLayers } from './sources/layers.ts';
import type { Source } from './sources/source.ts';
import type { Stack } from './sources/stack.ts';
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
  /** The store's `stamp` when it was read. */
  stamp: string;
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

type LoadedCell = UsedCell & { composed: CachedCell };
type Assembly = Pick<LoadedTerrain, 'tiles' | 'pending'> & { cells: LoadedCell[]; wanted: Corner[] };

const READ_AT_ONCE = 4;
const MOST_FETCHED = 2500;
const MAP_TILE_BYTES = 2 ** 27;

/** Terrain in layers, ranked place by place: the user's files, the download cache and what is built in. */
export class TerrainStore {
  readonly #settings: Settings;
  readonly #files: UserLayers;
  readonly #folder: TileFolder;
  readonly #downloads: Downloads;
  readonly #cells: CellCache;

  constructor(options: TerrainOptions = {}) {
    this.#settings = settingsOf(options);
    this.#files = new UserLayers(this.#settings);
    this.#folder = new TileFolder(this.#settings.cacheDir);
    this.#downloads = new Downloads(this.#folder, this.#settings);
    this.#cells = new CellCache(this.#settings.memoryBytes);
  }

  get cacheDir(): string {
    return this.#settings.cacheDir;
  }

  async load(region: TerrainRegion, options: LoadOptions = {}): Promise<LoadedTerrain> {
    const stack = await this.#files.current();
    const { cells, tiles, pending } = await this.#assemble(stack, regionCells(region), options);
    const inOrder = cells.toSorted((a, b) => cellKey(a.part.south, a.part.west) - cellKey(b.part.south, b.part.west));
    const hash = createHash('sha256');
    for (const { composed } of inOrder) hash.update(composed.digest());
    const key = hash.digest('hex');
    const { use, notes, gapNote, harmless } = account(cells, key);
    const others = [...this.#troubles(cells), ...(await stack.remarks(cells.map(({ part }) => widened(part.box))))];
    return {
      snapshot: { key, cells: inOrder.map(({ composed }) => composed.cell) },
      use,
      notes: [...notes, ...others],
      warnings: [...notes, ...others].map((one) => ENGLISH.text(one)),
      gapNote,
      tiles,
      stamp: this.#stampOf(stack),
      pending,
      harmless: { ...harmless, notes: [...harmless.notes, ...others] },
    };
  }

  /** Changes with the user's files and with the settings, and otherwise holds from one process to the next. */
  async stamp(): Promise<string> {
    return this.#stampOf(await this.#files.current());
  }

  #stampOf({ stamp }: Stack): string {
    return JSON.stringify([this.#settings.dataset, this.#settings.memoryBytes, stamp]);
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
    return (await this.#atHand(await this.#files.current(), regionCells(region))).wanted.length > 0;
  }

  async heightAt({ lat, lon }: LatLon, options: LoadOptions = {}): Promise<Height> {
    const parts = regionCells({ points: [{ lat, lon }], radiusKm: 0 });
    const stack = await this.#files.current();
    const corner = cornerOf(lat, lon);
    // A download may yet outrank the file that is best now.
    const outranked =
      !this.#settings.offline && options.download !== false && (await this.#below(stack, corner)).size > 0;
    if (outranked) await this.#assemble(stack, parts, options);
    const spot = pointBox({ lat, lon });
    const best = (await this.#sourcesIn(stack, corner)).find(
      ({ extents }) => extents.length === 0 || extents.some((extent) => overlap(spot, extent)),
    );
    const exact = await best?.heightAt?.(lat, lon);
    if (exact) return exact;
    const { cells } = await this.#assemble(stack, parts, options);
    const surface = new Surface(cells.map(({ composed }) => composed.cell));
    const cell = surface.cellAt(lat, lon);
    const { provenance } = cells[cells.findIndex(({ composed }) => composed.cell === cell)].composed;
    return { heightM: surface.heightIn(cell, lat, lon), source: provenance(lat, lonAt(cell, lon)).label };
  }

  /** 256 × 256 heights of a Web Mercator tile, from what is at hand. */
  async reliefTile(z: number, x: number, y: number): Promise<Float32Array> {
    if (z < LEAST_FINE_ZOOM) return mapTileHeights({ z, x, y });
    const cells = await this.#read(
      await this.#files.current(),
      [...cellsOf(mapTileBounds({ z, x, y }))],
      MAP_TILE_BYTES,
    );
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

  /** Adds a file or folder for the life of this store. It ranks by its spacing. `crs` is as `demCrs`. */
  addFile(path: string, { crs }: { crs?: string } = {}): Promise<void> {
    return this.#files.add(path, crs);
  }

  /** What had to be assumed about the user's files, and which were left out or hidden: anywhere, or at these places. */
  async remarks(places?: LatLon[]): Promise<Note[]> {
    return (await this.#files.current()).remarks(places?.map(pointBox) ?? [WORLD]);
  }

  /** Why tiles could not be downloaded for these places a short while ago. */
  failures(places: LatLon[]): Note[] {
    const corners = new Map(places.map(({ lat, lon }) => cornerOf(lat, lon)).map((one) => [cellName(one), one]));
    return troubleNotes([...corners.values()].flatMap((corner) => this.#trouble(corner) ?? []));
  }

  /** The `remarks`, in English. */
  async notes(): Promise<string[]> {
    return (await this.remarks()).map((one) => ENGLISH.text(one));
  }

  /** The sources that have ground in a view, best first. */
  async sources(view: Bounds = WORLD): Promise<SourceCover[]> {
    const stack = await this.#files.current();
    return sourcesIn(view, stack, await stack.ids(SPACING_M[this.#settings.dataset]), await this.list());
  }

  /** The added files, and the order of all the layers. */
  async files(): Promise<TerrainFiles> {
    const stack = await this.#files.current();
    return filesOf(stack, await stack.ids(SPACING_M[this.#settings.dataset]));
  }

  #sourcesIn(stack: Stack, corner: Corner): Promise<Source[]> {
    const builtIn = overlap(cellBounds(corner), JACKSBORO.extents[0]) ? [JACKSBORO] : [];
    return stack.in(corner, [...this.#folder.sources(this.#settings.dataset, corner), ...builtIn]);
  }

  #below(stack: Stack, corner: Corner): Promise<UsedCell['belowDownloads']> {
    return stack.below(corner, SPACING_M[this.#settings.dataset]);
  }

  async #read(
    stack: Stack,
    corners: Corner[],
    budgetBytes: number,
    signal?: AbortSignal,
  ): Promise<Omit<LoadedCell, 'part'>[]> {
    const plans = await inParallel(corners, 16, async (corner) =>
      planCell(corner, await this.#sourcesIn(stack, corner)),
    );
    thinToFit(plans, Math.min(budgetBytes, this.#settings.memoryBytes));
    return inParallel(plans, READ_AT_ONCE, async (plan) => {
      signal?.throwIfAborted();
      const belowDownloads = await this.#below(stack, plan.corner);
      return { composed: await this.#cells.get(plan), thinning: plan.thinning, belowDownloads };
    });
  }

  /** Reads what is at hand, which also shows what is missing or damaged, then downloads that and reads again. */
  async #assemble(stack: Stack, parts: RegionCell[], { download = true, ...options }: LoadOptions): Promise<Assembly> {
    const atHand = await this.#atHand(stack, parts, options.signal);
    if (!download || !atHand.pending) return atHand;
    if (atHand.wanted.length > 0) await this.#downloads.fetch(atHand.wanted, options);
    return { ...(await this.#atHand(stack, parts, options.signal)), pending: false };
  }

  async #atHand(stack: Stack, parts: RegionCell[], signal?: AbortSignal): Promise<Assembly> {
    const { offline, memoryBytes } = this.#settings;
    const hasFiles = stack.layers.length > 0;
    // Another job may bring a tile at any moment, so the cache is looked at both before and after it is read.
    const tiles = Object.fromEntries(parts.map((part) => [cellName(part), this.#tileStamp(part)]));
    const cells = (await this.#read(stack, parts, memoryBytes, signal)).map((cell, i) => ({ ...cell, part: parts[i] }));
    const wanted = cells
      .filter(({ part }) => !offline && this.#downloads.lacks(part) && !this.#downloads.failure(part))
      .filter((cell) => !hasFiles || needsMore(cell, { atSea: true }))
      .map(({ part }) => part);
    return { cells, tiles, wanted, pending: wanted.length > 0 || (!offline && !this.hasTiles(tiles)) };
  }

  #trouble(corner: Corner): Trouble | undefined {
    const name = cellName(corner);
    const failure = this.#downloads.lacks(corner) && this.#downloads.failure(corner);
    const reason = failure || (this.#folder.damaged.has(name) && say('download.cache-damaged'));
    return reason ? { name, reason } : undefined;
  }

  /** Why tiles that would have helped are missing. */
  #troubles(cells: LoadedCell[]): Note[] {
    return troubleNotes(
      cells.flatMap((cell) => {
        const trouble = this.#trouble(cell.part);
        return trouble && needsMore(cell, { atSea: false }) ? [trouble] : [];
      }),
    );
  }
}
