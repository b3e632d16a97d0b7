import { setFlagsFromString } from 'node:v8';

let atWork = 0;

/**
 * On a machine with memory to spare, V8 lets a heap grow to four times what is alive before it collects. A large import
 * makes little but garbage, and takes half the memory and about the same time if it is collected sooner.
 */
export async function withTightHeap<Result>(work: () => Promise<Result>): Promise<Result> {
  if (atWork++ === 0) setFlagsFromString('--heap-growing-percent=50');
  try {
    return await work();
  } finally {
    if (--atWork === 0) setFlagsFromString('--heap-growing-percent=0');
  }
}
