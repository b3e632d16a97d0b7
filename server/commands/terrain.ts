import type { Progress } from '../../analysis/context.ts';
import type { Engine } from '../../analysis/engine/engine.ts';
import { InputError } from '../../common/errors.ts';
import type { Bounds } from '../../common/geo.ts';
import { LIMITS } from '../../study/limits.ts';
import type { Study } from '../../study/schema/study.ts';
import { counted, quote } from '../../study/text/spelling.ts';
import { settingsOf } from '../../terrain/settings.ts';
import type { CachedTile } from '../../terrain/sources/tile-folder.ts';
import { TerrainStore } from '../../terrain/store.ts';
import { openRuntime } from '../runtime.ts';
import { type CommonOptions, runtimeOptions } from './options.ts';
import { parsePoints } from './points.ts';
import { openStudy } from './study-file.ts';
import { fail, print, printJson, showProgress, warn } from './terminal.ts';

interface FetchOptions extends CommonOptions {
  radius: string;
  bounds?: string;
  study?: string;
}

const onProgress = (progress: Progress): void => showProgress('fetch', progress);

export async function fetchTerrain(words: string[], options: FetchOptions): Promise<void> {
  const areas = [
    ...(words.length > 0 ? [{ points: parsePoints(words), radiusKm: radiusOf(options.radius) }] : []),
    ...(options.bounds === undefined ? [] : [boundsOf(options.bounds)]),
  ];
  if (areas.length === 0 && options.study === undefined) {
    throw new InputError('Say what to fetch: places as LAT,LON, or --bounds, or --study.');
  }
  if (settingsOf(options).offline) throw new InputError('Terrain cannot be downloaded while rlos is offline.');

  const { store, engine, close } = await openRuntime({ ...runtimeOptions(options), lazy: true });
  try {
    for (const area of areas) {
      const { tiles, fetched, failed } = await store.fetch(area, { onProgress });
      for (const { name, reason } of failed) fail(new Error(`${reason}.`), name);
      await print(`The cache has ${amount(tiles)} of the area, ${fetched} of them new.`);
    }
    if (options.study !== undefined) await fetchFor(await openStudy(options.study), engine);
  } finally {
    await close();
  }
}

/** Runs each analysis, because only it knows how far it reaches. */
async function fetchFor(study: Study, engine: Engine): Promise<void> {
  for (const { id } of study.analyses) {
    const { terrain, warnings } = await engine.run(study, id, { onProgress });
    if (terrain.coarse) {
      warn(warnings, id);
      fail(new Error('some of its terrain could not be had.'), id);
    } else {
      await print(`${id}: its terrain is at hand.`);
    }
  }
}

export async function listTerrain(options: CommonOptions & { json?: boolean }): Promise<void> {
  const store = new TerrainStore(runtimeOptions(options));
  const [sources, tiles] = [await store.sources(), await store.list()];
  warn(await store.notes());
  if (options.json) {
    for (const source of sources) await printJson(source);
    return;
  }
  await print('Sources, best first:');
  for (const { name, kind } of sources) await print(`  ${name} (${kind})`);
  await print(`The cache, ${store.cacheDir}, has ${amount(tiles)}.`);
  for (const { name, dataset, sea } of tiles) await print(`  ${name}  ${sea ? 'sea' : dataset}`);
}

export async function clearTerrain(options: CommonOptions): Promise<void> {
  const store = new TerrainStore(runtimeOptions(options));
  await print(`Removed ${amount(await store.clear())} from ${store.cacheDir}.`);
}

function amount(tiles: CachedTile[]): string {
  const sizeBytes = tiles.reduce((sum, { bytes }) => sum + bytes, 0);
  return `${counted(tiles.length, 'tile')} (${(sizeBytes / 2 ** 20).toFixed(1)} MiB)`;
}

function radiusOf(text: string): number {
  if (Number(text) > 0 && Number(text) <= LIMITS.radiusKm) return Number(text);
  throw new InputError(`--radius: ${quote(text.trim())} is not a number of kilometres up to ${LIMITS.radiusKm}.`);
}

function boundsOf(text: string): Bounds {
  const numbers = text.split(',').map((part) => (part.trim() === '' ? Number.NaN : Number(part)));
  const [south, west, north, east] = numbers;
  const inRange = south >= -90 && south < north && north <= 90 && Math.abs(west) <= 180 && Math.abs(east) <= 180;
  if (numbers.length !== 4 || !inRange) {
    throw new InputError(
      `--bounds: ${quote(text.trim())} is not SOUTH,WEST,NORTH,EAST in degrees, such as 49,14,55,24.`,
    );
  }
  return { south, north, west, east: east < west ? east + 360 : east };
}
