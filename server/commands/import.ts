import { basename, extname } from 'node:path';
import { InputError } from '../../common/errors.ts';
import { importData } from '../../formats/import/index.ts';
import { mergeInto, refuseOpenQuestions } from '../../formats/import/merge.ts';
import { IMPORT_OPTIONS } from '../../formats/import/options.ts';
import { importSummary, toFeatureCollection, withNotes } from '../../formats/import/preview.ts';
import type { ImportData } from '../../formats/import/types.ts';
import { say } from '../../messages/values.ts';
import { parseDraft, parseEdited } from '../../study/read.ts';
import { STUDY_VERSION } from '../../study/schema/study.ts';
import { quote } from '../../study/text/spelling.ts';
import { TerrainStore } from '../../terrain/store.ts';
import { undergroundNotes } from '../underground.ts';
import { inputName, readInput } from './input.ts';
import { type CommonOptions, runtimeOptions } from './options.ts';
import { studyFileAt } from './study-file.ts';
import { note, printJson, printNotes } from './terminal.ts';

export type ImportFlags = CommonOptions & { into?: string; column?: string[] } & Record<string, unknown>;

export async function importCommand(path: string, flags: ImportFlags): Promise<void> {
  const imported = await importedFrom(await readInput(path), path, flags);
  await (flags.into === undefined ? printJson(toFeatureCollection(imported)) : addTo(flags.into, imported));
}

/** Reads a user's file by the flags of `import`, and tells how it was read. A plan takes no type's defaults. */
export async function importedFrom(
  bytes: Uint8Array,
  path: string,
  flags: ImportFlags,
  { asPlan = false } = {},
): Promise<ImportData> {
  const options = Object.fromEntries(Object.keys(IMPORT_OPTIONS).map((name) => [name, flags[name]]));
  const columns = flags.column && Object.fromEntries(flags.column.map(columnChoice));
  const imported = await importData(bytes, basename(inputName(path)), { ...options, columns });
  refuseOpenQuestions(imported);
  const underground = await undergroundNotes(imported.tracks, new TerrainStore(runtimeOptions(flags)));
  report(withNotes(asPlan ? { ...imported, defaulted: [] } : imported, underground));
  return imported;
}

function report(imported: ImportData): void {
  const { fileName, format, remarks, badRows, badRowCount } = imported;
  note(say('import.read-as', { file: fileName, format, summary: importSummary(imported) }));
  printNotes(remarks);
  for (const { message } of badRows) note(message);
  if (badRowCount > badRows.length) note(say('import.bad-rows-unlisted', { count: badRowCount - badRows.length }));
}

function columnChoice(text: string): [field: string, column: string] {
  const [, field, column] = text.match(/^([^=]+)=(.+)$/s) ?? [];
  if (!field) throw new InputError(say('import.column-flag', { text: quote(text) }));
  return [field.trim(), column];
}

async function addTo(path: string, imported: ImportData): Promise<void> {
  let isNew = false;
  await (await studyFileAt(path)).change((current) => {
    isNew = !current;
    const study =
      current?.study ??
      parseDraft({ format: 'rlos-study', version: STUDY_VERSION, name: basename(path, extname(path)) });
    return parseEdited(mergeInto(study, imported), study, path);
  });
  note(say('import.added-to', { summary: importSummary(imported), file: path, study: isNew ? 'new' : 'old' }));
}
