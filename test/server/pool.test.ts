import { expect, onTestFinished, test, vi } from 'vitest';
import { InputError } from '../../common/errors.ts';
import { WorkerPool } from '../../server/pool/pool.ts';
import { engineOn, studyOf } from '../support/analysis.ts';

const workerFile = new URL('fixtures/toy-worker.js', import.meta.url).href;
const [PREPARED, STARTED, GATE] = [0, 1, 2];
const upTo = (count) => Array.from({ length: count }, (_, i) => i);

function openPool(options) {
  const pool = new WorkerPool({ workerFile, ...options });
  onTestFinished(() => pool.close());
  return (name, items, { urgent = false } = {}) => {
    const counters = new Int32Array(new SharedArrayBuffer(12));
    const control = new AbortController();
    const job = {
      counters,
      done: 0,
      cancel: () => control.abort(),
      started: () => vi.waitUntil(() => Atomics.load(counters, STARTED) > 0, 60_000),
    };
    job.outputs = pool.run({ name, items, urgent, shared: { counters } }, control.signal, () => job.done++);
    return job;
  };
}

test('outputs come in the order of the items, and each worker prepares a batch once', async () => {
  const job = openPool({ workers: 2 })('square', upTo(5000));
  expect(await job.outputs).toEqual(upTo(5000).map((n) => n * n));
  expect([job.done, job.counters[STARTED], job.counters[PREPARED]]).toEqual([5000, 5000, 2]);
});

test('a worker lets go of a batch when it ends, fails or is cancelled', async () => {
  const run = openPool({ workers: 1 });
  expect(await run('square', []).outputs).toEqual([]);
  await run('square', upTo(10)).outputs;
  await expect(run('refuse', [0]).outputs).rejects.toThrow();
  const cancelled = run('slow', upTo(1000));
  await cancelled.started();
  cancelled.cancel();
  await expect(cancelled.outputs).rejects.toMatchObject({ name: 'AbortError' });
  expect(await run('held', [0]).outputs).toEqual([1]);
});

test('an urgent batch goes ahead of a long one, and a short one shares the workers with it', async () => {
  const run = openPool({ workers: 1 });
  const long = run('slow', upTo(1000));
  await long.started();
  const urgent = run('slow', upTo(8), { urgent: true });
  const before = long.done;
  await urgent.outputs;
  expect(long.done - before).toBeLessThanOrEqual(1);
  await run('square', upTo(100)).outputs;
  expect(long.done).toBeLessThan(1000);
  long.cancel();
  await expect(long.outputs).rejects.toThrow();
});

test('a preview does not wait even for an item that holds every worker', async () => {
  const run = openPool({ workers: 1, reserve: true });
  const stuck = run('wait', [1, 2]);
  await stuck.started();
  expect(await run('square', [3, 4], { urgent: true }).outputs).toEqual([9, 16]);
  Atomics.store(stuck.counters, GATE, 1);
  Atomics.notify(stuck.counters, GATE);
  expect(await stuck.outputs).toEqual([1, 2]);
});

test('cancelling frees a worker from an item that never ends', async () => {
  const run = openPool({ workers: 1 });
  const stuck = run('wait', upTo(100));
  await stuck.started();
  stuck.cancel();
  await expect(stuck.outputs).rejects.toMatchObject({ name: 'AbortError' });
  expect(await run('square', [5]).outputs).toEqual([25]);
  expect(stuck.counters[STARTED]).toBe(1);
});

test('the items of a worker that dies are run again, and other batches go on', async () => {
  const run = openPool({ workers: 1 });
  const bystander = run('slow', upTo(10));
  const job = run('dieOnce', upTo(20));
  expect(await job.outputs).toEqual(upTo(20));
  expect([job.done, job.counters[PREPARED]]).toEqual([20, 2]);
  expect(await bystander.outputs).toEqual(upTo(10));
});

test('a batch that kills every worker ends in a clear error, and the pool goes on', async () => {
  const run = openPool({ workers: 1 });
  await expect(run('die', [0]).outputs).rejects.toThrow(/A worker stopped 3 times on die: .*code: 3/);
  expect(await run('square', [6]).outputs).toEqual([36]);
});

test('a worker that cannot start ends in a clear error', async () => {
  const run = openPool({ workers: 1, workerFile: new URL('fixtures/absent.js', import.meta.url).href });
  await expect(run('square', [1]).outputs).rejects.toThrow(/A worker stopped 3 times.*absent\.js/);
});

test('an InputError comes back from a worker with its class and its path', async () => {
  const error = await openPool({ workers: 1 })('refuse', [0]).outputs.catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error).toMatchObject({ message: 'heightM: too low.', path: ['stations', 2, 'heightM'] });
});

test('a light coverage starts no worker, and gives what the workers give', async () => {
  const study = studyOf({
    stations: [{ id: 'gdt', type: 'm2114-s1-ground', lat: 36.6025, lon: -84.2483 }],
    analyses: [{ id: 'reach', kind: 'coverage', source: 'gdt', radiusKm: 10, altitudesM: [900] }],
  });
  const featuresOn = async (pool) => {
    onTestFinished(() => pool.close());
    return (await engineOn([], pool).run(study, 'reach')).features;
  };
  const started = new WorkerPool({ workers: 2 });
  started.start();
  const unstartable = new WorkerPool({ workers: 2, workerFile: new URL('no-such-worker.js', import.meta.url).href });
  expect(await featuresOn(unstartable)).toEqual(await featuresOn(started));
});
