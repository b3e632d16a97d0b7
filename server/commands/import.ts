import { basename, extname } from 'node:path';
import { InputError } from '../../common/errors.ts';
import { importData } from '../../formats/import/index.ts';
import type { ImportInput } from '../../formats/import/input.ts';
import { rememberedBand, rememberedIn } from '../../formats/import/into-register.ts';
import { mergeInto, refuseOpenQuestions } from '../../formats/import/merge.ts';
import { mergeSatellites, type SatelliteMerge } from '../../formats/import/merge-satellites.ts';
import { IMPORT_OPTIONS } from '../../formats/import/options.ts';
import { importSummary, toFeatureCollection, withNotes } from '../../formats/import/preview.ts';
import type { Remembered } from '../../formats/import/remembered.ts';
import type { ImportData } from '../../formats/import/types.ts';
import { about, joined, percent, say } from '../../messages/values.ts';
import { flagOf } from '../../messages/wording.ts';
import { parseDraft, parseEdited } from '../../study/read.ts';
import type { Replacement } from '../../study/registers/replace.ts';
import { replacementNotes, replacementParts, replacementSummary } from '../../study/registers/words.ts';
import { STUDY_VERSION, type Study } from '../../study/schema/study.ts';
import { quote } from '../../study/text/spelling.ts';
import { TerrainStore } from '../../terrain/store.ts';
import { registerReport, replaceRegister } from '../registers.ts';
import { withTightHeap } from '../tight-heap.ts';
import { undergroundNotes } from '../underground.ts';
import { inputName, withInput } from './input.ts';
import { type CommonOptions, runtimeOptions } from './options.ts';
import { type TermFlags, termsOf } from './register.ts';
import { studyFileAt } from './study-file.ts';
import { note, printJson, printNotes, showProgress, wording } from './terminal.ts';

export type ImportFlags = CommonOptions & { into?: string; column?: string[] } & Record<string, unknown>;

interface RegisterFlags extends TermFlags {
  register?: string;
  corrections?: 'keep' | 'drop';
  dryRun?: boolean;
  json?: boolean;
  forget?: boolean;
}

const OF_REGISTERS = ['name', 'administration', 'date', 'corrections', 'dryRun', 'json'] as const;
const MOST_LISTED = 20;
/** Once a reading has taken this long, a log is told of its progress too. */
const SLOW_MS = 2000;

export function importCommand(path: string, flags: ImportFlags & RegisterFlags): Promise<void> {
  return withTightHeap(() => importInto(path, flags));
}

async function importInto(path: string, flags: ImportFlags & RegisterFlags): Promise<void> {
  const { into, register: id, corrections } = flags;
  const needless = id === undefined && OF_REGISTERS.find((name) => flags[name] !== undefined);
  if (needless) throw new InputError(say('register.flag-needs', { flag: flagOf(needless), other: '--register' }));
  if (into === undefined) {
    if (id !== undefined) throw new InputError(say('register.flag-needs', { flag: '--register', other: '--into' }));
    return printJson(toFeatureCollection(await withInput(path, (input) => importedFrom(input, path, flags))));
  }

  const file = await studyFileAt(into);
  const blank = parseDraft({ format: 'rlos-study', version: STUDY_VERSION, name: basename(into, extname(into)) });
  const study = (await file.current())?.study ?? blank;
  const stated = termsOf(flags, study);
  const known = flags.forget ? blank : study;
  const [imported, modifiedMs] = await withInput(path, async (input, timeMs) => {
    const banded = { ...flags, band: flags.band ?? rememberedBand(known, id) };
    return [await importedFrom(input, path, banded, { remembered: rememberedIn(known, id) }), timeMs] as const;
  });

  let replacement: Replacement | undefined;
  let satellites: SatelliteMerge | undefined;
  const add = (before: Study): Study => {
    if (imported.satellites) satellites = mergeSatellites(before, imported);
    if (id !== undefined) replacement = replaceRegister(before, imported, { ...stated, id, corrections, modifiedMs });
    return parseEdited(replacement?.study ?? mergeInto(before, imported), before, into);
  };
  if (flags.dryRun) add(study);
  else await file.change((current) => add(current?.study ?? blank));
  if (replacement) return reportReplacement(replacement, imported, flags);
  if (satellites && study.satellites?.length) {
    printNotes(satellites.notes);
    return note(about(into, satellites.summary));
  }
  note(
    say('import.added-to', { summary: importSummary(imported), file: into, study: study === blank ? 'new' : 'old' }),
  );
  if (imported.origin) note(say('register.could-be'));
}

/** Reads a user's file by the flags of `import`, and tells how it was read. A plan takes no type's defaults. */
export async function importedFrom(
  input: ImportInput,
  path: string,
  flags: ImportFlags,
  { asPlan = false, remembered }: { asPlan?: boolean; remembered?: Remembered[] } = {},
): Promise<ImportData> {
  const options = Object.fromEntries(Object.keys(IMPORT_OPTIONS).map((name) => [name, flags[name]]));
  const columns = flags.column && Object.fromEntries(flags.column.map(columnChoice));
  const name = basename(inputName(path));
  const imported = await importData(input, name, { ...options, columns }, { remembered, onProgress: progressOf(name) });
  refuseOpenQuestions(imported);
  const underground = await undergroundNotes(imported.tracks, new TerrainStore(runtimeOptions(flags)));
  report(withNotes(asPlan ? { ...imported, defaulted: [] } : imported, underground));
  return imported;
}

/** A bar on a terminal, and elsewhere a line for each fifth of a slow file. */
function progressOf(name: string): (done: number, total: number) => void {
  const startMs = performance.now();
  let told = 0;
  return (done, total) => {
    showProgress(name, { stage: name, code: 'stage.reading', done, total });
    const fifths = Math.floor((5 * done) / total);
    if (process.stderr.isTTY || total < 5 || fifths <= told || performance.now() - startMs < SLOW_MS) return;
    told = fifths;
    note(about(name, joined([say('stage.reading'), percent(20 * fifths)], ', ')));
  };
}

function report(imported: ImportData): void {
  const { fileName, format, remarks, badRows, badRowCount } = imported;
  note(say('import.read-as', { file: fileName, format, summary: importSummary(imported) }));
  printNotes(remarks);
  for (const { message } of badRows) note(message);
  if (badRowCount > badRows.length) note(say('import.bad-rows-unlisted', { count: badRowCount - badRows.length }));
}

async function reportReplacement(
  replacement: Replacement,
  { badRowCount }: ImportData,
  flags: RegisterFlags,
): Promise<void> {
  note(replacementSummary(replacement));
  for (const { id, stations, linesOf } of replacement.previous ? replacementParts(replacement) : []) {
    if (stations.length === 0) continue;
    const lines = stations.slice(0, MOST_LISTED).flatMap((_, i) => linesOf(i));
    const more =
      stations.length > MOST_LISTED ? say('register.more-in-json', { count: stations.length - MOST_LISTED }) : '';
    note(joined([say(`register.part-${id}`), ...lines, more], '\n  '));
  }
  printNotes(replacementNotes(replacement, badRowCount));
  if (flags.dryRun) note(say('register.dry-run'));
  if (flags.json) await printJson(registerReport(replacement, badRowCount, wording()));
}

function columnChoice(text: string): [field: string, column: string] {
  const [, field, column] = text.match(/^([^=]+)=(.+)$/s) ?? [];
  if (!field) throw new InputError(say('import.column-flag', { text: quote(text) }));
  return [field.trim(), column];
}
