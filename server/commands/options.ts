import { InvalidArgumentError } from 'commander';
import { InputError, messageOf } from '../../common/errors.ts';
import type { SessionOptions } from '../session.ts';

/** The options that every command takes. */
export interface CommonOptions {
  dem?: string[];
  offline?: boolean;
  workers?: number;
  cache?: string;
  tileUrl?: string;
  dataset?: 'glo-90' | 'glo-30';
}

export function sessionOptions({ dem, offline, workers, cache, tileUrl, dataset }: CommonOptions): SessionOptions {
  const { RLOS_OFFLINE = '', RLOS_WORKERS, RLOS_CACHE, RLOS_TILE_URL } = process.env;
  return {
    demPaths: dem,
    offline: offline || !['', '0', 'false', 'no', 'off'].includes(RLOS_OFFLINE.toLowerCase()),
    workers: workers ?? (RLOS_WORKERS ? workersSetting(RLOS_WORKERS) : undefined),
    cacheDir: cache ?? (RLOS_CACHE || undefined),
    tileUrl: tileUrl ?? (RLOS_TILE_URL || undefined),
    dataset,
  };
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
