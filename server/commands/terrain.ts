import type { Progress } from '../../analysis/context.ts';
import type { Engine } from '../../analysis/engine/engine.ts';
import { InputError, WordedError } from '../../common/errors.ts';
import type { Bounds } from '../../common/geo.ts';
import { about, joined, type Phrase, quantity, say } from '../../messages/values.ts';
import { LIMITS } from '../../study/limits.ts';
import type { Study } from '../../study/schema/study.ts';
import { quote } from '../../study/text/spelling.ts';
import { settingsOf } from '../../terrain/settings.ts';
import type { CachedTile } from '../../terrain/sources/tile-folder.ts';
import { TerrainStore } from '../../terrain/store.ts';
import { openRuntime } from '../runtime.ts';
import { titleOf } from './audience.ts';
import { type CommonOptions, runtimeOptions } from './options.ts';
import { parsePoints } from './points.ts';
import { openStudy } from './study-file.ts';
import { fail, print, printJson, printNotes, showProgress } from './terminal.ts';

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
    throw new InputError(say('cli.fetch-what'));
  }
  if (settingsOf(runtimeOptions(options)).offline) throw new InputError(say('download.offline'));

  const { store, engine, close } = await openRuntime({ ...runtimeOptions(options), lazy: true });
  try {
    for (const area of areas) {
      const { tiles, fetched, failed } = await store.fetch(area, { onProgress });
      for (const { name, words } of failed) fail(new WordedError(joined([words, '.'], '')), name);
      await print(say('cli.fetched', { tiles: amount(tiles), fetched }));
    }
    if (options.study !== undefined) await fetchFor(await openStudy(options.study), engine);
  } finally {
    await close();
  }
}

/** Runs each analysis, because only it knows how far it reaches. */
async function fetchFor(study: Study, engine: Engine): Promise<void> {
  for (const { id } of study.analyses) {
    const { terrain, notes } = await engine.compute(study, id, { onProgress });
    if (terrain.coarse) {
      printNotes(notes, { subject: titleOf(id) });
      fail(new WordedError(say('cli.terrain-lacking')), titleOf(id));
    } else {
      await print(about(titleOf(id), say('cli.terrain-at-hand')));
    }
  }
}

export async function listTerrain(options: CommonOptions & { json?: boolean }): Promise<void> {
  const store = new TerrainStore(runtimeOptions(options));
  const [sources, tiles] = [await store.sources(), await store.list()];
  printNotes(await store.remarks());
  if (options.json) {
    for (const source of sources) await printJson(source);
    return;
  }
  await print(say('cli.sources'));
  for (const { name, kind } of sources) await print(joined(['  ', say('cli.source', { name, kind })], ''));
  await print(say('cli.cache-holds', { folder: store.cacheDir, tiles: amount(tiles) }));
  for (const { name, dataset, sea } of tiles) await print(joined([`  ${name}`, sea ? say('cli.sea') : dataset], '  '));
}

export async function clearTerrain(options: CommonOptions): Promise<void> {
  const store = new TerrainStore(runtimeOptions(options));
  await print(say('cli.removed', { tiles: amount(await store.clear()), folder: store.cacheDir }));
}

function amount(tiles: CachedTile[]): Phrase {
  const sizeBytes = tiles.reduce((sum, { bytes }) => sum + bytes, 0);
  return say('cli.tiles', { count: tiles.length, size: quantity(sizeBytes / 2 ** 20, 'MiB', 1) });
}

function radiusOf(text: string): number {
  if (Number(text) > 0 && Number(text) <= LIMITS.radiusKm) return Number(text);
  throw new InputError(say('cli.bad-radius', { given: quote(text.trim()), most: LIMITS.radiusKm }));
}

function boundsOf(text: string): Bounds {
  const numbers = text.split(',').map((part) => (part.trim() === '' ? Number.NaN : Number(part)));
  const [south, west, north, east] = numbers;
  const inRange = south >= -90 && south < north && north <= 90 && Math.abs(west) <= 180 && Math.abs(east) <= 180;
  if (numbers.length !== 4 || !inRange) {
    throw new InputError(say('cli.bad-bounds', { given: quote(text.trim()) }));
  }
  return { south, north, west, east: east < west ? east + 360 : east };
}
