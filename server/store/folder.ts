import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readdir } from 'node:fs/promises';
import { join } from 'node:path';
import envPaths from 'env-paths';
import { LRUCache } from 'lru-cache';
import { sweepUnfinished } from '../../common/atomic-write.ts';
import { renameWithRetries } from '../../common/rename.ts';
import { ENGLISH } from '../../messages/languages.ts';
import { say } from '../../messages/values.ts';
import type { StoredStudy, StudyEntry } from '../../study/api.ts';
import { parseDraft } from '../../study/read.ts';
import { Refusal, whyUnwritable } from '../refusal.ts';
import { History } from './history.ts';
import { Listing } from './listing.ts';
import { withLock } from './lock.ts';
import { notesOn } from './notes.ts';
import { piecesOf } from './pieces.ts';
import { type State, StudyFile } from './study-file.ts';

type Subfolder = 'studies' | 'deleted';

const EXTENSION = '.json';
/** How many are held in memory. */
const OPEN_STUDIES = 8;

export function defaultDataDir(): string {
  return envPaths('rlos', { suffix: '' }).data;
}

/** The user's studies: one file each, named by its id. Deleting moves a file aside; nothing here erases one. */
export class StudyFolder {
  readonly root: string;
  readonly #listing = new Listing();
  readonly #kept = new WeakSet<State>();
  readonly #files = new LRUCache<string, StudyFile>({ max: OPEN_STUDIES });

  constructor(root: string) {
    this.root = root;
  }

  /** Makes the folder if need be, and reads no study. */
  static async open(root: string): Promise<StudyFolder> {
    const [studies, deleted] = [join(root, 'studies'), join(root, 'deleted')];
    if (!existsSync(studies)) await mkdir(studies, { recursive: true, mode: 0o700 });
    // A folder that cannot be written can still be read.
    await mkdir(deleted, { recursive: true, mode: 0o700 }).catch(() => {});
    await sweepUnfinished(studies);
    if (whyUnwritable(studies)) console.error(`Warning: ${ENGLISH.text(say('store.unwritable', { folder: studies }))}`);
    return new StudyFolder(root);
  }

  async ids(subfolder: Subfolder): Promise<string[]> {
    const folder = join(this.root, subfolder);
    const names = existsSync(folder) ? await readdir(folder) : [];
    return names.filter((name) => name.endsWith(EXTENSION)).map((name) => name.slice(0, -EXTENSION.length));
  }

  /** Newest first. */
  async list(subfolder: Subfolder): Promise<StudyEntry[]> {
    const entries: StudyEntry[] = [];
    for (const id of await this.ids(subfolder)) entries.push(await this.#listing.entry(id, this.#path(subfolder, id)));
    return entries.sort((a, b) => b.modified.localeCompare(a.modified));
  }

  async file(id: string): Promise<StudyFile> {
    await this.#find('studies', id);
    return this.#file(id);
  }

  async current(id: string): Promise<State> {
    const file = await this.file(id);
    const state = present(await file.current(), id);
    // The page shows it as saved, so it must be in the history too. The reader need not wait for that.
    if (!this.#kept.has(state)) file.keepAsVersion().catch(() => {});
    this.#kept.add(state);
    return state;
  }

  async read(id: string): Promise<StoredStudy> {
    const { revision, study } = await this.current(id);
    // While the page takes the study in, so that its first edit is as quick as the rest.
    setTimeout(() => piecesOf(study), 100).unref();
    return { id, revision, study, ...notesOn(study) };
  }

  async create(value: unknown): Promise<StoredStudy> {
    const study = parseDraft(value);
    const id = newId(study.name);
    const { revision } = present(await this.#file(id).change(() => study), id);
    return { id, revision, study, ...notesOn(study) };
  }

  /** Gives the id that it has among the deleted ones. */
  delete(id: string): Promise<string> {
    return this.#move(id, 'studies', 'deleted');
  }

  async restore(id: string): Promise<StoredStudy> {
    return this.read(await this.#move(id, 'deleted', 'studies'));
  }

  /** Puts a study in the place of a file that cannot be read. Gives the path that that file now has, among the deleted. */
  async replaceDamaged(id: string, study: State['study']): Promise<string> {
    const [path, aside] = [this.#path('studies', id), this.#path('deleted', newId(id))];
    await withLock(path, () => renameWithRetries(path, aside));
    await this.#file(id).change((current) => (current ? undefined : study));
    return aside;
  }

  /** Its history stays under its id. */
  async #move(id: string, from: Subfolder, to: Subfolder): Promise<string> {
    await this.#find(from, id);
    return withLock(this.#path('studies', id), async () => {
      const source = await this.#find(from, id);
      const freeId = (await this.ids(to)).includes(id) ? newId(id) : id;
      await renameWithRetries(source, this.#path(to, freeId));
      return freeId;
    });
  }

  #file(id: string): StudyFile {
    const file =
      this.#files.get(id) ??
      new StudyFile(this.#path('studies', id), id + EXTENSION, new History(this.#path('studies', id)));
    this.#files.set(id, file);
    return file;
  }

  #path(subfolder: Subfolder, id: string): string {
    return join(this.root, subfolder, id + EXTENSION);
  }

  /** An id from a request becomes a path only if the folder lists it. */
  async #find(subfolder: Subfolder, id: string): Promise<string> {
    if ((await this.ids(subfolder)).includes(id)) return this.#path(subfolder, id);
    const isDeleted = (await this.ids('deleted')).includes(id);
    throw new Refusal(404, say(isDeleted ? 'history.study-deleted' : 'study.not-found', { id }));
  }
}

/** A study may be deleted at any moment. */
export function present<Found>(found: Found | undefined, id: string): Found {
  if (found === undefined) throw new Refusal(404, say('study.not-found', { id }));
  return found;
}

function newId(name: string): string {
  const plain = name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  const words = plain.match(/[a-z0-9]+/g) ?? ['study'];
  return `${words.join('-').slice(0, 40)}-${randomBytes(4).toString('hex')}`;
}
