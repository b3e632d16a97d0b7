import { existsSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '../../common/errors.ts';
import { about, joined, say } from '../../messages/values.ts';
import { fitToRun, readDraft, studyNotes } from '../../study/read.ts';
import type { Study } from '../../study/schema/study.ts';
import { quote } from '../../study/text/spelling.ts';
import type { StudyFile } from '../store/study-file.ts';
import { useNamesOf } from './audience.ts';
import { inputName, readInput } from './input.ts';
import { printNotes } from './terminal.ts';

/**
 * Reads a study, prints what is amiss with its file, and checks that it has the analyses asked for. A fault in an
 * analysis that is not asked for stops nothing.
 */
export async function openStudy(path: string, analysisIds?: string[]): Promise<Study> {
  return studyFrom(await readInput(path), path, analysisIds);
}

export function studyFrom(bytes: Uint8Array, path: string, analysisIds?: string[]): Study {
  const study = readDraft(bytes, inputName(path));
  for (const id of analysisIds ?? [undefined]) fitToRun(study, id, inputName(path));
  useNamesOf(study);
  printNotes(studyNotes(study), { subject: inputName(path) });
  const known = study.analyses.map(({ id }) => id);
  const missing = analysisIds?.find((id) => !known.includes(id));
  if (missing !== undefined) {
    const others = known.length > 0 ? joined(known.map(quote), ', ') : say('none');
    throw new InputError(say('cli.no-analysis', { file: inputName(path), id: quote(missing), others }));
  }
  return study;
}

/** A study file to write, which need not exist yet. */
export async function studyFileAt(path: string): Promise<StudyFile> {
  if (!existsSync(dirname(path))) throw new InputError(say('import.no-folder', { file: path, folder: dirname(path) }));
  if (existsSync(path) && statSync(path).isDirectory()) throw new InputError(about(path, say('cli.is-folder')));
  // Loaded on demand: most commands only read.
  return (await import('../store/study-file.ts')).StudyFile.at(path);
}
