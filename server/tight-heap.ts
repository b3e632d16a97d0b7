import { setFlagsFromString } from 'node:v8';
import { LARGE_REGISTER } from '../study/limits.ts';
import type { Study } from '../study/schema/study.ts';

let atWork = 0;

/**
 * On a machine with memory to spare, V8 lets a heap grow to four times what is alive before it collects. A large import
 * or register makes much garbage, and takes half the memory and about the same time if it is collected sooner.
 */
export async function withTightHeap<Result>(work: () => Promise<Result>): Promise<Result> {
  if (atWork++ === 0) setFlagsFromString('--heap-growing-percent=30');
  try {
    return await work();
  } finally {
    if (--atWork === 0) setFlagsFromString('--heap-growing-percent=0');
  }
}

/** The same for work on a study, if it has a large register. */
export function withHeapFor<Result>({ stations }: Study, work: () => Promise<Result>): Promise<Result> {
  return stations.length > LARGE_REGISTER ? withTightHeap(work) : work();
}
