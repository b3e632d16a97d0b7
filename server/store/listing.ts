/** The list of the studies. It must be quick, so of a large file it reads only the two ends. */
import { open, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { InputError, wordsOf } from '../../common/errors.ts';
import { ENGLISH } from '../../messages/languages.ts';
import { about } from '../../messages/values.ts';
import type { StudyEntry } from '../../study/api.ts';
import { readDraft } from '../../study/read.ts';
import { STUDY_VERSION } from '../../study/schema/study.ts';
import { stampOf } from './study-file.ts';

const SMALL_FILE_BYTES = 2 ** 17;
const END_BYTES = 2 ** 13;
/** How rlos begins a file. One that begins otherwise has to be read whole. */
const HEAD = /^\s*\{\s*"format":\s*"rlos-study",\s*"version":\s*(\d+),\s*"name":\s*("(?:[^"\\\n]|\\.)*")/;

async function nameIn(path: string, sizeBytes: number): Promise<string> {
  const file = await open(path);
  try {
    if (sizeBytes > SMALL_FILE_BYTES) {
      const textAt = async (position: number): Promise<string> =>
        (await file.read(Buffer.alloc(END_BYTES), 0, END_BYTES, position)).buffer.toString();
      const [, version, name] = HEAD.exec(await textAt(0)) ?? [];
      const whole = /(\n\}|\]\})\s*$/.test(await textAt(sizeBytes - END_BYTES));
      if (whole && Number(version) === STUDY_VERSION && !name.includes('\ufffd')) return JSON.parse(name);
    }
    return readDraft(await file.readFile(), basename(path)).name;
  } finally {
    await file.close();
  }
}

export class Listing {
  readonly #known = new Map<string, { stamp: string; entry: StudyEntry }>();

  async entry(id: string, path: string): Promise<StudyEntry> {
    const entry: StudyEntry = { id, name: id, modified: new Date(0).toISOString() };
    let stamp = '';
    try {
      const stats = await stat(path, { bigint: true });
      stamp = stampOf(stats);
      const known = this.#known.get(path);
      if (known?.stamp === stamp) return known.entry;
      entry.modified = stats.mtime.toISOString();
      entry.name = await nameIn(path, Number(stats.size));
    } catch (error) {
      entry.problemWords = error instanceof InputError ? error.words : about(basename(path), wordsOf(error));
      entry.problem = ENGLISH.text(entry.problemWords);
    }
    this.#known.set(path, { stamp, entry });
    return entry;
  }
}
