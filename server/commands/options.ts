import { InvalidArgumentError } from 'commander';
import { InputError, messageOf } from '../../common/errors.ts';
import type { RuntimeOptions } from '../runtime.ts';

/** The options that every command takes. */
export interface CommonOptions {
  dem?: string[];
  offline?: boolean;
  workers?: number;
  cache?: string;
  tileUrl?: string;
  dataset?: 'glo-90' | 'glo-30';
}

export function runtimeOptions({ dem, offline, workers, cache, tileUrl, dataset }: CommonOptions): RuntimeOptions {
  const { RLOS_WORKERS } = process.env;
  workers ??= RLOS_WORKERS ? workersSetting(RLOS_WORKERS) : undefined;
  return { demPaths: dem, offline, workers, cacheDir: cache, tileUrl, dataset };
}

export function wholeNumber(low: number, high: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= low && Number(text) <= high) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${low} to ${high}.`);
  };
}

export const workerCount = wholeNumber(1, 256);

function workersSetting(text: string): number {
  try {
    return workerCount(text);
  } catch (error) {
    throw new InputError(`RLOS_WORKERS is "${text}". ${messageOf(error)}`);
  }
}

export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}
