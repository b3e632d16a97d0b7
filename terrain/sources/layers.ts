import { InputError, wordsOf } from '../../common/errors.ts';
import { say } from '../../messages/values.ts';
import { inParallel } from '../in-parallel.ts';
import type { Settings } from '../settings.ts';
import { isFolder, type KeptFile, keptFiles, keptStamp, readChoices } from './kept.ts';
import { Layer } from './layer.ts';
import { type AddedFile, Stack } from './stack.ts';

async function openKept({ id, name, path, crs }: KeptFile): Promise<AddedFile> {
  try {
    return { id, name, crs, layer: await Layer.checked(path, crs) };
  } catch (error) {
    return { id, name, crs, problem: wordsOf(error) };
  }
}

/** Opens the user's files once each, and follows the data folder, which another process may change. */
export class UserLayers {
  readonly #settings: Settings;
  #given: Promise<Layer[]> | undefined;
  /** Those added in this process alone, oldest first. */
  readonly #added = new Map<string, AddedFile>();
  readonly #kept = new Map<string, Promise<AddedFile>>();
  #latest: { stamp: string; stack: Promise<Stack> } | undefined;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** The files as they are now. A load holds on to one stack, so a change never shows in only part of it. */
  current(): Promise<Stack> {
    const { dataDir } = this.#settings;
    const stamp = dataDir && keptStamp(dataDir);
    if (this.#latest?.stamp !== stamp) {
      const stack = this.#stack();
      this.#latest = { stamp, stack };
      stack.catch(() => {
        // The user may mend the file while the server runs.
        this.#given = undefined;
        this.#latest = undefined;
      });
    }
    return this.#latest.stack;
  }

  async #stack(): Promise<Stack> {
    const { dataDir, demPaths, demCrs } = this.#settings;
    if (dataDir && !this.#given && !isFolder(dataDir))
      throw new InputError(say('terrain.no-data', { folder: dataDir }));
    this.#given ??= inParallel(demPaths, 1, (path) => Layer.open(path, demCrs || undefined));
    const files = dataDir ? keptFiles(dataDir) : [];
    const { order = [], withdrawn = [], damaged } = dataDir ? readChoices(dataDir) : {};
    const inUse = files.filter(({ id }) => !withdrawn.includes(id));
    for (const id of this.#kept.keys()) if (!inUse.some((file) => file.id === id)) this.#kept.delete(id);
    const given = await this.#given;
    const kept = await inParallel(inUse, 2, (file) => {
      const opening = this.#kept.get(file.id) ?? openKept(file);
      this.#kept.set(file.id, opening);
      return opening;
    });
    return new Stack({
      given,
      added: [...kept, ...this.#added.values()],
      withdrawn: files.filter((file) => !inUse.includes(file)),
      order: kept.some(({ id }) => order.includes(id)) ? order : [],
      damaged,
    });
  }

  async add(path: string, crs?: string): Promise<void> {
    const layer = await Layer.checked(path, crs);
    const id = `path:${path}`;
    this.#added.delete(id);
    this.#added.set(id, { id, name: layer.origin.name, crs, layer });
    this.#latest = undefined;
  }
}
