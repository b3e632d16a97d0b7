import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { readStudy } from '../study/read.ts';
import type { Study } from '../study/schema/study.ts';
import { packagePath } from './package.ts';

/** The one that a first start opens on. */
export const FIRST_EXAMPLE = 'jacksboro';

/** The studies in `examples/`, by the stem of their file names. */
export async function readExamples(): Promise<Map<string, Study>> {
  const folder = packagePath('examples');
  const examples = new Map<string, Study>();
  for (const name of (await readdir(folder).catch(() => [])).filter((entry) => entry.endsWith('.json')).sort()) {
    examples.set(name.slice(0, -'.json'.length), readStudy(await readFile(join(folder, name)), name));
  }
  return examples;
}
