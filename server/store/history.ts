/**
 * The saved states of one study. A version is a small file that lists the pieces of its text, and the versions share
 * those pieces. None depends on another, so any can be dropped. Whatever writes here holds the study's lock.
 */

import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, rm } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import { z } from 'zod';
import { sweepUnfinished, writeAtomically } from '../../common/atomic-write.ts';
import { InputError } from '../../common/errors.ts';
import { renameWithRetries } from '../../common/rename.ts';
import { moment, type Phrase, say } from '../../messages/values.ts';
import { inParallel } from '../../terrain/in-parallel.ts';
import { codeOf } from '../refusal.ts';
import { digestOf, type Piece } from './pieces.ts';
import { outlived } from './thinning.ts';

/** What a version's file name says. */
export interface Mark {
  file: string;
  timeMs: number;
  revision: string;
  /** The client's own name for the save that made it. */
  saveId?: string;
  /** Written ahead of the study's file, which may never have followed. */
  pending: boolean;
}

const recordSchema = z.looseObject({
  name: z.string().optional(),
  /** The first of its changes, and how many more there were since the version before. */
  summary: z.array(z.custom<Phrase>()),
  more: z.number(),
  pieces: z.array(z.string().regex(/^[0-9a-f]+$/)),
});
export type VersionRecord = z.infer<typeof recordSchema>;
export type KeptVersion = Mark & VersionRecord;

const VERSION_FILE = /^(\d+)-([0-9a-f]+)(?:-([\w-]+))?\.(json|pending)$/;
const FILES_AT_ONCE = 8;

async function namesIn(folder: string): Promise<string[]> {
  return readdir(folder).catch((error) => (codeOf(error) === 'ENOENT' ? [] : Promise.reject(error)));
}

export class History {
  readonly #versions: string;
  readonly #pieces: string;

  /** Of the study with this file, in a server's data folder. */
  constructor(studyPath: string) {
    const folder = join(dirname(studyPath), '../history', basename(studyPath, '.json').replace(/^\./, '_'));
    this.#versions = join(folder, 'versions');
    this.#pieces = join(folder, 'pieces');
  }

  static isKeptFor(studyPath: string): boolean {
    const folder = resolve(dirname(studyPath));
    return basename(folder) === 'studies' && existsSync(join(folder, '../deleted'));
  }

  /** Oldest first. */
  async marks(): Promise<Mark[]> {
    const marks = (await namesIn(this.#versions)).flatMap((file) => {
      const [, time, revision, saveId, extension] = VERSION_FILE.exec(file) ?? [];
      return time ? [{ file, timeMs: Number(time), revision, saveId, pending: extension === 'pending' }] : [];
    });
    return marks.sort((a, b) => a.timeMs - b.timeMs);
  }

  /** The same, once any save that was cut off has been finished or forgotten, by the revision that the study now has. */
  async settled(revision: string | undefined): Promise<Mark[]> {
    const marks = await this.marks();
    const pending = marks.filter((mark) => mark.pending);
    if (pending.length === 0) return marks;
    for (const mark of pending) await (mark.revision === revision ? this.confirm(mark) : this.drop(mark));
    return this.marks();
  }

  /** Oldest first, without those that are damaged. */
  async versions(marks: Mark[]): Promise<KeptVersion[]> {
    const read = async (mark: Mark): Promise<KeptVersion[]> => {
      const text = await readFile(join(this.#versions, mark.file), 'utf8');
      return [{ ...recordSchema.parse(JSON.parse(text)), ...mark }];
    };
    return (await inParallel(marks, FILES_AT_ONCE, (mark) => read(mark).catch(() => []))).flat();
  }

  /** Keeps a state as pending, until it is confirmed. */
  async add(
    mark: Omit<Mark, 'file' | 'pending'>,
    pieces: Piece[],
    told: Pick<VersionRecord, 'summary' | 'more'>,
  ): Promise<Mark> {
    for (const folder of [this.#pieces, this.#versions]) await mkdir(folder, { recursive: true, mode: 0o700 });
    const held = new Set(await namesIn(this.#pieces));
    const fresh = new Map(pieces.filter(({ digest }) => !held.has(digest)).map(({ digest, bytes }) => [digest, bytes]));
    await inParallel([...fresh], FILES_AT_ONCE, async ([digest, bytes]) =>
      writeAtomically(join(this.#pieces, digest), await promisify(gzip)(bytes)),
    );
    const file = `${[mark.timeMs, mark.revision, mark.saveId].filter(Boolean).join('-')}.pending`;
    const record: VersionRecord = { ...told, pieces: pieces.map(({ digest }) => digest) };
    await writeAtomically(join(this.#versions, file), JSON.stringify(record));
    return { ...mark, file, pending: true };
  }

  confirm({ file }: Mark): Promise<void> {
    return renameWithRetries(join(this.#versions, file), join(this.#versions, file.replace(/pending$/, 'json')));
  }

  drop({ file }: Mark): Promise<void> {
    return rm(join(this.#versions, file), { force: true });
  }

  rewrite({ file, timeMs, revision, saveId, pending, ...record }: KeptVersion): Promise<void> {
    return writeAtomically(join(this.#versions, file), JSON.stringify(record));
  }

  /** Another version of the same state. */
  async repeat(version: KeptVersion, timeMs: number, name: string): Promise<KeptVersion> {
    const file = `${timeMs}-${version.revision}.json`;
    const repeated = { ...version, file, timeMs, name, saveId: undefined, summary: [], more: 0 };
    await this.rewrite(repeated);
    return repeated;
  }

  /** The text of the study. A damaged piece is removed, so that the next save that has it keeps it afresh. */
  async bytesOf({ pieces, timeMs }: KeptVersion): Promise<Buffer> {
    const parts = await inParallel(pieces, FILES_AT_ONCE, async (digest) => {
      const path = join(this.#pieces, digest);
      const packed = await readFile(path).catch(() => undefined);
      const bytes = packed && (await promisify(gunzip)(packed).catch(() => undefined));
      if (bytes && digestOf([bytes]) === digest) return bytes;
      if (packed) await rm(path, { force: true }).catch(() => {});
      throw new InputError(say('history.damaged', { time: moment(new Date(timeMs).toISOString()), file: path }));
    });
    return Buffer.concat(parts);
  }

  /** Drops the versions that have outlived their age, and the pieces that only they had. */
  async thin(nowMs: number): Promise<void> {
    const marks = await this.marks();
    const versions = await this.versions(marks);
    const dropped = new Set(outlived(versions, nowMs));
    let untold = 0;
    for (const version of versions) {
      if (dropped.has(version)) untold += version.summary.length + version.more;
      else if (untold > 0) {
        await this.rewrite({ ...version, more: version.more + untold });
        untold = 0;
      }
    }
    for (const version of dropped) await this.drop(version);
    for (const folder of [this.#pieces, this.#versions]) await sweepUnfinished(folder);
    // One that cannot be read just now may need any of them.
    if (versions.length < marks.length) return;
    const needed = new Set(versions.flatMap((version) => (dropped.has(version) ? [] : version.pieces)));
    for (const name of await namesIn(this.#pieces))
      if (!needed.has(name) && !name.startsWith('.')) await rm(join(this.#pieces, name), { force: true });
  }
}
