import { type Corner, cellBounds, cellKey } from '../cell.ts';
import { inParallel } from '../in-parallel.ts';
import { overlap } from '../region.ts';
import { filesStamp, userFiles } from './files.ts';
import { CHECK_ONLY, type Source } from './source.ts';

/** The sources of one path that the user gave, indexed by cell. */
class Layer {
  readonly all: Source[];
  readonly #path: string;
  #stamp: Promise<string> | undefined;
  readonly #tiles = new Map<number, Source[]>();
  readonly #mosaics: Source[];

  constructor(path: string, sources: Source[]) {
    this.#path = path;
    this.all = sources;
    this.#mosaics = sources.filter(({ corner }) => !corner);
    for (const source of sources) {
      if (!source.corner) continue;
      const key = cellKey(source.corner.south, source.corner.west);
      this.#tiles.set(key, [...(this.#tiles.get(key) ?? []), source]);
    }
  }

  stamp(): Promise<string> {
    this.#stamp ??= filesStamp(this.#path);
    return this.#stamp;
  }

  /** A folder has no order of its own, so the finest goes first. */
  async in(corner: Corner): Promise<Source[]> {
    const sources = [
      ...(this.#tiles.get(cellKey(corner.south, corner.west)) ?? []),
      ...this.#mosaics.filter(({ extents }) => extents.some((extent) => overlap(cellBounds(corner), extent))),
    ];
    if (sources.length < 2) return sources;
    const sizes = await inParallel(sources, 4, async (source) => ({
      source,
      spacingM: Math.round((await source.measure(corner))?.spacingM ?? 0),
    }));
    return sizes.sort((a, b) => a.spacingM - b.spacingM).map(({ source }) => source);
  }
}

const openLayer = async (path: string): Promise<Layer> => new Layer(path, await userFiles(path));

/** The user's files: the paths given at the start in their order, then those added since, the newest first. */
export class UserLayers {
  readonly #paths: string[];
  readonly #added = new Map<string, Layer>();
  #given: Promise<Layer[]> | undefined;

  constructor(paths: string[]) {
    this.#paths = paths;
  }

  async #layers(): Promise<Layer[]> {
    this.#given ??= inParallel(this.#paths, 1, openLayer).catch((error) => {
      // The user may mend the file while the server runs.
      this.#given = undefined;
      throw error;
    });
    return [...(await this.#given), ...[...this.#added.values()].reverse()];
  }

  async all(): Promise<Source[]> {
    return (await this.#layers()).flatMap((layer) => layer.all);
  }

  async stamps(): Promise<string[]> {
    return Promise.all((await this.#layers()).map((layer) => layer.stamp()));
  }

  async in(corner: Corner): Promise<Source[]> {
    return (await Promise.all((await this.#layers()).map((layer) => layer.in(corner)))).flat();
  }

  /** Reads some of the file first, so that a damaged one is refused now and does not fail each later job. */
  async add(path: string): Promise<void> {
    const layer = await openLayer(path);
    for (const source of layer.all.slice(0, 16)) {
      const { south, north, west, east } = source.extents[0];
      if (source.corner) await source.read(source.corner, CHECK_ONLY);
      else await source.heightAt?.((south + north) / 2, (west + east) / 2);
    }
    this.#added.delete(path);
    this.#added.set(path, layer);
  }
}
