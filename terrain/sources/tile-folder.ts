import { statSync } from 'node:fs';
import { mkdir, readdir, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { crc32 } from 'node:zlib';
import { sweepUnfinished, writeAtomically } from '../../common/atomic-write.ts';
import { type Corner, cellBounds, cellName, cornerInName, RANK } from '../cell.ts';
import { coastOf } from '../coast.ts';
import { readRange } from '../formats/stored.ts';
import { type Grid, memoryFor, sharedFloat32, tileLattice, VOID } from '../grid.ts';
import { COPERNICUS, type Dataset, SPACING_M } from './copernicus.ts';
import { CHECK_ONLY, type Piece, SEA_ORIGIN, type Source } from './source.ts';
import { thinned } from './tile.ts';

export interface CachedTile extends Corner {
  /** Such as N49E020. */
  name: string;
  dataset: Dataset;
  bytes: number;
  /** The provider has no tile there. */
  sea: boolean;
}

const DATASETS = Object.keys(COPERNICUS) as Dataset[];
const OUR_FILE = /^[NS]\d\d[EW]\d\d\d\.(tile|absent)(\.[\w-]+\.part)?$/;

/** A tile is kept decoded, which is some twenty times quicker to read: float32 heights, then rows, columns and a CRC. */
const TRAILER_WORDS = 3;
const checksumOf = (heights: Float32Array, corner: Corner): number =>
  crc32(new Uint8Array(heights.buffer, 0, heights.byteLength), crc32(cellName(corner)));

function seaSource(corner: Corner): Source {
  return {
    origin: SEA_ORIGIN,
    label: SEA_ORIGIN.name,
    stamp: 'sea',
    extents: [],
    measure: async () => ({ spacingM: 0, bytes: 0, whole: true }),
    async read() {
      const heights = sharedFloat32(4).fill(coastOf(corner).seaLevelM);
      return { grid: { ...tileLattice(corner.south, corner.west, 2, 2), heights, spacingM: 0 }, rank: RANK.coarse };
    },
  };
}

/** The download cache on disk. Several processes may share it, so nothing about it is remembered. */
export class TileFolder {
  readonly path: string;
  /** The names of tiles that were found damaged and removed, and have not been replaced. */
  readonly damaged = new Set<string>();

  constructor(path: string) {
    this.path = path;
  }

  #pathOf(dataset: Dataset, corner: Corner, extension: 'tile' | 'absent'): string {
    return join(this.path, dataset, `${cellName(corner)}.${extension}`);
  }

  #stat(dataset: Dataset, corner: Corner, extension: 'tile' | 'absent'): { size: number; mtimeMs: number } | undefined {
    try {
      return statSync(this.#pathOf(dataset, corner, extension), { throwIfNoEntry: false });
    } catch {
      // A folder that cannot be read holds nothing; a download will say that it cannot be written.
      return undefined;
    }
  }

  state(dataset: Dataset, corner: Corner): 'held' | 'absent' | 'unknown' {
    if (this.#stat(dataset, corner, 'tile')) return 'held';
    return this.#stat(dataset, corner, 'absent') ? 'absent' : 'unknown';
  }

  /** The tile of the preferred data set, or else of the other, or the sea. */
  sources(preferred: Dataset, corner: Corner): Source[] {
    for (const dataset of [preferred, ...DATASETS.filter((other) => other !== preferred)]) {
      const stats = this.#stat(dataset, corner, 'tile');
      if (!stats) continue;
      const source: Source = {
        origin: COPERNICUS[dataset],
        label: `${COPERNICUS[dataset].name} ${cellName(corner)}`,
        stamp: `${dataset} ${stats.size} ${stats.mtimeMs}`,
        extents: [cellBounds(corner)],
        measure: async () => ({ spacingM: SPACING_M[dataset], bytes: stats.size, whole: true }),
        read: (_, thinning) => this.#read(dataset, corner, stats.size, thinning),
      };
      return [source];
    }
    return this.#stat('glo-90', corner, 'absent') ? [seaSource(corner)] : [];
  }

  async #read(dataset: Dataset, corner: Corner, size: number, thinning: number): Promise<Piece | undefined> {
    const path = this.#pathOf(dataset, corner, 'tile');
    const nodes = size / 4 - TRAILER_WORDS;
    if (Number.isInteger(nodes) && nodes > 0 && size < 2 ** 27) {
      const memory = memoryFor(size, { passing: thinning > 1 });
      await readRange(path, 0, Buffer.from(memory)).catch(() => undefined);
      const heights = new Float32Array(memory, 0, nodes);
      const [rows, columns, checksum] = new Uint32Array(memory, 4 * nodes);
      if (rows * columns === nodes && checksum === checksumOf(heights, corner)) {
        const grid = { ...tileLattice(corner.south, corner.west, rows, columns), heights };
        return { grid: thinned(grid, thinning), rank: RANK.tileWithoutSouthAndEast };
      }
    }
    this.damaged.add(cellName(corner));
    await rm(path, { force: true }).catch(() => undefined);
    return undefined;
  }

  /** Removes the cell's tiles if they are damaged. */
  async verify(corner: Corner): Promise<void> {
    for (const dataset of DATASETS) {
      const stats = this.#stat(dataset, corner, 'tile');
      if (stats) await this.#read(dataset, corner, stats.size, CHECK_ONLY);
    }
  }

  /** With no grid, records that the provider has no such tile. A file appears whole or not at all. */
  async keep(dataset: Dataset, corner: Corner, grid: Grid | undefined): Promise<void> {
    const path = this.#pathOf(dataset, corner, grid ? 'tile' : 'absent');
    const parts: Uint8Array[] = [];
    if (grid) {
      const heights = new Float32Array(grid.heights);
      if (grid.heights instanceof Int16Array)
        heights.set(heights.map((value) => (value === VOID ? Number.NaN : value)));
      const trailer = Uint32Array.of(grid.rows, grid.columns, checksumOf(heights, corner));
      parts.push(new Uint8Array(heights.buffer), new Uint8Array(trailer.buffer));
    }
    await mkdir(dirname(path), { recursive: true });
    await sweepUnfinished(dirname(path));
    await writeAtomically(path, parts);
    this.damaged.delete(cellName(corner));
  }

  async #files(dataset: Dataset): Promise<string[]> {
    const names = await readdir(join(this.path, dataset)).catch(() => []);
    return names.filter((name) => OUR_FILE.test(name)).sort();
  }

  async list(): Promise<CachedTile[]> {
    const tiles: CachedTile[] = [];
    for (const dataset of DATASETS) {
      for (const file of await this.#files(dataset)) {
        const corner = cornerInName(file);
        const sea = dataset === 'glo-90' && file.endsWith('.absent');
        if (!corner || !(sea || file.endsWith('.tile'))) continue;
        tiles.push({
          ...corner,
          name: cellName(corner),
          dataset,
          bytes: this.#stat(dataset, corner, 'tile')?.size ?? 0,
          sea,
        });
      }
    }
    return tiles;
  }

  /** Removes our own files and no others: the user may have named a folder that holds more. */
  async clear(): Promise<void> {
    for (const dataset of DATASETS) {
      for (const file of await this.#files(dataset)) await rm(join(this.path, dataset, file), { force: true });
    }
  }
}
