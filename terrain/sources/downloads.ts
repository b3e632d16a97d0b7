import { setTimeout as sleep } from 'node:timers/promises';
import { InputError, messageOf, wordsOf } from '../../common/errors.ts';
import { ENGLISH } from '../../messages/languages.ts';
import { say, type Value } from '../../messages/values.ts';
import { type Corner, cellName } from '../cell.ts';
import { coastOf, landShare } from '../coast.ts';
import { inParallel } from '../in-parallel.ts';
import type { Settings } from '../settings.ts';
import { type Dataset, decodeTile, tileAddress } from './copernicus.ts';
import { DownloadFailure } from './download-failure.ts';
import { httpGet } from './http.ts';
import type { TileFolder } from './tile-folder.ts';

export interface DownloadOptions {
  signal?: AbortSignal;
  onProgress?: (progress: { stage: string; code: 'stage.download'; done: number; total: number }) => void;
}

const STAGE = 'stage.download';
const ATTEMPTS = 3;
const AT_ONCE = 4;
/** How long a failure is believed, so that each new job does not wait for the same one again. */
const REMEMBER_MS = 5 * 60_000;
/** With more land than this in a cell, "no such tile" is a fault of the server or its address, not the sea. */
const MOST_LAND_AT_SEA = 0.02;

interface Failure {
  reason: Value;
  untilMs: number;
}

const failureNow = (reason: Value): Failure => ({ reason, untilMs: Date.now() + REMEMBER_MS });

/** Rejects as soon as the signal aborts. `work` carries on, as another job is likely to want its tile. */
function unlessAborted(work: Promise<void>, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason);
    signal?.addEventListener('abort', abort, { once: true });
    work.then(resolve, reject).finally(() => signal?.removeEventListener('abort', abort));
  });
}

/** Brings Copernicus tiles into the tile folder. A failure is recorded, never thrown and never taken for sea. */
export class Downloads {
  readonly #folder: TileFolder;
  readonly #settings: Settings;
  readonly #underWay = new Map<string, Promise<void>>();
  readonly #failures = new Map<string, Failure>();
  #serverDown: Failure | undefined;
  #failuresInRow = 0;

  constructor(folder: TileFolder, settings: Settings) {
    const { tileUrl } = settings;
    if (!(/^https?:\/\//i.test(tileUrl) && URL.canParse(tileAddress(tileUrl, 'glo-90', { south: 0, west: 0 })))) {
      throw new InputError(say('download.bad-url', { url: tileUrl }));
    }
    this.#folder = folder;
    this.#settings = settings;
  }

  /** The data set to ask for next, if any. GLO-30 withholds some land, so only GLO-90 can tell that a cell is sea. */
  lacks(corner: Corner): Dataset | undefined {
    const order: Dataset[] = this.#settings.dataset === 'glo-30' ? ['glo-30', 'glo-90'] : ['glo-90'];
    for (const dataset of order) {
      const state = this.#folder.state(dataset, corner);
      if (state !== 'absent') return state === 'held' ? undefined : dataset;
    }
    return undefined;
  }

  /** Why the tile could not be had a short while ago. */
  failure(corner: Corner): Value | undefined {
    const known = [this.#failures.get(cellName(corner)), this.#serverDown];
    return known.find((failure) => failure && failure.untilMs > Date.now())?.reason;
  }

  forgetFailures(): void {
    this.#failures.clear();
    this.#serverDown = undefined;
    this.#failuresInRow = 0;
  }

  /** In the order given. */
  async fetch(corners: Corner[], { signal, onProgress }: DownloadOptions): Promise<void> {
    const progress = { stage: ENGLISH.text(say(STAGE)), code: STAGE as typeof STAGE, done: 0, total: corners.length };
    onProgress?.({ ...progress });
    await inParallel(corners, AT_ONCE, async (corner) => {
      signal?.throwIfAborted();
      const name = cellName(corner);
      const work = this.#underWay.get(name) ?? this.#obtain(corner).finally(() => this.#underWay.delete(name));
      this.#underWay.set(name, work);
      await unlessAborted(work, signal);
      progress.done++;
      onProgress?.({ ...progress });
    });
  }

  async #obtain(corner: Corner): Promise<void> {
    for (
      let attempt = 1, dataset = this.lacks(corner);
      dataset && !this.failure(corner);
      dataset = this.lacks(corner)
    ) {
      try {
        await this.#download(dataset, corner);
        this.#failuresInRow = 0;
      } catch (error) {
        const remedy = error instanceof DownloadFailure ? error.remedy : 'retry';
        if (remedy === 'retry' && attempt < ATTEMPTS) {
          await sleep(this.#settings.retryMs * 2 ** (attempt++ - 1));
          continue;
        }
        const failure = failureNow(wordsOf(error));
        this.#failures.set(cellName(corner), failure);
        if (remedy === 'retry') this.#failuresInRow++;
        if (remedy === 'give up' || this.#failuresInRow >= AT_ONCE) this.#serverDown = failure;
      }
    }
  }

  async #download(dataset: Dataset, corner: Corner): Promise<void> {
    const { tileUrl, stallMs } = this.#settings;
    const bytes = await httpGet(tileAddress(tileUrl, dataset, corner), stallMs);
    if (!bytes && dataset === 'glo-90' && landShare(coastOf(corner)) > MOST_LAND_AT_SEA) {
      throw new DownloadFailure(say('download.no-tile'), 'skip');
    }
    const grid = bytes && (await decodeTile(bytes, corner));
    await this.#folder.keep(dataset, corner, grid).catch((error) => {
      throw new DownloadFailure(say('download.cache', { code: error.code ?? messageOf(error) }), 'give up');
    });
  }
}
