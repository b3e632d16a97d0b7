import { InputError } from '../../common/errors.ts';
import { oneOf, say } from '../../messages/values.ts';
import { quote } from '../../study/text/spelling.ts';
import type { RuntimeOptions } from '../runtime.ts';

export const DATASETS = ['glo-90', 'glo-30'] as const;

/** The options that every command takes. */
export interface CommonOptions {
  dem?: string[];
  demCrs?: string;
  /** Only some commands take it. */
  data?: string;
  offline?: boolean;
  workers?: string;
  memory?: string;
  cache?: string;
  tileUrl?: string;
  dataset?: string;
}

export function runtimeOptions(options: CommonOptions): RuntimeOptions {
  const { dem, demCrs, data, offline, workers, memory, cache, tileUrl, dataset } = options;
  const known = DATASETS.find((name) => name === dataset);
  if (dataset !== known)
    throw new InputError(say('cli.not-among', { where: '--dataset', given: quote(dataset), known: oneOf(DATASETS) }));
  return {
    demPaths: dem,
    demCrs,
    dataDir: data,
    offline,
    workers: setting('workers', workers, 1, 256),
    memoryMiB: setting('memory', memory, 128, 2 ** 24),
    cacheDir: cache,
    tileUrl,
    dataset: known,
  };
}

/** From the option of this name, or else its environment variable. */
function setting(name: string, given: string | undefined, low: number, high: number): number | undefined {
  if (given !== undefined) return wholeNumber(given, `--${name}`, low, high);
  const variable = `RLOS_${name.toUpperCase()}`;
  return wholeNumber(process.env[variable] || undefined, variable, low, high);
}

export function wholeNumber(text: string | undefined, where: string, low: number, high: number): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= low && Number(text) <= high) return Number(text);
  throw new InputError(say('cli.not-whole', { where, given: quote(text), low, high }));
}

export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}
