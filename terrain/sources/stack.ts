import { createHash } from 'node:crypto';
import type { Bounds } from '../../common/geo.ts';
import { GIVEN, STANDARD, spacingWords } from '../../common/terrain-files.ts';
import { type Note, note } from '../../messages/notes.ts';
import type { Value } from '../../messages/values.ts';
import type { Corner } from '../cell.ts';
import { overlap } from '../region.ts';
import type { Layer } from './layer.ts';
import { type Ranked, ranked, wholeOrder, yieldsToRelief } from './ranking.ts';
import type { Origin, Source } from './source.ts';

/** A given path this many times coarser than a later one is worth a caution. */
const MUCH_COARSER = 2;

export interface AddedFile {
  id: string;
  name: string;
  /** The EPSG code that was given for it. */
  crs?: string;
  /** It has one of these two. */
  layer?: Layer;
  problem?: Value;
}

interface Parts {
  given: Layer[];
  /** Oldest first. */
  added: AddedFile[];
  withdrawn: Pick<AddedFile, 'id' | 'name'>[];
  /** The user's own, or empty. */
  order: string[];
  /** The list of the user's choices could not be read. */
  damaged?: boolean;
}

/** The user's files at one moment, and how they rank among the other terrain. */
export class Stack {
  readonly parts: Parts;
  /** Changes with the files and their order, and otherwise holds from one process to the next. */
  readonly stamp: string;
  readonly #order: string[];
  /** Each with the id that it is ranked by. */
  readonly layers: { id: string; layer: Layer }[];

  constructor(parts: Parts) {
    this.parts = parts;
    this.#order = wholeOrder(parts.order);
    this.layers = [
      ...parts.given.map((layer) => ({ id: GIVEN, layer })),
      ...parts.added.flatMap(({ id, layer }) => (layer ? [{ id, layer }] : [])),
    ];
    const stamps = [this.layers.map(({ layer }) => layer.stamp), this.#order, this.#faults()];
    this.stamp = createHash('sha256').update(JSON.stringify(stamps)).digest('hex');
  }

  /** Whether the relief hides all of a layer. */
  async isIdle(id: string, layer: Layer): Promise<boolean> {
    return id !== GIVEN && yieldsToRelief({ layer: id, spacingM: (await layer.cover()).spacingM }, this.#order);
  }

  async #measuredIn(corner: Corner, standard: Source[]): Promise<(Ranked & { source: Source })[]> {
    const own = await Promise.all(
      this.layers.map(async ({ id, layer }) =>
        (await this.isIdle(id, layer)) ? [] : (await layer.in(corner)).map((source) => ({ layer: id, source })),
      ),
    );
    const all = [...own.flat(), ...standard.map((source) => ({ layer: STANDARD, source }))];
    const allPlaced = all.every(({ layer }) => this.#order.includes(layer));
    // The sea has no spacing, and any file may know of an islet in it.
    const spacingOf = async (source: Source): Promise<number> =>
      allPlaced ? 0 : (await source.measure(corner))?.spacingM || Number.POSITIVE_INFINITY;
    return Promise.all(all.map(async (item) => ({ ...item, spacingM: await spacingOf(item.source) })));
  }

  /** The sources of a cell, best first, with those that are not the user's among them. */
  async in(corner: Corner, standard: Source[]): Promise<Source[]> {
    return ranked(await this.#measuredIn(corner, standard), this.#order).map(({ source }) => source);
  }

  /** The user's files in a cell that a download of this spacing would hide. */
  async below(corner: Corner, spacingM: number): Promise<Set<Origin>> {
    const download = { layer: STANDARD, spacingM, source: undefined };
    const list = ranked([...(await this.#measuredIn(corner, [])), download], this.#order);
    return new Set(list.slice(list.indexOf(download)).flatMap(({ source }) => source?.origin ?? []));
  }

  /** The ids of the layers, best first, each judged by its finest part. */
  async ids(downloadSpacingM: number): Promise<string[]> {
    const own = await Promise.all(
      this.layers.map(async ({ id, layer }) => ({ layer: id, spacingM: (await layer.cover()).spacingM })),
    );
    const list = ranked([...own, { layer: STANDARD, spacingM: downloadSpacingM }], this.#order);
    return [...new Set([...list.map(({ layer }) => layer), ...this.parts.added.map(({ id }) => id)])];
  }

  #faults(): Note[] {
    const { added, damaged } = this.parts;
    return [
      ...added.flatMap(({ problem }) => (problem ? [note('caution', 'terrain.left-out', { reason: problem })] : [])),
      ...(damaged ? [note('caution', 'terrain.list-damaged')] : []),
    ];
  }

  /** What had to be assumed, what was left out, and which given paths hide finer ones `within` these boxes. */
  async remarks(within: Bounds[]): Promise<Note[]> {
    const assumed = this.layers.flatMap(({ layer }) => layer.origin.notes ?? []);
    return [...assumed, ...this.#faults(), ...(await this.#hidden(within))];
  }

  async #hidden(within: Bounds[]): Promise<Note[]> {
    const { given } = this.parts;
    if (given.length < 2) return [];
    const covers = await Promise.all(given.map(async (layer) => ({ ...(await layer.cover()), ...layer.origin })));
    const common = (some: Bounds[], others: Bounds[]): Bounds[] =>
      some.flatMap((box) => others.flatMap((other) => overlap(box, other) ?? []));
    return covers.flatMap((coarse, i) =>
      covers
        .slice(i + 1)
        .filter((fine) => Number.isFinite(coarse.spacingM) && coarse.spacingM > MUCH_COARSER * fine.spacingM)
        .filter((fine) => common(common(within, fine.bounds), coarse.bounds).length > 0)
        .map((fine) =>
          note('caution', 'terrain.hides-finer', {
            coarse: coarse.name,
            fine: fine.name,
            coarseSpacing: spacingWords(coarse.spacingM),
            fineSpacing: spacingWords(fine.spacingM),
          }),
        ),
    );
  }
}
