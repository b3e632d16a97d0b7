import { afterAll, expect, test } from 'vitest';
import { toGeoJson } from '../../formats/export/geojson.ts';
import { WorkerPool } from '../../server/pool/pool.ts';
import { HILLS, hillsM, registerAround } from '../support/aggregate.ts';
import { engineOn, studyOf } from '../support/analysis.ts';
import { writeTiles } from '../support/terrain.ts';

const folder = writeTiles([{ south: 49, west: 19 }], hillsM, { side: 401 });
const pool = new WorkerPool({ workers: 2 });
const engines = [engineOn([folder]), engineOn([folder], pool)];
afterAll(() => pool.close());

const study = studyOf({
  stations: [{ id: 'gdt', type: 'm2114-s1-ground', ...HILLS }, ...registerAround(HILLS, 8, 20, 3)],
  tracks: [
    {
      id: 'flight',
      type: 'm2114-s1-air',
      servedBy: ['gdt'],
      points: [
        [19.5, 49.52, 4500],
        [19.55, 49.54, 4500],
      ],
    },
  ],
  areas: [
    {
      id: 'road',
      type: 'm2114-s2-ground',
      geometry: {
        type: 'LineString',
        coordinates: [
          [19.45, 49.66],
          [19.47, 49.67],
        ],
      },
    },
  ],
  analyses: [
    { id: 'assessment', kind: 'assessment' },
    { id: 'exposure', kind: 'exposure', interferers: ['hop1', 'hop3', 'hop5'], radiusKm: 5, resolutionM: 500 },
    { id: 'register', kind: 'exposure', radiusKm: 3, resolutionM: 800 },
    { id: 'trigger', kind: 'trigger', source: 'road', administrations: ['SVK'], radiusKm: 12 },
    { id: 'limits', kind: 'limits', source: 'gdt', radiusKm: 5 },
  ],
});

test.each(study.analyses.map(({ id }) => id))('one worker and two give the same %s, byte for byte', async (id) => {
  const [alone, pooled] = await Promise.all(engines.map(async (engine) => toGeoJson(await engine.run(study, id))));
  expect(alone.features.length).toBeGreaterThan(0);
  expect(JSON.stringify(pooled)).toBe(JSON.stringify(alone));
});
