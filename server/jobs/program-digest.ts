import { readdir, readFile } from 'node:fs/promises';
import { packagePath } from '../package.ts';
import { digestOf } from '../store/pieces.ts';

const FROM_SOURCE = import.meta.url.endsWith('.ts');
const SOURCE_FOLDERS = ['analysis', 'common', 'messages', 'radio', 'server', 'study', 'terrain'];

/** Of the code and the built-in data. Two builds may share a version number, and a mended one must not show old results. */
export async function programDigest(): Promise<string> {
  const digests: string[] = [];
  for (const folder of ['data', 'dist', ...(FROM_SOURCE ? SOURCE_FOLDERS : [])]) {
    const names = await readdir(packagePath(folder), { recursive: SOURCE_FOLDERS.includes(folder) });
    for (const name of names.filter((one) => /\.(ts|js|wasm|bin|json)$/.test(one)).sort())
      digests.push(digestOf([await readFile(packagePath(`${folder}/${name}`))]));
  }
  return digestOf(digests);
}
