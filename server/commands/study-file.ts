import { InputError } from '../../common/errors.ts';
import { readStudy, studyWarnings } from '../../study/read.ts';
import type { Study } from '../../study/schema/study.ts';
import { quote } from '../../study/text/spelling.ts';
import { inputName, readInput } from './input.ts';
import { warn } from './terminal.ts';

/** Reads a study, prints its warnings, and checks that it has the analyses asked for. */
export async function openStudy(path: string, analysisIds: string[] = []): Promise<Study> {
  const study = readStudy(await readInput(path), inputName(path));
  warn(studyWarnings(study), inputName(path));
  const known = study.analyses.map(({ id }) => id);
  const missing = analysisIds.find((id) => !known.includes(id));
  if (missing !== undefined) {
    const others = known.map(quote).join(', ') || 'none';
    throw new InputError(`${inputName(path)} has no analysis ${quote(missing)}. It has ${others}.`);
  }
  return study;
}
