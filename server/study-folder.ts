import { createHash, randomBytes } from 'node:crypto';
import { mkdir, readdir, readFile, rename, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import PQueue from 'p-queue';
import { InputError, wordsOf } from '../common/errors.ts';
import { ENGLISH } from '../messages/languages.ts';
import { about, say } from '../messages/values.ts';
import type { SaveStudyReply, StoredStudy, StudyEntry } from '../study/api.ts';
import { parseDraft, readDraft, studyNotes } from '../study/read.ts';
import type { Study } from '../study/schema/study.ts';
import { UNFINISHED, writeAtomically } from './atomic-write.ts';
import { Refusal } from './refusal.ts';
import { studyText } from './study-text.ts';

type Subfolder = 'studies' | 'deleted';

const EXTENSION = '.json';
/** An unfinished file younger than this may belong to another server that is still writing it. */
const ABANDONED_MS = 60_000;

/** The user's studies: one file each, named by its id. Deleting moves a file aside; nothing here erases one. */
export class StudyFolder {
  readonly #root: string;
  /** Changes go one at a time, so that no other falls between the check of a revision and the write. */
  readonly #changes = new PQueue({ concurrency: 1 });
  readonly #entries = new Map<string, { stamp: string; entry: StudyEntry }>();

  private constructor(root: string) {
    this.#root = root;
  }

  static async open(root: string): Promise<StudyFolder> {
    for (const subfolder of ['studies', 'deleted'])
      await mkdir(join(root, subfolder), { recursive: true, mode: 0o700 });
    for (const name of await readdir(join(root, 'studies'))) {
      const path = join(root, 'studies', name);
      if (UNFINISHED.test(name) && Date.now() - (await stat(path)).mtimeMs > ABANDONED_MS) await rm(path);
    }
    return new StudyFolder(root);
  }

  /** Newest first. */
  list(subfolder: Subfolder): Promise<StudyEntry[]> {
    return this.#inTurn(async () => {
      const entries: StudyEntry[] = [];
      for (const id of await this.#ids(subfolder)) entries.push(await this.#entry(subfolder, id));
      return entries.sort((a, b) => b.modified.localeCompare(a.modified));
    });
  }

  async read(id: string): Promise<StoredStudy> {
    const bytes = await readFile(await this.#find('studies', id));
    const study = readDraft(bytes, id + EXTENSION);
    return { id, revision: revisionOf(bytes), study, ...notesOn(study) };
  }

  async create(value: unknown): Promise<StoredStudy> {
    const study = parseDraft(value);
    const id = newId(study.name);
    const text = studyText(study);
    await this.#inTurn(() => writeAtomically(this.#path('studies', id), text));
    return { id, revision: revisionOf(text), study, ...notesOn(study) };
  }

  async save(id: string, revision: string, value: unknown): Promise<SaveStudyReply> {
    const study = parseDraft(value);
    const text = studyText(study);
    const next = revisionOf(text);
    await this.#inTurn(async () => {
      const path = await this.#find('studies', id);
      const current = revisionOf(await readFile(path));
      // The same save may come twice, when its first reply was lost.
      if (current === next) return;
      if (current !== revision) {
        throw new Refusal(409, say('study.changed-elsewhere'));
      }
      await writeAtomically(path, text);
    });
    return { revision: next, ...notesOn(study) };
  }

  async delete(id: string): Promise<void> {
    await this.#move(id, 'studies', 'deleted');
  }

  async restore(id: string): Promise<StoredStudy> {
    return this.read(await this.#move(id, 'deleted', 'studies'));
  }

  #move(id: string, from: Subfolder, to: Subfolder): Promise<string> {
    return this.#inTurn(async () => {
      const source = await this.#find(from, id);
      const freeId = (await this.#ids(to)).includes(id) ? newId(id) : id;
      await rename(source, this.#path(to, freeId));
      return freeId;
    });
  }

  #inTurn<Value>(change: () => Promise<Value>): Promise<Value> {
    return this.#changes.add(change, { throwOnTimeout: true });
  }

  #path(subfolder: Subfolder, id: string): string {
    return join(this.#root, subfolder, id + EXTENSION);
  }

  async #ids(subfolder: Subfolder): Promise<string[]> {
    const names = await readdir(join(this.#root, subfolder));
    return names.filter((name) => name.endsWith(EXTENSION)).map((name) => name.slice(0, -EXTENSION.length));
  }

  /** An id from a request becomes a path only if the folder lists it. */
  async #find(subfolder: Subfolder, id: string): Promise<string> {
    if (!(await this.#ids(subfolder)).includes(id)) throw new Refusal(404, say('study.not-found', { id }));
    return this.#path(subfolder, id);
  }

  async #entry(subfolder: Subfolder, id: string): Promise<StudyEntry> {
    const path = this.#path(subfolder, id);
    const entry: StudyEntry = { id, name: id, modified: new Date(0).toISOString() };
    try {
      const { mtime, ctimeMs, size, ino } = await stat(path);
      const stamp = `${ino} ${ctimeMs} ${size}`;
      const known = this.#entries.get(path);
      if (known?.stamp === stamp) return known.entry;
      this.#entries.set(path, { stamp, entry });
      entry.modified = mtime.toISOString();
      entry.name = readDraft(await readFile(path), id + EXTENSION).name;
    } catch (error) {
      entry.problemWords = error instanceof InputError ? error.words : about(id + EXTENSION, wordsOf(error));
      entry.problem = ENGLISH.text(entry.problemWords);
    }
    return entry;
  }
}

function notesOn(study: Study): Pick<StoredStudy, 'notes' | 'warnings'> {
  const notes = studyNotes(study);
  return { notes, warnings: notes.map((note) => ENGLISH.text(note)) };
}

function revisionOf(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 24);
}

function newId(name: string): string {
  const plain = name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  const words = plain.match(/[a-z0-9]+/g) ?? ['study'];
  return `${words.join('-').slice(0, 40)}-${randomBytes(4).toString('hex')}`;
}
