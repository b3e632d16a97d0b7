import { expect, test } from 'vitest';
import { Engine } from '../../analysis/engine/engine.ts';
import { inlineRunner } from '../../analysis/engine/task-host.ts';
import { polygonOf } from '../support/accuracy.ts';
import { registerAround } from '../support/aggregate.ts';
import { studyOf } from '../support/analysis.ts';
import { boxAt } from '../support/scenes.ts';
import { offlineStore } from '../support/terrain.ts';

const SEA = { lat: 30, lon: -40 };
const gdt = { id: 'gdt', type: 'm2114-s1-ground', ...SEA };
const flight = { id: 'adt', type: 'm2114-s1-air', points: [-40, -40.01].map((lon) => [lon, 30, 5000]) };
const STARTED = new Error('The work has begun.');

/** What a job comes to on a machine: a refusal, or the start of its main work. */
function outcomeOf(parts, request, memoryMiB, workers = 1) {
  const run = (batch, ...rest) =>
    /scout|horizon/.test(batch.name) ? inlineRunner.run(batch, ...rest) : Promise.reject(STARTED);
  const machine = { memoryBytes: memoryMiB * 2 ** 20, workers };
  const engine = new Engine({ store: offlineStore(), runner: { run }, machine });
  return engine.run(studyOf({ ...parts, analyses: [{ id: 'job', ...request }] }), 'job').catch((error) => error);
}

const fine = { radiusKm: 40, resolutionM: 10 };
test.each([
  ['coverage', { stations: [gdt] }, { kind: 'coverage', source: 'gdt', ...fine }],
  ['zone', { stations: [gdt] }, { kind: 'zone', source: 'gdt', ...fine }],
  ['zone in the air', { tracks: [flight] }, { kind: 'zone', source: 'adt', radiusKm: 40, resolutionM: 30 }],
  ['exposure', { stations: registerAround(SEA, 5, 8, 1) }, { kind: 'exposure', radiusKm: 20, resolutionM: 20 }],
  [
    'free area',
    { areas: [{ id: 'plot', geometry: polygonOf(boxAt(SEA, 1)) }] },
    { kind: 'free-area', source: 'plot', protect: 'stations', resolutionM: 70 },
  ],
])('too large a %s is refused, and starts at the resolution that the refusal names', async (_, parts, request) => {
  const refusal = await outcomeOf(parts, request, 300);
  expect(refusal).toMatchObject({ name: 'InputError', path: ['analyses', 0, 'resolutionM'] });
  const [, resolutionM] = /may take 300 MiB\. A resolution of (\d+) m would make it fit\./.exec(refusal.message);
  expect(await outcomeOf(parts, { ...request, resolutionM: Number(resolutionM) }, 300)).toBe(STARTED);
});

test('too large an assessment is refused, and starts with as many victims as the refusal names', async () => {
  const stations = registerAround(SEA, 20, 1000, 1);
  const refusal = await outcomeOf({ stations }, { kind: 'assessment' }, 222.5);
  const [, count] = /It would fit with (\d+) victims at a time/.exec(refusal.message);
  const victims = stations.slice(0, Number(count)).map(({ id }) => id);
  expect(await outcomeOf({ stations }, { kind: 'assessment', victims }, 222.5)).toBe(STARTED);
});

test.each([
  [
    'statistics',
    {
      stations: [gdt],
      deployments: [{ id: 'net', type: 'fixed-link', geometry: polygonOf(boxAt(SEA, 0.1)), count: 50 }],
    },
    { kind: 'statistics', victims: ['gdt'], interferers: ['net'], model: 'free-space' },
  ],
  [
    'siting',
    { areas: [{ id: 'plot', type: gdt.type, geometry: polygonOf(boxAt(SEA, 0.1)) }], tracks: [flight] },
    { kind: 'siting', source: 'plot', mission: ['adt'] },
  ],
])('%s on too many workers is refused, and starts on as many as the refusal names', async (_, parts, request) => {
  const [, count] = /It would fit with (\d+) workers/.exec((await outcomeOf(parts, request, 1024, 16)).message);
  expect(await outcomeOf(parts, request, 1024, Number(count))).toBe(STARTED);
});

test('where no setting would do, the refusal says so', async () => {
  const refusal = await outcomeOf({ stations: [gdt] }, { kind: 'zone', source: 'gdt', radiusKm: 5 }, 200);
  expect(refusal.message).toMatch(/No setting of the analysis would make it fit/);
});
