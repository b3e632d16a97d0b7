import { createReadStream } from 'node:fs';
import { InputError, messageOf } from '../../common/errors.ts';
import { IMPORT_LIMITS } from '../../formats/import/limits.ts';
import { decodeText } from '../../study/text/decode.ts';
import { codeOf } from '../refusal.ts';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file.',
  ENOTDIR: 'there is no such file.',
  EISDIR: 'this is a folder. Name a file.',
  EACCES: 'you have no permission to read it.',
};

/** What messages call a path. */
export function inputName(path: string): string {
  return path === '-' ? 'standard input' : path;
}

/** The bytes of a file, or of standard input if the path is `-`. */
export async function readInput(path: string): Promise<Uint8Array> {
  const { fileBytes } = IMPORT_LIMITS;
  const chunks: Buffer[] = [];
  let sizeBytes = 0;
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path, { highWaterMark: 2 ** 20 })) {
      sizeBytes += chunk.length;
      if (sizeBytes > fileBytes) throw new Error(`it is over the limit of ${fileBytes / 1e6} MB.`);
      chunks.push(chunk);
    }
  } catch (error) {
    throw new InputError(`${inputName(path)}: ${CAUSES[codeOf(error) ?? ''] ?? messageOf(error)}`);
  }
  return Buffer.concat(chunks);
}

/** The lines that are neither blank nor a `#` comment. `advice` is the refusal if nothing is piped in. */
export async function readLines(path: string, advice: string): Promise<{ text: string; where: string }[]> {
  if (path === '-' && process.stdin.isTTY) throw new InputError(advice);
  const bytes = await readInput(path);
  if (bytes.length === 0) return [];
  return decodeText(bytes, inputName(path))
    .text.split(/\r\n?|\n/)
    .map((line, i) => ({ text: line.trim(), where: `${inputName(path)}, line ${i + 1}` }))
    .filter(({ text }) => text !== '' && !text.startsWith('#'));
}
