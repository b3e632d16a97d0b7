import { expect, test } from 'vitest';
import { inSlices } from '../../server/slices.ts';
import { parsing } from '../../study/read.ts';

const stations = Array.from({ length: 30_000 }, (_, i) => ({ id: `s${i}`, type: 'fixed-link', lat: 50, lon: 20 }));
const studyWith = (last) => ({ format: 'rlos-study', version: 1, name: 'Large', stations: [...stations, last] });
const faulty = studyWith({ id: 'far', type: 'fixed-link', lat: 95, lon: 20 });

test('a large study is checked to its last station, while other work goes on', async () => {
  let turns = 0;
  const other = setInterval(() => turns++, 1);
  await expect(inSlices(parsing(faulty), new AbortController().signal)).rejects.toThrow('stations[30000].lat');
  clearInterval(other);
  expect(turns).toBeGreaterThan(0);
});

test('the check of a large study ends when its request is closed', async () => {
  const control = new AbortController();
  const checking = inSlices(parsing(faulty), control.signal);
  control.abort();
  await expect(checking).rejects.toThrow(/aborted/);
});
