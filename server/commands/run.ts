import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError, messageOf } from '../../common/errors.ts';
import type { ExportedFile } from '../../formats/export/index.ts';
import { EXPORT_FORMATS, type ExportFormat } from '../../study/api.ts';
import type { Result } from '../../study/results/result.ts';
import { quote } from '../../study/text/spelling.ts';
import { writeAtomically } from '../atomic-write.ts';
import { exportFiles } from '../exports.ts';
import { openRuntime } from '../runtime.ts';
import { factLines } from './facts.ts';
import { type CommonOptions, runtimeOptions } from './options.ts';
import { fail, note, print, showProgress, warn, write } from './terminal.ts';

interface RunOptions extends CommonOptions {
  only?: string[];
  out?: string;
  format?: string[];
}

export async function run(studyPath: string, options: RunOptions): Promise<void> {
  const { only, out } = options;
  const formats = formatsOf(options);
  const { engine, preload, close } = await openRuntime({ ...runtimeOptions(options), lazy: true });
  try {
    const { openStudy } = await import('./study-file.ts');
    const study = await openStudy(studyPath, only);
    const ids = [...new Set(only ?? study.analyses.map(({ id }) => id))];
    if (ids.length === 0) warn(['it has no analyses to run.'], studyPath);
    const kinds = study.analyses.filter(({ id }) => ids.includes(id)).map(({ kind }) => kind);
    // Most coverages are light, and need no workers.
    if (kinds.some((kind) => kind !== 'coverage')) preload(kinds);
    const save = out === undefined ? undefined : await folderWriter(out);

    const kept = new Map<string, Result>();
    const resultOf = async (id: string): Promise<Result> => {
      const result = kept.get(id) ?? (await engine.run(study, id, { onProgress: (now) => showProgress(id, now) }));
      if (formats.includes('html')) kept.set(id, result);
      return result;
    };

    // One analysis that fails does not cost the others.
    for (const id of ids) {
      try {
        const result = await resultOf(id);
        warn(result.warnings, id);
        if (save || !only) await print([`${id} (${result.kind})`, ...factLines(result.summary)].join('\n'));
        for (const format of formats) {
          const files = await exportFiles(format, study, result, resultOf);
          if (!save) await printFile(files, format);
          else if (files.length === 0) note(`${id} has nothing to write as ${format}.`);
          else for (const file of files) await save(file);
        }
      } catch (error) {
        fail(error, id);
      }
    }
  } finally {
    await close();
  }
}

function formatsOf({ format = [], only, out }: RunOptions): ExportFormat[] {
  const names = format.flatMap((list) => list.split(',')).filter((name) => name.trim() !== '');
  const asked = names.map((name) => {
    const known = EXPORT_FORMATS.find((one) => one === name.trim().toLowerCase());
    if (!known) throw new InputError(`--format: ${quote(name)} is not one of ${EXPORT_FORMATS.join(', ')}.`);
    return known;
  });
  if (out !== undefined) return [...new Set<ExportFormat>(['geojson', ...asked])];
  if (!only && asked.length === 0) return [];
  if (only?.length === 1 && asked.length <= 1) return [asked[0] ?? 'geojson'];
  throw new InputError('Standard output takes one analysis in one format. Give --out DIR, or one --only.');
}

async function printFile(files: ExportedFile[], format: ExportFormat): Promise<void> {
  if (files.length === 0) throw new InputError(`it has nothing to write as ${format}.`);
  if (files.length > 1) throw new InputError(`as ${format} it makes ${files.length} files. Give --out DIR.`);
  if (process.stdout.isTTY && files[0].bytes.includes(0)) {
    throw new InputError(`${format} is not text. Give --out DIR, or send the output to a file.`);
  }
  await write(files[0].bytes);
}

async function folderWriter(folder: string): Promise<(file: ExportedFile) => Promise<void>> {
  await mkdir(folder, { recursive: true }).catch((error) => {
    throw new InputError(`--out: ${folder} cannot be made a folder (${messageOf(error)}).`);
  });
  const taken = new Set<string>();
  return async ({ fileName, bytes }) => {
    // Two ids can give one name once they are made safe, or on a disk that ignores case.
    let name = fileName;
    for (let n = 2; taken.has(name.toLowerCase()); n++) name = fileName.replace(/(\.[^.]+)?$/, `-${n}$1`);
    taken.add(name.toLowerCase());
    await writeAtomically(join(folder, name), bytes);
    await print(`  Wrote ${join(folder, name)}`);
  };
}
