/**
 * The elevation files that were added to a data folder, as they lie on the disk. Each has a folder of its own under
 * `elevation/`, named by the time. What was chosen about them is in one list, which need not exist.
 */
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';

/** In a file's own folder: the EPSG code that was given for it. */
export const CRS_FILE = '.crs';
/** What may lie beside an elevation file, and is none itself. */
export const SIDE_FILE = /\.(prj|tfw|aux\.xml)$/i;

export interface KeptFile {
  id: string;
  name: string;
  path: string;
  crs?: string;
}

export interface Choices {
  /** The ids of layers, best first. It is empty while the finer wins. */
  order: string[];
  withdrawn: string[];
}

export const keptFolder = (dataDir: string): string => join(dataDir, 'elevation');
export const choicesPath = (dataDir: string): string => join(keptFolder(dataDir), '.list.json');

function orElse<Value>(read: () => Value, fallback: Value): Value {
  try {
    return read();
  } catch {
    return fallback;
  }
}

function filesIn(folder: string): string[] {
  return orElse(() => readdirSync(folder, { withFileTypes: true }), [])
    .filter(({ name }) => !name.startsWith('.'))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return filesIn(path);
      return entry.isFile() && !SIDE_FILE.test(path) ? [path] : [];
    });
}

export function keptFileAt(dataDir: string, path: string): KeptFile {
  const place = relative(keptFolder(dataDir), path).replaceAll(sep, '/');
  const crs = orElse(() => readFileSync(join(dirname(path), CRS_FILE), 'utf8').trim(), undefined);
  return { id: createHash('sha256').update(place).digest('hex').slice(0, 8), name: basename(path), path, crs };
}

/** Oldest first, the withdrawn ones too. */
export function keptFiles(dataDir: string): KeptFile[] {
  return filesIn(keptFolder(dataDir))
    .sort()
    .map((path) => keptFileAt(dataDir, path));
}

const choicesText = (dataDir: string): string | undefined =>
  orElse(() => readFileSync(choicesPath(dataDir), 'utf8'), undefined);

/** A list that is `damaged` counts as empty. */
export function readChoices(dataDir: string): Choices & { damaged?: true } {
  const text = choicesText(dataDir);
  if (text === undefined) return { order: [], withdrawn: [] };
  const { order, withdrawn } = Object(orElse(() => JSON.parse(text), {}));
  const areIds = (ids: unknown): boolean => Array.isArray(ids) && ids.every((id) => typeof id === 'string');
  return areIds(order) && areIds(withdrawn) ? { order, withdrawn } : { order: [], withdrawn: [], damaged: true };
}

/** Changes when any process adds, erases, withdraws or reorders a file. It is cheap enough to ask before every use. */
export function keptStamp(dataDir: string): string {
  const names = orElse(() => readdirSync(keptFolder(dataDir)), []).filter((name) => !name.startsWith('.'));
  return JSON.stringify([names, choicesText(dataDir)]);
}

export function isFolder(path: string): boolean {
  return orElse(() => statSync(path).isDirectory(), false);
}
