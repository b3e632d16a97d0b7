import { InputError } from '../../common/errors.ts';
import { say } from '../../messages/values.ts';

export interface Decoded {
  /** With no byte-order mark, and `\n` at the end of each line. */
  text: string;
  /** Some bytes were not Unicode and nothing named their code page, so Windows-1252 was taken for them. */
  guessed: boolean;
}

const MARKS: [encoding: string, bytes: number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

const WIDEST_PADDING = 32;

// Some releases of Node 20 decode Windows-1252 as Latin-1, which leaves control codes in place of these.
const WINDOWS_1252_FROM_0X80 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** The text of a file, however it was saved. `encoding` counts only where the bytes are not Unicode. */
export function decodeText(bytes: Uint8Array, fileName: string, encoding?: string): Decoded {
  const marked = markedEncoding(bytes);
  const unicode = marked === undefined || marked === 'utf-8' ? strictUtf8(bytes) : decodeAs(bytes, marked, fileName);
  if (unicode !== undefined) return { text: tidy(unicode), guessed: false };

  const named = encoding ?? marked ?? declaredCodePage(bytes);
  const mended = encoding === undefined ? mendedUtf8(bytes, fileName) : undefined;
  const text = mended ?? decodeAs(bytes, named ?? 'windows-1252', fileName);
  return { text: tidy(text), guessed: named === undefined };
}

export function isText(bytes: Uint8Array): boolean {
  if (markedEncoding(bytes) !== undefined) return true;
  const start = bytes.subarray(0, 512);
  const controls = start.filter((byte) => byte < 9 || (byte > 13 && byte < 26));
  // Some loggers pad the cells of their lines with zeros.
  const padded = controls.length < start.length / 2 && controls.every((byte) => byte === 0) && start.includes(0x0a);
  return padded || controls.length <= start.length / 50;
}

/** The encoding that a byte-order mark gives, or the zero bytes of Latin letters in UTF-16. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  const marked = MARKS.find(([, mark]) => mark.every((byte, i) => bytes[i] === byte));
  if (marked) return marked[0];

  const pairs = Math.min(bytes.length >> 1, 256);
  let little = 0;
  let big = 0;
  for (let i = 0; i < 2 * pairs; i += 2) {
    if (bytes[i] >= 9 && bytes[i + 1] === 0) little++;
    if (bytes[i] === 0 && bytes[i + 1] >= 9) big++;
  }
  if (little > 0.6 * pairs) return 'utf-16le';
  return big > 0.6 * pairs ? 'utf-16be' : undefined;
}

/** Editors leave an XML declaration as it was when they save, so one that claims Unicode for other bytes is void. */
function declaredCodePage(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  const declared = /<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/i.exec(start)?.[1];
  return declared && !/^(utf|unicode)/i.test(declared) ? declared : undefined;
}

function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** UTF-8 into which another editor has put a few bytes of Windows-1252, if the text is that. */
function mendedUtf8(bytes: Uint8Array, fileName: string): string | undefined {
  const lossy = new TextDecoder().decode(bytes.subarray(0, 1_000_000));
  const strays = lossy.match(/\ufffd/g)?.length ?? 0;
  if (strays >= (lossy.match(/[\u0080-\ufffc]/g)?.length ?? 0)) return undefined;

  const pieces: string[] = [];
  const decoder = new TextDecoder();
  for (let start = 0; start < bytes.length; ) {
    const newline = bytes.indexOf(0x0a, start);
    const line = bytes.subarray(start, newline < 0 ? bytes.length : newline + 1);
    const text = decoder.decode(line);
    // A line from the other editor has no sound letter of UTF-8 in it.
    const foreign = text.includes('\ufffd') && !/[\u0080-\ufffc]/.test(text);
    pieces.push(foreign ? decodeAs(line, 'windows-1252', fileName) : text);
    start += line.length;
  }
  return pieces.join('');
}

function decodeAs(bytes: Uint8Array, encoding: string, fileName: string): string {
  if (encoding.startsWith('utf-32')) return decodeUtf32(bytes, encoding.endsWith('le'));
  try {
    const decoder = new TextDecoder(encoding);
    const text = decoder.decode(bytes);
    if (decoder.encoding !== 'windows-1252') return text;
    return text.replace(/[\x80-\x9f]/g, (code) => WINDOWS_1252_FROM_0X80[code.charCodeAt(0) - 0x80]);
  } catch {
    throw new InputError(say('text.unknown-encoding', { file: fileName, encoding }));
  }
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const characters: string[] = [];
  for (let i = 0; i + 4 <= bytes.length; i += 4) {
    const code = view.getUint32(i, littleEndian);
    characters.push(String.fromCodePoint(code > 0x10ffff ? 0xfffd : code));
  }
  return characters.join('');
}

/** Drops repeated marks, the Ctrl-Z or zeros with which DOS and loggers end a file or a cell, and a Markdown fence. */
function tidy(text: string): string {
  let end = text.length;
  while (end > 0 && (text[end - 1] === '\0' || text[end - 1] === '\x1a')) end--;
  const body = unpadded(text.slice(0, end).replace(/^\ufeff+/, ''));
  const lines = body.includes('\r') ? body.replace(/\r\r\n|\r\n?/g, '\n') : body;
  return lines.startsWith('```') ? lines.replace(/^```.*/gm, '') : lines;
}

/** Zeros within a cell, and long runs of them, are damage: to drop them would join what does not belong together. */
function unpadded(text: string): string {
  if (!text.includes('\0')) return text;
  return text.replace(/\0+/g, (zeros, at) =>
    zeros.length <= WIDEST_PADDING && /[,;\t\r\n]/.test(text[at + zeros.length]) ? '' : zeros,
  );
}
