import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { Progress } from '../../analysis/context.ts';
import { sweepUnfinished, writeAtomically } from '../../common/atomic-write.ts';
import { InputError, messageOf } from '../../common/errors.ts';
import type { ExportedFile } from '../../formats/export/index.ts';
import { mergedNotes, type Note } from '../../messages/notes.ts';
import { allOf, analysisEntry, joined, say } from '../../messages/values.ts';
import { EXPORT_FORMATS, type ExportFormat, isReport } from '../../study/api.ts';
import { isPass, type Result } from '../../study/results/result.ts';
import { dataOf } from '../../study/results/words.ts';
import { quote } from '../../study/text/spelling.ts';
import { exportFiles } from '../exports.ts';
import { forbiddenWords } from '../refusal.ts';
import { openRuntime } from '../runtime.ts';
import { withHeapFor } from '../tight-heap.ts';
import { audience, titleOf, wording } from './audience.ts';
import { factLines } from './facts.ts';
import { type CommonOptions, runtimeOptions } from './options.ts';
import { answerNo, fail, note, print, printNotes, showProgress, warn, write } from './terminal.ts';

interface RunOptions extends CommonOptions {
  only?: string[];
  out?: string;
  format?: string[];
  check?: boolean;
}

export async function run(studyPath: string, options: RunOptions): Promise<void> {
  const { only, out } = options;
  const formats = formatsOf(options);
  const { engine, preload, close } = await openRuntime({ ...runtimeOptions(options), lazy: true });
  const notes: Note[] = [];
  const failing: string[] = [];
  try {
    const { openStudy } = await import('./study-file.ts');
    const study = await openStudy(studyPath, only);
    const ids = [...new Set(only ?? study.analyses.map(({ id }) => id))];
    if (ids.length === 0) warn([say('cli.no-analyses')], studyPath);
    const kinds = study.analyses.filter(({ id }) => ids.includes(id)).map(({ kind }) => kind);
    // Most coverages are light, and need no workers.
    if (kinds.some((kind) => kind !== 'coverage')) preload(kinds);
    const save = out === undefined ? undefined : await folderWriter(out);

    const kept = new Map<string, Result>();
    const resultOf = async (id: string): Promise<Result> => {
      const onProgress = (progress: Progress): void => showProgress(analysisEntry(id), progress);
      const result =
        kept.get(id) ?? (await withHeapFor(study, () => engine.run(study, id, { ...audience(), onProgress })));
      if (formats.some(isReport)) kept.set(id, result);
      return result;
    };

    // One format that fails does not cost the others.
    const exportAs = async (format: ExportFormat, result: Result): Promise<void> => {
      try {
        const files = await withHeapFor(study, () => exportFiles(format, study, result, resultOf, audience()));
        if (!save) await printFile(files, format);
        else if (files.length === 0) note(`  ${wording().text(say('cli.nothing-as', { format }))}`);
        else for (const file of files) await save(file);
      } catch (error) {
        const analysis = titleOf(result.id);
        fail(error, save ? say('export.not-written', { analysis, format }) : analysis);
      }
    };

    // One analysis that fails does not cost the others.
    for (const id of ids) {
      try {
        const result = await resultOf(id);
        notes.push(...result.notes);
        if (!isPass(result)) failing.push(id);
        const heading = `${titleOf(id)}\n  ${result.verdict}`;
        if (save || !only) await print([heading, ...factLines(dataOf(result).summary)].join('\n'));
        else note(heading);
        for (const format of formats) await exportAs(format, result);
        if (save || !only) await print('');
      } catch (error) {
        fail(error, titleOf(id));
      }
    }
    printNotes(mergedNotes(notes), { amongOthers: true });
    if (options.check && failing.length > 0) {
      note(say('cli.not-a-pass', { analyses: allOf(failing.map(titleOf)) }));
      answerNo();
    }
  } finally {
    await close();
  }
}

function formatsOf({ format = [], only, out }: RunOptions): ExportFormat[] {
  const names = format.flatMap((list) => list.split(',')).filter((name) => name.trim() !== '');
  const asked = names.map((name) => {
    const known = EXPORT_FORMATS.find((one) => one === name.trim().toLowerCase());
    if (!known)
      throw new InputError(
        say('cli.not-among', { where: '--format', given: quote(name), known: joined(EXPORT_FORMATS, ', ') }),
      );
    return known;
  });
  if (out !== undefined) return [...new Set<ExportFormat>(['geojson', ...asked])];
  if (!only && asked.length === 0) return [];
  if (only?.length === 1 && asked.length <= 1) return [asked[0] ?? 'geojson'];
  throw new InputError(say('cli.one-output'));
}

async function printFile(files: ExportedFile[], format: ExportFormat): Promise<void> {
  if (files.length === 0) throw new InputError(say('cli.nothing-as', { format }));
  if (files.length > 1) throw new InputError(say('cli.many-files', { format, count: files.length }));
  if (process.stdout.isTTY && files[0].bytes.includes(0)) {
    throw new InputError(say('cli.not-text', { format }));
  }
  await write(files[0].bytes);
}

async function folderWriter(folder: string): Promise<(file: ExportedFile) => Promise<void>> {
  await mkdir(folder, { recursive: true }).catch((error) => {
    throw new InputError(forbiddenWords(error) ?? say('cli.no-folder', { folder, cause: messageOf(error) }));
  });
  await sweepUnfinished(folder);
  const taken = new Set<string>();
  return async ({ fileName, bytes }) => {
    // Two ids can give one name once they are made safe, or on a disk that ignores case.
    let name = fileName;
    for (let n = 2; taken.has(name.toLowerCase()); n++) name = fileName.replace(/(\.[^.]+)?$/, `-${n}$1`);
    taken.add(name.toLowerCase());
    await writeAtomically(join(folder, name), bytes);
    await print(`  ${wording().text(say('cli.wrote', { file: join(folder, name) }))}`);
  };
}
