import { isZip } from '../../common/zip.ts';
import { option, type Value } from '../../messages/values.ts';
import { decodeText, isText } from '../../study/text/decode.ts';
import { parseJson } from '../../study/text/json.ts';
import { rootName } from '../../study/text/xml.ts';
import { type Archive, openZip } from './archive.ts';
import { inMemory } from './input.ts';
import type { ImportOptions } from './options.ts';
import type { Reading } from './reading.ts';

/** A file, opened as far as is needed to tell its format. */
export interface Source {
  /** Of a large archive or table, only its start. */
  bytes: Uint8Array;
  /** Empty for a binary file. */
  text: string;
  /** The start of the text, from its first character that is not white space. */
  head: string;
  /** The name of the first element of an XML file. */
  root?: string;
  /** The value of a JSON file. A file with one object on each line gives the list of them. */
  json?: unknown;
  archive?: Archive;
}

/** One kind of file. A new one is a file in `formats/` and a line in `formats/index.ts`. */
export interface Format {
  name: Value;
  recognises(source: Source, options: ImportOptions): boolean;
  read(source: Source, reading: Reading): void | Promise<void>;
}

export async function openSource(bytes: Uint8Array, reading: Reading): Promise<Source> {
  if (isZip(bytes)) return { bytes, text: '', head: '', archive: await openZip(inMemory(bytes), reading) };
  if (!isText(bytes)) return { bytes, text: '', head: '' };

  const source = textSource(bytes, textOf(bytes, reading));
  const { text, head } = source;
  // GeoJSON sequences have one object on each line, perhaps after a record separator.
  const unmarked = (json: string): string => json.replaceAll('\x1e', '');
  if (/^\{.*\}[ \t]*\n\s*\{/.test(unmarked(head))) {
    source.json = parseJson(`[${unmarked(text).replace(/\}(?=[ \t]*\n\s*\{)/g, '},')}]`, reading.where);
  } else if (/^(\/\/.*\n\s*)*(\{|\[\s*[{[\]])/.test(head)) source.json = parseJson(text, reading.where);
  return source;
}

export function textSource(bytes: Uint8Array, text: string): Source {
  const head = text.trimStart().slice(0, 20_000);
  return { bytes, text, head, root: rootName(head) };
}

/** Decodes text, and says so if the code page had to be assumed. */
export function textOf(bytes: Uint8Array, reading: Reading, encoding?: string): string {
  const { text, guessed } = decodeText(bytes, reading.where, reading.options.encoding ?? encoding);
  if (guessed || reading.options.encoding) reading.choose('encoding', 'windows-1252', 'reason.not-unicode');
  if (guessed) reading.note('caution', 'import.not-unicode', { option: option('encoding') });
  return text;
}
