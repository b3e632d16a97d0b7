import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { InputError } from '../../../common/errors.ts';
import { studyOf } from '../../support/analysis.ts';
import { read } from './support.ts';

export const userFile = (name) => readFileSync(join(import.meta.dirname, '../../fixtures/user-files', name));

export const codesOf = ({ remarks }) => remarks.map(({ code }) => code);

/** A copy in which a few bytes are overwritten, by any byte or by others of the file. */
export function scrambled(bytes, random, count) {
  const copy = Uint8Array.from(bytes);
  const anywhere = () => Math.floor(random() * copy.length);
  for (let i = 0; i < count; i++) copy[anywhere()] = random() < 0.3 ? 256 * random() : bytes[anywhere()];
  return copy;
}

/** Gives whether the file was read. If so it fits a study, and if not the error names it. */
export async function isReadOrRefused(bytes, options = {}) {
  const outcome = await read(bytes, options).catch((error) => error);
  if (outcome instanceof Error) {
    expect(outcome).toBeInstanceOf(InputError);
    expect(outcome.message).toMatch(/^file/);
    return false;
  }
  expect(() => studyOf(JSON.parse(JSON.stringify({ areas: outcome.areas })))).not.toThrow();
  return true;
}
