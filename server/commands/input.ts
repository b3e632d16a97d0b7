import { createReadStream } from 'node:fs';
import { access, constants, stat } from 'node:fs/promises';
import { InputError, wordsOf } from '../../common/errors.ts';
import type { ImportInput } from '../../formats/import/input.ts';
import { IMPORT_LIMITS } from '../../formats/import/limits.ts';
import { about, type Phrase, quantity, say } from '../../messages/values.ts';
import { decodeText } from '../../study/text/decode.ts';
import { codeOf } from '../refusal.ts';
import { storedFile } from '../stored-file.ts';
import { wording } from './audience.ts';

const CAUSES: Record<string, Phrase> = {
  ENOENT: say('cli.no-file'),
  ENOTDIR: say('cli.no-file'),
  EISDIR: say('cli.is-folder'),
  EACCES: say('cli.no-permission'),
};

/** What messages call a path. */
export function inputName(path: string): string {
  return path === '-' ? wording().text(say('cli.standard-input')) : path;
}

function unreadable(path: string, error: unknown): InputError {
  return new InputError(about(inputName(path), CAUSES[codeOf(error) ?? ''] ?? wordsOf(error)));
}

/** Works on a file that may be too large to hold. A pipe has no size and no way back, so it is read whole. */
export async function withInput<Result>(
  path: string,
  work: (input: ImportInput, modifiedMs?: number) => Promise<Result>,
): Promise<Result> {
  const stats = path === '-' ? undefined : await stat(path).catch(() => undefined);
  if (!stats?.isFile()) return work(await readInput(path));
  await access(path, constants.R_OK).catch((error) => Promise.reject(unreadable(path, error)));
  return work(await storedFile(path), stats.mtimeMs);
}

/** The bytes of a file, or of standard input if the path is `-`. */
export async function readInput(path: string): Promise<Uint8Array> {
  const { fileBytes } = IMPORT_LIMITS;
  const chunks: Buffer[] = [];
  let sizeBytes = 0;
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path, { highWaterMark: 2 ** 20 })) {
      sizeBytes += chunk.length;
      if (sizeBytes > fileBytes) throw new InputError(say('cli.too-large', { limit: quantity(fileBytes / 1e6, 'MB') }));
      chunks.push(chunk);
    }
  } catch (error) {
    throw unreadable(path, error);
  }
  return Buffer.concat(chunks);
}

/** The lines that are neither blank nor a `#` comment. `advice` is the refusal if nothing is piped in. */
export async function readLines(path: string, advice: Phrase): Promise<{ text: string; where: Phrase }[]> {
  if (path === '-' && process.stdin.isTTY) throw new InputError(advice);
  const bytes = await readInput(path);
  if (bytes.length === 0) return [];
  return decodeText(bytes, inputName(path))
    .text.split(/\r\n?|\n/)
    .map((line, i) => ({ text: line.trim(), where: say('cli.line', { file: inputName(path), line: i + 1 }) }))
    .filter(({ text }) => text !== '' && !text.startsWith('#'));
}
