import { type BigIntStats, statSync } from 'node:fs';
import { open, realpath } from 'node:fs/promises';
import { dirname } from 'node:path';
import { LRUCache } from 'lru-cache';
import { sweepUnfinished, writeAtomically } from '../../common/atomic-write.ts';
import { say } from '../../messages/values.ts';
import { changesBetween } from '../../study/edits/changes.ts';
import { sharing } from '../../study/edits/difference.ts';
import { readDraft } from '../../study/read.ts';
import type { Study } from '../../study/schema/study.ts';
import { codeOf, Refusal } from '../refusal.ts';
import { History, type KeptVersion, type Mark } from './history.ts';
import { withLock } from './lock.ts';
import { bytesOf, digestOf, type Piece, piecesOf } from './pieces.ts';

/** What a study's file holds. */
export interface State {
  /** A digest of the file. */
  revision: string;
  study: Study;
  /** Changes whenever the file does. */
  stamp: string;
  modifiedMs: number;
}

/** Gives the study to be saved, or nothing to leave it. `marks` are the versions so far. */
export type Change = (current: State | undefined, marks: Mark[]) => Study | undefined;

const RECENT_STATES = 32;
const CHANGES_TOLD = 3;
const THIN_EVERY_MS = 3_600_000;
const ATTEMPTS = 5;

export function stampOf(stats: BigIntStats | undefined): string {
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeNs} ${stats.ctimeNs}` : '';
}

/** A program that does not take the lock wrote the file while this one held it. */
class Overtaken extends Error {}

/**
 * One study's file, and its history if it has one. The file is always whole and up to date, so any program can read it,
 * and what another program writes there stands.
 */
export class StudyFile {
  readonly path: string;
  readonly #label: string;
  readonly #history: History | undefined;
  /** They share their unchanged entries. */
  readonly #recent = new LRUCache<string, Study>({ max: RECENT_STATES });
  #state: State | undefined;
  #reading: Promise<unknown> = Promise.resolve();
  #thinnedMs = 0;

  /** `label` is what errors call the file. */
  constructor(path: string, label: string, history?: History) {
    this.path = path;
    this.#label = label;
    this.#history = history;
  }

  /** Any study file. One among a server's studies has the history that the server keeps. */
  static async at(path: string): Promise<StudyFile> {
    const real = await realpath(path).catch(() => path);
    return new StudyFile(path, path, History.isKeptFor(real) ? new History(real) : undefined);
  }

  /** Undefined if there is no such file. It is read again only if it has changed. */
  current(): Promise<State | undefined> {
    const read = this.#reading.then(() => this.#read());
    this.#reading = read.catch(() => {});
    return read;
  }

  async #read(): Promise<State | undefined> {
    if (this.#state?.stamp === this.#stamp()) return this.#state;
    const file = await open(this.path).catch((error) =>
      codeOf(error) === 'ENOENT' ? undefined : Promise.reject(error),
    );
    if (!file) return undefined;
    const [stats, bytes] = await Promise.all([file.stat({ bigint: true }), file.readFile()]).finally(() =>
      file.close(),
    );
    const revision = digestOf([bytes]);
    return this.#hold(revision, this.#recent.get(revision) ?? this.#parse(bytes), stats);
  }

  #parse(bytes: Buffer): Study {
    return sharing(readDraft(bytes, this.#label), this.#state?.study);
  }

  #stamp(): string {
    return stampOf(statSync(this.path, { bigint: true, throwIfNoEntry: false }));
  }

  #hold(revision: string, study: Study, stats: BigIntStats): State {
    this.#recent.set(revision, study);
    this.#state = { revision, study, stamp: stampOf(stats), modifiedMs: Number(stats.mtimeMs) };
    return this.#state;
  }

  /** Undefined if that revision is not kept. */
  async at(revision: string): Promise<Study | undefined> {
    const known = this.#recent.get(revision);
    if (known || !this.#history) return known;
    const marks = (await this.#history.marks()).filter((mark) => mark.revision === revision);
    const [version] = await this.#history.versions(marks.slice(-1));
    if (!version) return undefined;
    const study = this.#parse(await this.#history.bytesOf(version));
    this.#recent.set(revision, study);
    return study;
  }

  /** Undefined if no save with this id was made. */
  async revisionMadeBy(saveId: string): Promise<string | undefined> {
    const mark = (await this.#history?.marks())?.findLast((one) => one.saveId === saveId);
    return mark?.pending && mark.revision !== (await this.current())?.revision ? undefined : mark?.revision;
  }

  /** Once this resolves, the change is on the disk and in the history. If it throws, the file is as it was. */
  async change(change: Change, saveId?: string): Promise<State | undefined> {
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      // Reading a large study takes seconds, for which no other writer should have to wait.
      await this.current();
      try {
        return await withLock(this.path, () => this.#change(change, saveId));
      } catch (error) {
        if (!(error instanceof Overtaken)) throw error;
      }
    }
    throw new Refusal(409, say('study.changed-elsewhere'));
  }

  async #change(change: Change, saveId: string | undefined): Promise<State | undefined> {
    const { current, marks } = await this.#upToDate();
    const study = change(current, marks);
    if (!study) return current;
    const pieces = piecesOf(study);
    const revision = digestOf(bytesOf(pieces));
    if (revision === current?.revision) return current;

    let mark: Mark | undefined;
    let saved: State | undefined;
    try {
      mark = await this.#record(
        { revision, saveId, timeMs: Date.now() },
        current?.study,
        { study, pieces },
        marks.at(-1),
      );
      await writeAtomically(this.path, bytesOf(pieces), {
        commit: (replace) => {
          if (this.#stamp() !== (current?.stamp ?? '')) throw new Overtaken();
          replace();
          saved = this.#hold(revision, study, statSync(this.path, { bigint: true }));
        },
      });
    } catch (error) {
      if (mark) await this.#history?.drop(mark).catch(() => {});
      // It frees the room that the version's pieces took.
      await this.#history?.thin(Date.now()).catch(() => {});
      throw error;
    }
    // The study is saved. Whatever fails from here on is done by the next writer.
    if (mark) await this.#history?.confirm(mark).catch(() => {});
    if (Date.now() - this.#thinnedMs > THIN_EVERY_MS) {
      this.#thinnedMs = Date.now();
      await sweepUnfinished(dirname(this.path));
      await this.#history?.thin(Date.now()).catch(() => {});
    }
    return saved;
  }

  /** Under the lock: the file as it is now, with that state as the last of the versions. */
  async #upToDate(): Promise<{ current: State | undefined; marks: Mark[] }> {
    const history = this.#history;
    // On a disk with a coarse clock, a stamp can miss a save by another server. The history cannot.
    if (history && this.#state && (await history.marks()).at(-1)?.revision !== this.#state.revision)
      this.#state = { ...this.#state, stamp: 'unknown' };
    const current = await this.current();
    const marks = (await history?.settled(current?.revision)) ?? [];
    const last = marks.at(-1);
    if (!history || !current || last?.revision === current.revision) return { current, marks };
    const before = last && (await this.at(last.revision).catch(() => undefined));
    const found = { revision: current.revision, timeMs: Math.min(current.modifiedMs, Date.now()) };
    const mark = await this.#record(found, before, { study: current.study, pieces: piecesOf(current.study) }, last);
    if (mark) await history.confirm(mark);
    return { current, marks: await history.marks() };
  }

  async #record(
    mark: Omit<Mark, 'file' | 'pending'>,
    before: Study | undefined,
    { study, pieces }: { study: Study; pieces: Piece[] },
    last: Mark | undefined,
  ): Promise<Mark | undefined> {
    if (!this.#history) return undefined;
    const { changes, more } = before ? changesBetween(before, study, CHANGES_TOLD) : { changes: [], more: 0 };
    // A version's time is also its id, and the clock may have been put back.
    const timeMs = Math.max(mark.timeMs, (last?.timeMs ?? 0) + 1);
    return this.#history.add({ ...mark, timeMs }, pieces, {
      summary: changes.map(({ words }) => words),
      more,
    });
  }

  /** Makes a version of what another program wrote, if that can be done. */
  async keepAsVersion(): Promise<void> {
    const current = await this.current().catch(() => undefined);
    if (!this.#history || !current) return;
    const last = (await this.#history.marks()).at(-1);
    if (last?.pending || last?.revision !== current.revision) await this.change(() => undefined).catch(() => {});
  }

  /** Oldest first. Those of a study that is damaged, or in a folder that cannot be written, are listed too. */
  async versions(): Promise<KeptVersion[]> {
    await this.keepAsVersion();
    return this.#history?.versions((await this.#history.marks()).filter(({ pending }) => !pending)) ?? [];
  }

  /** Changes the history under the lock. `work` gets all the versions, oldest first. */
  editHistory<Value>(work: (history: History, versions: KeptVersion[]) => Promise<Value>): Promise<Value | undefined> {
    return withLock(this.path, async () => {
      const history = this.#history;
      return history && work(history, await history.versions(await history.marks()));
    });
  }
}
