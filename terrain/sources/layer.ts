import type { Bounds } from '../../common/geo.ts';
import { type Corner, cellBounds, cellKey, cornerOf } from '../cell.ts';
import { joinBoxes } from '../gaps.ts';
import { inParallel } from '../in-parallel.ts';
import { overlap } from '../region.ts';
import { filesStamp, userFiles } from './files.ts';
import { CHECK_ONLY, type Origin, type Source } from './source.ts';

/** A folder may hold thousands of tiles, so only this many are opened to learn about it. */
const MOST_TRIED = 16;

interface Cover {
  /** Of its finest part, from north to south. */
  spacingM: number;
  bounds: Bounds[];
}

function middleOf({ extents: [{ south, north, west, east }] }: Source): [lat: number, lon: number] {
  return [(south + north) / 2, (west + east) / 2];
}

/** The sources of one path that the user gave, indexed by cell. */
export class Layer {
  readonly all: Source[];
  readonly origin: Origin;
  /** Changes with its files. */
  readonly stamp: string;
  #cover: Promise<Cover> | undefined;
  readonly #tiles = new Map<number, Source[]>();
  readonly #mosaics: Source[];

  constructor(sources: Source[], stamp: string) {
    this.all = sources;
    this.origin = sources[0].origin;
    this.stamp = stamp;
    this.#mosaics = sources.filter(({ corner }) => !corner);
    for (const source of sources) {
      if (!source.corner) continue;
      const key = cellKey(source.corner.south, source.corner.west);
      this.#tiles.set(key, [...(this.#tiles.get(key) ?? []), source]);
    }
  }

  /** `crs` is the EPSG code of any file there that names no coordinate system. */
  static async open(path: string, crs?: string): Promise<Layer> {
    const sources = await userFiles(path, crs);
    return new Layer(sources, `${await filesStamp(path)}${crs ?? ''}`);
  }

  /** Also reads some of it, so that a damaged file is refused now and does not fail each later job. */
  static async checked(path: string, crs?: string): Promise<Layer> {
    const layer = await Layer.open(path, crs);
    for (const source of layer.all.slice(0, MOST_TRIED)) {
      if (source.corner) await source.read(source.corner, CHECK_ONLY);
      else await source.heightAt?.(...middleOf(source));
    }
    return layer;
  }

  cover(): Promise<Cover> {
    const every = Math.ceil(this.all.length / MOST_TRIED);
    const tried = this.all.filter((_, i) => i % every === 0);
    // A damaged tile is reported when its ground is needed.
    this.#cover ??= inParallel(tried, 4, (source) =>
      source.measure(cornerOf(...middleOf(source))).catch(() => {}),
    ).then((sizes) => ({
      spacingM: Math.min(...sizes.map((size) => size?.spacingM ?? Number.POSITIVE_INFINITY)),
      bounds: joinBoxes(this.all.flatMap(({ extents }) => extents)),
    }));
    return this.#cover;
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
