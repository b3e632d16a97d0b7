import { existsSync } from 'node:fs';
import { realpath } from 'node:fs/promises';
import { basename, dirname, extname } from 'node:path';
import { InputError } from '../../common/errors.ts';
import { importFile } from '../../formats/import/index.ts';
import { mergeInto, refuseOpenQuestions } from '../../formats/import/merge.ts';
import { IMPORT_OPTIONS } from '../../formats/import/options.ts';
import { importMessages, importSummary, toFeatureCollection } from '../../formats/import/preview.ts';
import type { Imported } from '../../formats/import/types.ts';
import { parseDraft, readDraft } from '../../study/read.ts';
import { STUDY_VERSION } from '../../study/schema/study.ts';
import { quote } from '../../study/text/spelling.ts';
import { TerrainStore } from '../../terrain/store.ts';
import { writeAtomically } from '../atomic-write.ts';
import { studyText } from '../study-text.ts';
import { undergroundWarnings } from '../underground.ts';
import { inputName, readInput } from './input.ts';
import { type CommonOptions, runtimeOptions } from './options.ts';
import { note, printJson, warn } from './terminal.ts';

type ImportFlags = CommonOptions & { into?: string; column?: string[] } & Record<string, unknown>;

export async function importCommand(path: string, flags: ImportFlags): Promise<void> {
  const options = Object.fromEntries(Object.keys(IMPORT_OPTIONS).map((name) => [name, flags[name]]));
  const columns = flags.column && Object.fromEntries(flags.column.map(columnChoice));
  const imported = await importFile(await readInput(path), basename(inputName(path)), { ...options, columns });
  refuseOpenQuestions(imported);
  for (const message of importMessages(imported)) note(message);
  warn(await undergroundWarnings(imported.tracks, new TerrainStore(runtimeOptions(flags))));
  await (flags.into === undefined ? printJson(toFeatureCollection(imported)) : addTo(flags.into, imported));
}

function columnChoice(text: string): [field: string, column: string] {
  const [, field, column] = text.match(/^([^=]+)=(.+)$/s) ?? [];
  if (!field) throw new InputError(`--column ${quote(text)}: write FIELD=COLUMN, such as lat=2 or lat=Latitude.`);
  return [field.trim(), column];
}

async function addTo(path: string, imported: Imported): Promise<void> {
  if (!existsSync(dirname(path))) throw new InputError(`${path}: there is no folder ${dirname(path)}.`);
  // Imports that run side by side take turns, or the last would drop what the others added.
  const { lock } = await import('proper-lockfile');
  // Unless someone else listens, the lock's clean-up turns this signal, of a file over its size limit, into an exit.
  process.on('SIGXFSZ', () => {});
  const retries = { retries: 900, factor: 1, minTimeout: 100 };
  const unlock = await lock(await realpath(path).catch(() => path), { realpath: false, stale: 30_000, retries });
  try {
    const isNew = !existsSync(path);
    const study = isNew
      ? parseDraft({ format: 'rlos-study', version: STUDY_VERSION, name: basename(path, extname(path)) })
      : readDraft(await readInput(path), path);
    await writeAtomically(path, studyText(parseDraft(mergeInto(study, imported), path)));
    note(`Added ${importSummary(imported)} to ${isNew ? 'the new study ' : ''}${path}.`);
  } finally {
    await unlock();
  }
}
