import { fileURLToPath } from 'node:url';

/** A path from the package's root. This file lies one folder below it, as source and when bundled. */
export function packagePath(path: string): string {
  return fileURLToPath(new URL(`../${path}`, import.meta.url));
}
