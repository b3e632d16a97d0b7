import { expect, onTestFinished, test } from 'vitest';
import { quiet } from '../../server/jobs/link.ts';
import { JobThread } from '../../server/jobs/thread.ts';

const { signal } = new AbortController();

function openThread() {
  const thread = new JobThread({}, new URL('fixtures/toy-jobs.js', import.meta.url).href);
  onTestFinished(() => thread.close());
  return thread;
}

test('the main thread goes on while an analysis holds its own', async () => {
  const gate = new Int32Array(new SharedArrayBuffer(4));
  const open = () => Atomics.store(gate, 0, 1) && Atomics.notify(gate, 0);
  expect(await openThread().jobs().run({ analysis: 'holds', gate }, { signal, note: open })).toBe('holds');
});

test('a job thread that dies ends its jobs in a clear error, and the next job gets a new one', async () => {
  const thread = openThread();
  await expect(thread.jobs().run({ analysis: 'dies' }, quiet(signal))).rejects.toThrow(
    /stopped. Run the analysis again/,
  );
  expect(await thread.jobs().run({ analysis: 'next' }, quiet(signal))).toBe('next');
});
