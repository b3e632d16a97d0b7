import { expect, onTestFinished, test, vi } from 'vitest';
import { quiet } from '../../server/jobs/link.ts';
import { JobThreads } from '../../server/jobs/threads.ts';

const { signal } = new AbortController();
const sharedNumber = () => new Int32Array(new SharedArrayBuffer(4));

function openJobs() {
  const threads = new JobThreads({}, new URL('fixtures/toy-jobs.js', import.meta.url).href);
  onTestFinished(() => threads.close());
  return threads.jobs;
}

test('another job is done while an analysis holds its thread', async () => {
  const [jobs, gate] = [openJobs(), sharedNumber()];
  const held = jobs.run({ analysis: 'holds', gate }, quiet(signal));
  expect(await jobs.run({ analysis: 'other' }, quiet(signal))).toBe('other');
  Atomics.store(gate, 0, 1);
  Atomics.notify(gate, 0);
  expect(await held).toBe('holds');
});

test('a cancelled job that never looks up is ended, and what it kept is still there', async () => {
  const [jobs, turns, control] = [openJobs(), sharedNumber(), new AbortController()];
  await jobs.run({ analysis: 'keeps' }, quiet(signal));
  const spinning = jobs.run({ analysis: 'spins', turns }, { signal: control.signal, note: () => control.abort() });
  await expect(spinning).rejects.toThrow(/aborted/);
  await vi.waitFor(
    async () => {
      const before = Atomics.load(turns, 0);
      await new Promise((resolve) => setTimeout(resolve, 100));
      expect([before !== 0, Atomics.load(turns, 0)]).toEqual([true, before]);
    },
    { timeout: 30_000 },
  );
  expect(await jobs.run({ analysis: 'recalls' }, quiet(signal))).toEqual({ value: 'paths' });
});

test('a job thread that dies ends its job in a clear error, and the next job gets a new one', async () => {
  const jobs = openJobs();
  await expect(jobs.run({ analysis: 'dies' }, quiet(signal))).rejects.toThrow(/stopped. Run the analysis again/);
  expect(await jobs.run({ analysis: 'next' }, quiet(signal))).toBe('next');
});
