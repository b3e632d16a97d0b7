/** What the page and the command line show of the terrain. */
import type { Bounds } from '../common/geo.ts';
import { type AddedTerrainFile, STANDARD, type TerrainFiles } from '../common/terrain-files.ts';
import { note } from '../messages/notes.ts';
import { cellBounds } from './cell.ts';
import { joinBoxes } from './gaps.ts';
import { overlap, WORLD } from './region.ts';
import { COPERNICUS } from './sources/copernicus.ts';
import { JACKSBORO } from './sources/jacksboro.ts';
import { type Origin, RELIEF_ORIGIN } from './sources/source.ts';
import type { AddedFile, Stack } from './sources/stack.ts';
import type { CachedTile } from './sources/tile-folder.ts';

export interface SourceCover extends Pick<Origin, 'id' | 'name' | 'kind' | 'credit'> {
  /** Its place in `TerrainFiles.order`. The coarse relief has none, and is always last. */
  layer?: string;
  bounds: Bounds[];
}

/** Those that have ground in the view, in the order of their layers. */
export function sourcesIn(view: Bounds, stack: Stack, order: string[], tiles: CachedTile[]): SourceCover[] {
  const downloads = Object.entries(COPERNICUS).map(([name, origin]) => ({
    origin,
    extents: tiles.filter(({ sea, dataset }) => !sea && dataset === name).map(cellBounds),
  }));
  const all = [
    ...stack.layers.map(({ id, layer: { origin, all } }) => ({
      layer: id,
      origin,
      extents: all.flatMap(({ extents }) => extents),
    })),
    ...[...downloads, JACKSBORO].map(({ origin, extents }) => ({ layer: STANDARD, origin, extents })),
  ].sort((a, b) => order.indexOf(a.layer) - order.indexOf(b.layer));
  return [...all, { layer: undefined, origin: RELIEF_ORIGIN, extents: [WORLD] }]
    .map(({ layer, origin: { id, name, kind, credit }, extents }) => {
      return { id, name, kind, credit, layer, bounds: joinBoxes(extents.filter((extent) => overlap(view, extent))) };
    })
    .filter(({ bounds }) => bounds.length > 0);
}

async function described({ layer, ...file }: AddedFile, stack: Stack): Promise<AddedTerrainFile> {
  if (!layer) return { ...file, bounds: [], notes: [] };
  const idle = (await stack.isIdle(file.id, layer)) ? [note('info', 'terrain.below-relief', { file: file.name })] : [];
  return { ...file, ...(await layer.cover()), notes: [...idle, ...(layer.origin.notes ?? [])] };
}

export async function filesOf(stack: Stack, order: string[]): Promise<TerrainFiles> {
  const { added, withdrawn, order: own } = stack.parts;
  return {
    stamp: stack.stamp,
    order,
    ownOrder: own.length > 0,
    files: await Promise.all(
      added.toSorted((a, b) => order.indexOf(a.id) - order.indexOf(b.id)).map((file) => described(file, stack)),
    ),
    withdrawn: withdrawn.map(({ id, name }) => ({ id, name })),
  };
}
