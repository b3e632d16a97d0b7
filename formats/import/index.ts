import { joined, say } from '../../messages/values.ts';
import { type Audience, wordingFor } from '../../study/names.ts';
import { gunzip, isGzip } from './archive.ts';
import { elevationFormat } from './elevation.ts';
import { FORMATS } from './formats/index.ts';
import { whyUnreadable } from './formats/unreadable.ts';
import { IMPORT_LIMITS } from './limits.ts';
import { checkOptions, type ImportOptions } from './options.ts';
import { Reading } from './reading.ts';
import { openSource } from './source.ts';
import { listDefaults } from './stations.ts';
import type { ImportData, Imported, ImportKind } from './types.ts';
import { importInWords } from './words.ts';

/** What comes along in an archive without being its subject. */
const PAPERWORK = /(^|\/)(read_?me|licen[cs]e|counts)[^/]*$|\.(pdf|md|html?|png|jpe?g|docx?)$/i;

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
export async function importData(bytes: Uint8Array, fileName: string, options: ImportOptions): Promise<ImportData> {
  const reading = new Reading(fileName, checkOptions(options));
  await readFile(bytes, reading, 0);
  listDefaults(reading);

  const result = reading.finish();
  const counts: [ImportKind, number][] = [
    ['track', result.tracks.length],
    ['area', result.areas.length],
    ['border', result.borders.length],
    ['stations', result.stations.length],
    ['pattern', result.patterns.length],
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

async function readFile(bytes: Uint8Array, reading: Reading, depth: number): Promise<void> {
  reading.limit(depth, IMPORT_LIMITS.archiveDepth, 'archives', 'import.unpack-first');
  const elevation = elevationFormat(bytes, reading.where);
  if (elevation) {
    throw reading.refusal(say('import.elevation-file', { format: elevation, packed: depth > 0 ? 'yes' : 'no' }));
  }
  reading.limit(bytes.length, IMPORT_LIMITS.fileBytes, 'bytes');
  if (isGzip(bytes)) return readFile(gunzip(bytes, reading), reading, depth + 1);

  const source = await openSource(bytes, reading);
  const format = FORMATS.find((candidate) => candidate.recognises(source));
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
  const content = await source.archive.read(name);
  reading.where = `${reading.where}/${name}`;
  return readFile(content, reading, depth + 1);
}
