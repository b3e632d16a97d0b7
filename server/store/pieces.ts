/**
 * A study as it is written to a file: indented, with each position on one line. The text is cut into pieces at places
 * that depend only on the entries there, so an edit changes one piece. The rest are neither written out nor kept again.
 */
import { createHash } from 'node:crypto';
import { type Entry, isList } from '../../study/entries.ts';
import type { Study } from '../../study/schema/study.ts';

export interface Piece {
  bytes: Buffer;
  digest: string;
}

/** Some entries in a row, and their text. */
interface Run {
  entries: Entry[];
  piece: Piece;
  /** It ends where a piece should, and not just with its list. */
  whole: boolean;
}

const SHORT_LIST = /\[\n\s+(-?\d[\d.e+-]*(?:,\n\s+-?\d[\d.e+-]*){1,3})\n\s*\]/g;
const MEAN_PIECE_LENGTH = 2 ** 17;
/** Smaller neighbours are joined, so that an ordinary study is one piece. */
const SMALL_PIECE_BYTES = 2 ** 14;

/** By their first entry. No entry is ever changed in place. */
const runs = new WeakMap<Entry, Run>();

export function digestOf(parts: (string | Uint8Array)[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part);
  return hash.digest('hex').slice(0, 24);
}

function pieceOf(content: string | Buffer): Piece {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  return { bytes, digest: digestOf([bytes]) };
}

function indented(value: unknown, indent: string): string {
  // JSON escapes the line breaks inside strings, so neither pattern can match there.
  return JSON.stringify(value, null, 2)
    .replace(SHORT_LIST, (_, numbers: string) => `[${numbers.replace(/\n\s+/g, ' ')}]`)
    .replaceAll('\n', `\n${indent}`);
}

/** FNV-1a of the id decides, with odds in proportion to the entry's length. */
function endsPiece(id: string, length: number): boolean {
  let hash = 0x811c9dc5;
  for (let i = 0; i < id.length; i++) hash = Math.imul(hash ^ id.charCodeAt(i), 0x01000193);
  return (Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) >>> 0) / 2 ** 32 < length / MEAN_PIECE_LENGTH;
}

function runAt(list: Entry[], start: number): Run {
  const known = runs.get(list[start]);
  const fits = known && (known.whole || start + known.entries.length === list.length);
  if (fits && known.entries.every((entry, i) => entry === list[start + i])) return known;
  const texts: string[] = [];
  let [end, whole] = [start, false];
  for (; end < list.length && !whole; end++) {
    texts.push(`    ${indented(list[end], '    ')}`);
    whole = endsPiece(list[end].id, texts[texts.length - 1].length);
  }
  const run = { entries: list.slice(start, end), piece: pieceOf(texts.join(',\n')), whole };
  runs.set(list[start], run);
  return run;
}

export function piecesOf(study: Study): Piece[] {
  const pieces: Piece[] = [];
  let small: Buffer[] = [];
  const text = (part: string): number => small.push(Buffer.from(part));
  const flush = (): void => {
    pieces.push(pieceOf(Buffer.concat(small)));
    small = [];
  };
  const fields = Object.entries(study).filter(([, value]) => value !== undefined);
  for (const [index, [key, value]] of fields.entries()) {
    text(`${index === 0 ? '{' : ','}\n  ${JSON.stringify(key)}: `);
    const list = isList(key) ? (value as Entry[]) : [];
    for (let start = 0; start < list.length; ) {
      const { entries, piece } = runAt(list, start);
      text(start === 0 ? '[\n' : ',\n');
      if (piece.bytes.length < SMALL_PIECE_BYTES) small.push(piece.bytes);
      else {
        flush();
        pieces.push(piece);
      }
      start += entries.length;
    }
    text(list.length > 0 ? '\n  ]' : indented(value, '  '));
  }
  text('\n}\n');
  flush();
  return pieces;
}

export function bytesOf(pieces: Piece[]): Buffer[] {
  return pieces.map(({ bytes }) => bytes);
}
