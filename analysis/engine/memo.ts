import { LRUCache } from 'lru-cache';

const MOST_BYTES = 256 * 2 ** 20;

/** Costly values that are kept between jobs. They are plain data, so that a server's job threads can share one memo. */
export interface Memo {
  recall(name: string): Promise<{ value: unknown } | undefined>;
  keep(name: string, value: unknown, bytes: number): Promise<void>;
}

export function createMemo(): Memo {
  const values = new LRUCache<string, { value: unknown }>({ maxSize: MOST_BYTES });
  return {
    recall: async (name) => values.get(name),
    keep: async (name, value, bytes) => void values.set(name, { value }, { size: Math.ceil(bytes) + 2 * name.length }),
  };
}
