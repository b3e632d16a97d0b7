import { setImmediate } from 'node:timers/promises';
import type { Steps } from '../common/steps.ts';

const SLICE_MS = 15;

/** Does long work on the main thread in slices, so that other requests are answered and a cancelled one ends. */
export async function inSlices<Value>(steps: Steps<Value>, signal: AbortSignal): Promise<Value> {
  for (let untilMs = performance.now() + SLICE_MS; ; ) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() < untilMs) continue;
    await setImmediate();
    signal.throwIfAborted();
    untilMs = performance.now() + SLICE_MS;
  }
}
