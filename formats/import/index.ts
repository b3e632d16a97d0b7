import { joined, say } from '../../messages/values.ts';
import { type Audience, wordingFor } from '../../study/names.ts';
import { elevationFormat } from './elevation.ts';
import { FORMATS } from './formats/index.ts';
import { whyUnreadable } from './formats/unreadable.ts';
import { gunzipped, type ImportInput, type InputFile, inputFile, isGzip, startOf } from './input.ts';
import { openLarge } from './large.ts';
import { IMPORT_LIMITS } from './limits.ts';
import { checkOptions, type ImportOptions } from './options.ts';
import { type Circumstances, Reading } from './reading.ts';
import { noteRecalled, Recalled } from './remembered.ts';
import { openSource } from './source.ts';
import { listDefaults } from './stations.ts';
import type { ImportData, Imported } from './types.ts';
import { importInWords } from './words.ts';

/** What comes along in an archive without being its subject. */
const PAPERWORK = /(^|\/)(read_?me|licen[cs]e|counts)[^/]*$|\.(pdf|md|html?|png|jpe?g|docx?)$/i;

/** A file of no more than this is read whole, whatever it is. */
const SMALL_BYTES = 2 ** 23;

/**
 * Reads a user's file, whose format is told by its content. What the file leaves open comes back in `questions`, and
 * rows at fault in `badRows`. A file of which nothing can be read throws `InputError`.
 */
export async function importFile(
  bytes: Uint8Array,
  fileName: string,
  options: ImportOptions = {},
  audience: Audience = {},
): Promise<Imported> {
  return importInWords(await importData(bytes, fileName, options), await wordingFor(undefined, audience));
}

/** What `importFile` reads, before it is put into words. */
export async function importData(
  input: ImportInput,
  fileName: string,
  options: ImportOptions,
  circumstances: Circumstances = {},
): Promise<ImportData> {
  const given = checkOptions(options);
  let reading = new Reading(fileName, given, circumstances);
  await readFile(inputFile(input, reading), reading, 0).catch((error) => {
    if (!(error instanceof Recalled)) throw error;
    reading = new Reading(fileName, error.options, { ...circumstances, remembered: [] });
    noteRecalled(reading, given);
    return readFile(inputFile(input, reading), reading, 0);
  });
  listDefaults(reading);

  const result = reading.finish();
  const counts: [ImportData['kind'], number][] = [
    ['track', result.tracks.length],
    ['area', result.areas.length + (result.deployments?.length ?? 0)],
    ['border', result.borders.length],
    ['stations', result.stations.length],
    ['pattern', result.patterns.length],
    ['satellites', result.satellites?.length ?? 0],
  ];
  const kind = counts.find(([, count]) => count > 0)?.[0];
  if (kind === undefined && result.questions.length === 0) {
    const causes = [
      ...result.badRows.slice(0, 5).map(({ message }) => message),
      ...result.notes.filter(({ code }) => code !== 'table.columns' && code !== 'table.unknown-columns'),
    ];
    throw reading.refusal(joined([say('import.nothing-read', { format: result.format }), ...causes], '\n'));
  }
  return { ...result, kind: kind ?? result.kind };
}

async function readFile(file: InputFile, reading: Reading, depth: number): Promise<void> {
  reading.limit(depth, IMPORT_LIMITS.archiveDepth, 'archives', 'import.unpack-first');
  reading.limit(file.sizeBytes ?? 0, IMPORT_LIMITS.streamedBytes, 'bytes');
  const { bytes, whole } = await startOf(file, SMALL_BYTES);
  const elevation = elevationFormat(bytes, reading.where, file.sizeBytes);
  if (elevation) {
    throw reading.refusal(say('import.elevation-file', { format: elevation, packed: depth > 0 ? 'yes' : 'no' }));
  }
  if (isGzip(bytes)) return readFile(gunzipped(file, reading), reading, depth + 1);

  const source = await (whole ? openSource(bytes, reading) : openLarge(file, bytes, reading));
  const format = FORMATS.find((candidate) => candidate.recognises(source, reading.options));
  if (format) {
    reading.result.format = format.name;
    return format.read(source, reading);
  }
  const unreadable = whyUnreadable(source);
  if (unreadable || !source.archive) throw reading.refusal(unreadable ?? say('import.unknown-format'));

  const names = source.archive.names.filter((name) => !PAPERWORK.test(name));
  if (names.length === 0) throw reading.refusal(say('import.empty-archive'));
  const name = names.length === 1 ? names[0] : reading.ask('part', say('import.which-file'), '', names.slice(0, 100));
  reading.result.format = say('import.zip-archive');
  if (name === '') return;
  if (!names.includes(name)) throw reading.refusal(say('import.no-such-file', { name }));
  const content = source.archive.open(name);
  reading.where = `${reading.where}/${name}`;
  return readFile(content, reading, depth + 1);
}
